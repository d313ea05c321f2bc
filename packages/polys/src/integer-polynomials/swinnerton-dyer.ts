import { polynomialRing } from "../univariate/polynomial-ring.js";
import { integers } from "./integers.js";
import type { ZPoly } from "./multiply.js";

/**
 * The product of x + s over all signed sums s of the square roots of the given numbers. For distinct
 * primes it is irreducible, yet has only linear and quadratic factors modulo every prime.
 */
export function swinnertonDyer(radicands: readonly bigint[]): ZPoly {
  const { add, sub, mul } = polynomialRing(integers);
  let f: ZPoly = [0n, 1n];
  for (const r of radicands) {
    // f(x + sqrt r) = a + b sqrt r, by Horner's rule.
    let [a, b]: ZPoly[] = [[], []];
    for (const c of f.toReversed()) {
      [a, b] = [add(add(mul(a, [0n, 1n]), mul(b, [r])), [c]), add(mul(b, [0n, 1n]), a)];
    }
    f = sub(mul(a, a), mul(mul(b, b), [r]));
  }
  return f;
}
