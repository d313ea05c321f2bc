// Recombination by lattice reduction, with the coefficients of f g'/g as the knapsack's columns
// (Belabas, van Hoeij, Klüners and Steel, "Factoring polynomials over global fields").
import { zDerivative } from "../integer-polynomials/arithmetic.js";
import type { ZPoly } from "../integer-polynomials/multiply.js";
import { log2RootBound } from "../integer-polynomials/root-bound.js";
import { log2Abs } from "../integers/arithmetic.js";
import { type KnapsackColumn, knapsackPartition } from "../lattice/knapsack.js";
import { henselLift, type LiftedFactors } from "./hensel.js";
import { mignotteBits, tryProduct } from "./zassenhaus.js";

function log2Sum(a: number, b: number): number {
  return Math.max(a, b) + Math.log2(1 + 2 ** -Math.abs(a - b));
}

/**
 * Entry j bounds log2 of the coefficient of x^(n-1-j) in f g'/g, for every factor g. That is a sum
 * over at most n roots r of a coefficient of f/(x - r), which is bounded both by Horner's rule at
 * the root bound and by a binomial coefficient times Mahler's measure.
 */
function columnBounds(f: ZPoly): number[] {
  const n = f.length - 1;
  const radius = log2RootBound(f);
  let [horner, mahler] = [log2Abs(f[n]), mignotteBits(f, 0) - 1];
  const bounds: number[] = [];
  for (let j = 0; j < n; j++) {
    bounds.push(Math.min(horner, mahler) + Math.log2(n) + 0.01);
    horner = log2Sum(horner + radius, log2Abs(f[n - 1 - j]));
    mahler += Math.log2((n - 1 - j) / (j + 1));
  }
  return bounds;
}

/** The coefficients of f g'/g from the top, for each p-adic factor g, by long division. */
export function* derivativeColumns(
  f: ZPoly,
  { factors, modulus }: LiftedFactors,
): Generator<bigint[]> {
  const n = f.length - 1;
  const top = f.map((c) => c % modulus).reverse();
  const states = factors.map((g) => ({
    divisor: g.toReversed(),
    derivative: zDerivative(g).reverse(),
    quotient: [] as bigint[],
  }));
  for (let j = 0; j < n; j++) {
    yield states.map(({ divisor, derivative, quotient }) => {
      let value = 0n;
      for (let i = 0; i <= j && i < derivative.length; i++) {
        value += derivative[i] * top[j - i];
        if (i < j) value -= divisor[i + 1] * quotient[j - 1 - i];
      }
      quotient.push(value % modulus);
      return quotient[j];
    });
  }
}

/** The irreducible factors of a primitive f with f(0) not 0, from its factors modulo p. */
export function recombineByLattice(
  f: ZPoly,
  local: readonly (readonly number[])[],
  p: number,
): ZPoly[] {
  const bounds = columnBounds(f);
  // The first columns may need far less precision than reading off a factor usually does, and an
  // irreducible f needs no more.
  const bitsForColumns = bounds[2] + 40 + 3 * local.length;
  const bitsForFactors =
    Math.min(mignotteBits(f, 0), mignotteBits(f, 0) / 2 + log2Abs(f[f.length - 1])) + 24;
  let bits =
    bitsForFactors > 3 * bitsForColumns ? bitsForColumns : Math.max(bitsForColumns, bitsForFactors);
  let lifted = henselLift(f, local, p, bits);
  const liftTo = (wanted: number): void => {
    bits = wanted;
    lifted = henselLift(f, local, p, bits);
  };

  function* columns(): Generator<KnapsackColumn, null> {
    // With all the coefficients and enough precision, the lattice is that of the true factors.
    for (;;) {
      const { modulus } = lifted;
      const isUsable = (bound: number): boolean => bound < log2Abs(modulus) - 16;
      const last = bounds.findLastIndex(isUsable);
      let j = 0;
      for (const values of derivativeColumns(f, lifted)) {
        if (j > 0 && isUsable(bounds[j])) yield { values, modulus, log2Bound: bounds[j] };
        if (j++ === last) break;
      }
      if (modulus === lifted.modulus) liftTo(2 * bits);
    }
  }

  // No true factor splits a class, so classes whose products divide f give irreducible factors.
  let found: ZPoly[] = [];
  const accept = (classes: number[][]): boolean => {
    const degreeOf = (members: number[]): number =>
      members.reduce((sum, i) => sum + local[i].length - 1, 0);
    const smaller = classes.toSorted((a, b) => degreeOf(a) - degreeOf(b)).slice(0, -1);
    if (smaller.length > 0 && bits < bitsForFactors) liftTo(bitsForFactors);
    let rest = f;
    found = [];
    for (const members of smaller) {
      const split = tryProduct(
        rest,
        members.map((i) => lifted.factors[i]),
        lifted.modulus,
      );
      if (split === null) return false;
      found.push(split[0]);
      rest = split[1];
    }
    found.push(rest);
    return true;
  };
  const source = columns();
  knapsackPartition(local.length, () => source.next().value, accept);
  return found;
}
