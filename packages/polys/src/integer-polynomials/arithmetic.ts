import { checkpoint } from "../control/checkpoint.js";
import { InputError } from "../errors.js";
import { bigAbs } from "../integers/arithmetic.js";
import { bigGcd } from "../integers/gcd.js";
import { mapCoefficients } from "../univariate/map-coefficients.js";
import { type ZPoly, zHeightBits } from "./multiply.js";

/** Drops trailing zeros, in place. */
export function zTrim(coefficients: bigint[]): bigint[] {
  while (coefficients.length > 0 && coefficients[coefficients.length - 1] === 0n)
    coefficients.pop();
  return coefficients;
}

export function zDerivative(f: ZPoly): bigint[] {
  return mapCoefficients(f.slice(1), (c, i) => c * BigInt(i + 1));
}

/** The gcd of the coefficients, with the sign of the leading one. */
export function zContent(f: ZPoly): bigint {
  if (f.length === 0) return 0n;
  const lead = f[f.length - 1];
  let content = bigAbs(lead);
  for (let i = 0; i < f.length - 1 && content !== 1n; i++) content = bigGcd(f[i], content);
  return lead < 0n ? -content : content;
}

export function zPrimitivePart(f: ZPoly): ZPoly {
  const content = zContent(f);
  return content === 1n ? f : mapCoefficients(f, (c) => c / content);
}

/** f / g if g divides f over Z, else null. */
export function zExactDivide(f: ZPoly, g: ZPoly): bigint[] | null {
  if (g.length === 0) throw new InputError("division by the zero polynomial");
  if (f.length === 0) return [];
  if (f.length < g.length || (g[0] === 0n ? f[0] : f[0] % g[0]) !== 0n) return null;
  const degree = g.length - 1;
  const lead = g[degree];
  // By Mignotte's bound a true quotient stays below this, so a false one cannot swell unchecked.
  const bound = 1n << BigInt(zHeightBits(f) + f.length + 1);
  const rest = f.slice();
  for (let i = f.length - g.length; i >= 0; i--) {
    let q = rest[i + degree];
    if (q === 0n) continue;
    if (i % 16 === 15) checkpoint();
    if (lead !== 1n) {
      q /= lead;
      if (q * lead !== rest[i + degree]) return null;
      rest[i + degree] = q;
    }
    if (bigAbs(q) > bound) return null;
    for (let j = 0; j < degree; j++) rest[i + j] -= q * g[j];
  }
  const quotient = rest.splice(degree);
  return rest.every((c) => c === 0n) ? quotient : null;
}

/** Orders polynomials by degree, and then by their coefficients from the top. */
export function zCompare(f: ZPoly, g: ZPoly): number {
  if (f.length !== g.length) return f.length - g.length;
  for (let i = f.length - 1; i >= 0; i--) if (f[i] !== g[i]) return f[i] < g[i] ? -1 : 1;
  return 0;
}
