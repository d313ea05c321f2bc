import type { ZPoly } from "@galoisjs/polys";
import { integers } from "@galoisjs/polys";
import { bigInverseMod, bigMod } from "@galoisjs/polys/integers";
import { convolution, polyTrim } from "@galoisjs/polys/univariate";

/**
 * A triangular basis of a ring between Z[g] and the integers of Q(g). Element i is a monic polynomial
 * of degree i in g, over a denominator that divides the next one.
 */
export type Basis = readonly { readonly numerator: ZPoly; readonly denominator: bigint }[];

export function powerBasis(degree: number): Basis {
  return Array.from({ length: degree }, (_, i) => ({
    numerator: [...new Array<bigint>(i).fill(0n), 1n],
    denominator: 1n,
  }));
}

export const denominatorOf = (basis: Basis): bigint => basis[basis.length - 1].denominator;

/** The element with these coordinates, times `denominatorOf(basis)`. */
export function numeratorOf(basis: Basis, coordinates: readonly bigint[]): bigint[] {
  const sum = basis.map(() => 0n);
  coordinates.forEach((c, i) => {
    if (c === 0n) return;
    const { numerator, denominator } = basis[i];
    const scale = c * (denominatorOf(basis) / denominator);
    for (let j = 0; j <= i; j++) sum[j] += scale * numerator[j];
  });
  return sum;
}

/** The coordinates of the product of two elements of a ring, which are given by `numeratorOf`. */
export function productCoordinates(basis: Basis, g: ZPoly, a: ZPoly, b: ZPoly): bigint[] {
  const rest = convolution(polyTrim(integers, [...a]), polyTrim(integers, [...b]));
  const degree = basis.length;
  while (rest.length > degree) {
    const top = rest.pop() ?? 0n;
    const start = rest.length - degree;
    for (let j = 0; top !== 0n && j < degree; j++) if (g[j] !== 0n) rest[start + j] -= top * g[j];
  }
  const square = denominatorOf(basis) ** 2n;
  const coordinates = basis.map(() => 0n);
  for (let i = rest.length - 1; i >= 0; i--) {
    const [top, { numerator, denominator }] = [rest[i], basis[i]];
    coordinates[i] = top / (square / denominator);
    if (top !== 0n) for (let j = 0; j < i; j++) rest[j] -= top * numerator[j];
  }
  return coordinates;
}

/** The basis of the sum of two orders whose denominators are coprime. */
export function basisOfSum(first: Basis, second: Basis): Basis {
  return first.map((a, i) => {
    const b = second[i];
    if (a.denominator === 1n || b.denominator === 1n) return a.denominator === 1n ? b : a;
    const denominator = a.denominator * b.denominator;
    const unit = a.denominator * bigInverseMod(a.denominator, b.denominator);
    const numerator = a.numerator.map((c, j) =>
      bigMod(c + unit * (b.numerator[j] - c), denominator),
    );
    return { numerator, denominator };
  });
}

/** The index of Z[g] in the order. */
export const indexOf = (basis: Basis): bigint =>
  basis.reduce((product, { denominator }) => product * denominator, 1n);
