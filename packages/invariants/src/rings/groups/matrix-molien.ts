// Molien's formula for a matrix group over a finite field whose characteristic does not divide its
// order. Eigenvalues are lifted to complex roots of unity, as for a Brauer character.
import {
  checkpoint,
  type FiniteField,
  type Poly,
  Random,
  type Rational,
  rational,
  rationals,
  ringPower,
} from "@galoisjs/polys";
import { primeDivisors, smallGcd } from "@galoisjs/polys/integers";
import {
  type CountedField,
  finiteExtension,
  isIrreducibleOverFinite,
} from "@galoisjs/polys/internal";
import { polyDivideMonic, polyEvaluate, polyTrim } from "@galoisjs/polys/univariate";
import { checkLimit, RING_LIMITS } from "../limits.js";
import { characteristicPolynomial, type Matrix, rowTimesMatrix } from "../matrices.js";
import { forEachMatrix, type MatrixGroup } from "./matrix-group.js";

/** `count` elements whose eigenvalues are these powers of some primitive root of unity. */
export interface Spectrum {
  readonly order: number;
  readonly exponents: readonly number[];
  count: bigint;
}

function matrixOrder<T>(field: FiniteField<T>, matrix: Matrix<T>): number {
  const isUnit = (m: Matrix<T>): boolean =>
    m.every((row, i) => row.every((c, j) => field.equals(c, i === j ? field.one : field.zero)));
  let order = 1;
  for (let m = matrix; !isUnit(m); order++) m = m.map((row) => rowTimesMatrix(field, row, matrix));
  return order;
}

/** The least extension that holds a primitive root of unity of this order, and such a root. */
function rootOfUnity<T>(
  field: FiniteField<T>,
  order: number,
): { extension: CountedField<Poly<T>>; root: Poly<T> } {
  const rng = new Random(order);
  let degree = 1;
  while ((field.order ** BigInt(degree) - 1n) % BigInt(order) !== 0n) degree++;
  const draw = (): T[] => [...Array.from({ length: degree }, () => field.random(rng)), field.one];
  let modulus = draw();
  while (degree > 1 && !isIrreducibleOverFinite(field, modulus)) modulus = draw();
  const extension = finiteExtension(field, modulus, "z");
  for (;;) {
    const root = ringPower(
      extension,
      extension.random(rng),
      (extension.order - 1n) / BigInt(order),
    );
    const isOne = (e: number): boolean =>
      extension.equals(ringPower(extension, root, e), extension.one);
    if (isOne(order) && !primeDivisors(order).some((q) => isOne(order / q)))
      return { extension, root };
  }
}

export function spectraOf<T>(field: FiniteField<T>, group: MatrixGroup<T>): Spectrum[] {
  checkLimit(group.permutations.order(), RING_LIMITS.order, "matrices for Molien's formula");
  const spectra = new Map<string, Spectrum>();
  const roots = new Map<number, ReturnType<typeof rootOfUnity<T>>>();
  forEachMatrix(group, (matrix) => {
    const polynomial = characteristicPolynomial(field, matrix);
    const key = polynomial.map((c) => field.format(c)).join();
    const known = spectra.get(key);
    if (known) {
      known.count++;
      return;
    }
    checkpoint();
    const order = matrixOrder(field, matrix);
    const { extension, root } = roots.get(order) ?? rootOfUnity(field, order);
    roots.set(order, { extension, root });
    const exponents: number[] = [];
    let rest: Poly<Poly<T>> = polynomial.map((c) => polyTrim(field, [c]));
    for (
      let e = 0, value = extension.one;
      rest.length > 1;
      e++, value = extension.mul(value, root)
    ) {
      while (extension.isZero(polyEvaluate(extension, rest, value))) {
        rest = polyDivideMonic(extension, rest, [extension.neg(value), extension.one]).quotient;
        exponents.push(e);
      }
    }
    spectra.set(key, { order, exponents, count: 1n });
  });
  return [...spectra.values()];
}

/**
 * The dimensions of the invariants, to a degree. The sum over the group is rational, so each root of
 * unity, of order m, may be replaced by the mean of its conjugates, mu(m) / phi(m).
 */
export function molienCoefficients(spectra: readonly Spectrum[], degree: number): bigint[] {
  const sums = new Array<Rational>(degree + 1).fill(rationals.zero);
  for (const { order, exponents, count } of spectra) {
    checkpoint();
    // The monomials of each degree in eigenvectors, by their eigenvalue.
    const monomials = sums.map(() => new Array<bigint>(order).fill(0n));
    monomials[0][0] = 1n;
    for (const e of exponents) {
      for (let d = 1; d <= degree; d++) {
        for (let r = 0; r < order; r++) monomials[d][(r + e) % order] += monomials[d - 1][r];
      }
    }
    const phi = (m: number): number => primeDivisors(m).reduce((n, q) => (n / q) * (q - 1), m);
    const traces = monomials[0].map((_, r) => {
      const m = order / smallGcd(r, order);
      const signed = primeDivisors(m).reduce((product, q) => -product * q, 1);
      return Math.abs(signed) === m ? BigInt((Math.sign(signed) * phi(order)) / phi(m)) : 0n;
    });
    monomials.forEach((counts, d) => {
      const trace = counts.reduce((sum, n, r) => sum + n * traces[r], 0n);
      sums[d] = rationals.add(sums[d], rational(trace * count, BigInt(phi(order))));
    });
  }
  return sums.map(({ num }) => num / sums[0].num);
}
