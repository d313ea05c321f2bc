// A triangular basis at one modulus, from the quotients that Montes's algorithm has met: Guàrdia,
// Montes and Nart, "Higher Newton polygons and integral bases".
import { checkpoint, type ZPoly } from "@galoisjs/polys";
import { bigGcd, bigInverseMod } from "@galoisjs/polys/integers";
import { convolution } from "@galoisjs/polys/univariate";
import type { Family, LocalStructure, Quotient } from "./montes.js";
import { ModulusSplits } from "./residue-rings.js";

/** A polynomial over a power of the modulus. */
interface Fraction {
  readonly numerator: ZPoly;
  readonly exponent: number;
}

/** f modulo the monic g and an integer, as deg g coefficients of either sign. */
function remainder(f: ZPoly, g: ZPoly, modulus: bigint): bigint[] {
  const [rest, n] = [f.slice(), g.length - 1];
  while (rest.length > n) {
    const top = (rest.pop() ?? 0n) % modulus;
    if (top !== 0n) for (let j = 0; j < n; j++) rest[rest.length - n + j] -= top * g[j];
  }
  return g.slice(1).map((_, j) => (rest[j] ?? 0n) % modulus);
}

function fractionsOf({ shifts, lists }: Family, g: ZPoly, q: bigint): Fraction[] {
  // The scale of each list is a multiple of those before it.
  const { scale } = lists[lists.length - 1][0];
  const heightOf = (quotient: Quotient): number => quotient.height * (scale / quotient.scale);
  const most = lists.reduce((sum, list) => sum + Math.max(...list.map(heightOf)), 0);
  const modulus = q ** BigInt(Math.floor(most / scale));
  let products = [{ numerator: [1n], height: 0 }];
  for (const list of lists) {
    products = list.flatMap((quotient) => {
      checkpoint();
      const factor = quotient.polynomial.map((c) => c % modulus);
      return products.map(({ numerator, height }) => ({
        numerator: remainder(convolution(numerator, factor), g, modulus),
        height: height + heightOf(quotient),
      }));
    });
  }
  return products.flatMap(({ numerator, height }) => {
    const exponent = Math.floor(height / scale);
    if (exponent === 0) return [];
    const numerators = [numerator];
    while (numerators.length < shifts)
      numerators.push(remainder([0n, ...numerators[numerators.length - 1]], g, modulus));
    return numerators.map((shifted) => ({ numerator: shifted, exponent }));
  });
}

/**
 * Element i is monic of degree i, over a power of q. The index of the basis is compared with that of
 * the polygons, which is found without it. Throws `ModulusSplits` if a pivot shows a factor of q.
 */
export function localBasis(
  g: ZPoly,
  q: bigint,
  { index, families }: LocalStructure,
): { numerator: ZPoly; denominator: bigint }[] {
  const fractions = families.flatMap((family) => fractionsOf(family, g, q));
  const powers = [1n];
  for (const { exponent } of fractions)
    while (powers.length <= exponent) powers.push(powers[powers.length - 1] * q);
  const top = powers.length - 1;
  const modulus = powers[top];
  const rows = fractions.map(({ numerator, exponent }) =>
    numerator.map((c) => (c % powers[exponent]) * powers[top - exponent]),
  );
  const basis = [];
  // The denominators fall with the degree, so the least value in a column is at least that in the last.
  let [value, missing] = [0, index];
  for (let i = g.length - 2; i >= 0; i--) {
    checkpoint();
    const withValue = (): number => rows.findIndex((row) => row[i] % powers[value + 1] !== 0n);
    while (value < top && withValue() < 0) value++;
    if (value === top) {
      basis.push({ numerator: [...new Array<bigint>(i).fill(0n), 1n], denominator: 1n });
      continue;
    }
    const [power, denominator] = [powers[value], powers[top - value]];
    const pivot = rows.splice(withValue(), 1)[0].slice(0, i + 1);
    if (pivot.some((c) => c % power !== 0n)) throw new Error("a local basis spans no ring");
    const unit = (pivot[i] / power) % denominator;
    const shared = unit === 1n ? 1n : bigGcd(unit, q);
    if (shared > 1n) throw new ModulusSplits(shared);
    const inverse = unit === 1n ? 1n : bigInverseMod(unit, denominator);
    const numerator = pivot.map((c, j) => (j < i ? ((c / power) * inverse) % denominator : 1n));
    for (const row of rows) {
      const c = row[i] % modulus;
      if (c !== 0n) for (let j = 0; j < i; j++) row[j] -= c * numerator[j];
    }
    basis.push({ numerator, denominator });
    missing -= top - value;
  }
  if (missing !== 0) throw new Error("a local basis does not have the index of the polygons");
  return basis.reverse();
}
