import { checkpoint, type ZPoly } from "@galoisjs/polys";
import { bigInverseMod, bigMod } from "@galoisjs/polys/integers";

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

/** The one basis of the same ring in which no coefficient can be made smaller by the elements before it. */
export function hermiteForm(basis: Basis): Basis {
  const reduced: Basis[number][] = [];
  for (const { numerator, denominator } of basis) {
    checkpoint();
    const rest = numerator.slice();
    for (let j = reduced.length - 1; j >= 0; j--) {
      const step = denominator / reduced[j].denominator;
      const excess = rest[j] - bigMod(rest[j], step);
      if (excess !== 0n) for (let k = 0; k <= j; k++) rest[k] -= excess * reduced[j].numerator[k];
    }
    reduced.push({ numerator: rest, denominator });
  }
  return reduced;
}
