// Arithmetic modulo a small prime and its powers. The callers are in src/modular and src/padic.
import { at, copy, get } from "./arena";
import { findRoot } from "./extension-roots";
import { residueField } from "./newton";

export { begin } from "./arena";
export { startDigits } from "./binary";
export { factorSquarefree } from "./factor-mod-p";
export { liftFactors } from "./hensel";
export { applyLinearFactors } from "./linear-factors";
export { liftOrbits } from "./newton";
export { gcd, multiply, resultant, setPrime } from "./prime-field";
export { runProgram, setModulus } from "./unramified";

/** Writes the roots in GF(p)[y]/(m) of each irreducible factor, as r, r^p, r^(p^2) and so on. */
export function findRoots(
  factors: usize,
  degrees: usize,
  count: i32,
  m: usize,
  d: i32,
  out: usize,
): void {
  const field = residueField(m, d);
  for (let i = 0; i < count; i++) {
    const n = get(degrees, i);
    for (let j = 0; j < n; j++, out = at(out, d)) {
      if (j === 0) findRoot(out, factors, n, field);
      else {
        copy(out, at(out, -d), d);
        field.frobenius(out);
      }
    }
    factors = at(factors, n + 1);
  }
}
