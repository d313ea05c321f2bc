import { checkpoint } from "../control/checkpoint.js";
import { InputError } from "../errors.js";
import { chineseRemainder, largePrime } from "../modular/large-primes.js";
import { resultantModP } from "../modular/polynomials-mod-p.js";
import { zDerivative, zTrim } from "./arithmetic.js";
import { type ZPoly, zHeightBits } from "./multiply.js";

/** The remainder of lc(g)^(deg f - deg g + 1) * f by g. */
function pseudoRemainder(f: ZPoly, g: ZPoly): bigint[] {
  const rest = f.slice();
  const lead = g[g.length - 1];
  for (let shift = f.length - g.length; shift >= 0; shift--) {
    const top = rest.pop() ?? 0n;
    for (let i = 0; i < rest.length; i++) {
      rest[i] = i < shift ? rest[i] * lead : rest[i] * lead - top * g[i - shift];
    }
  }
  return zTrim(rest);
}

/** Collins's subresultant sequence, for deg f >= deg g >= 1. */
export function resultantBySubresultants(f: ZPoly, g: ZPoly): bigint {
  let [a, b] = [f, g];
  let [lead, scale, sign] = [1n, 1n, 1n];
  while (b.length > 1) {
    checkpoint();
    const gap = BigInt(a.length - b.length);
    if (a.length % 2 === 0 && b.length % 2 === 0) sign = -sign;
    const divisor = lead * scale ** gap;
    [a, b] = [b, pseudoRemainder(a, b).map((c) => c / divisor)];
    lead = a[a.length - 1];
    if (gap > 0n) scale = lead ** gap / scale ** (gap - 1n);
  }
  const degree = BigInt(a.length - 1);
  return b.length === 0 ? 0n : (sign * b[0] ** degree) / scale ** (degree - 1n);
}

/** The Chinese remainder theorem, up to Hadamard's bound on Sylvester's determinant. */
export function resultantByPrimes(f: ZPoly, g: ZPoly): bigint {
  const normBits = (h: ZPoly): number => zHeightBits([h.reduce((sum, c) => sum + c * c, 0n)]) / 2;
  let missingBits = (g.length - 1) * normBits(f) + (f.length - 1) * normBits(g) + 2;
  let [value, modulus] = [0n, 1n];
  for (let index = 0; missingBits > 0; index++) {
    checkpoint();
    const p = largePrime(index);
    const image = resultantModP(f, g, p);
    if (image === null) continue;
    value = chineseRemainder(modulus, p)(value, image);
    modulus *= BigInt(p);
    missingBits -= Math.log2(p);
  }
  return value;
}

export function zResultant(f: ZPoly, g: ZPoly): bigint {
  if (f.length < g.length) {
    return f.length % 2 === 0 && g.length % 2 === 0 ? -zResultant(g, f) : zResultant(g, f);
  }
  if (g.length === 0) return 0n;
  if (g.length === 1) return g[0] ** BigInt(f.length - 1);
  const isModular = g.length > 16 && zHeightBits(f) + zHeightBits(g) < 20 * g.length ** 2;
  return isModular ? resultantByPrimes(f, g) : resultantBySubresultants(f, g);
}

export function zDiscriminant(f: ZPoly): bigint {
  if (f.length < 2) throw new InputError("a constant has no discriminant");
  const value = zResultant(f, zDerivative(f)) / f[f.length - 1];
  return (f.length - 1) % 4 >= 2 ? -value : value;
}
