// Factoring over a number field at one prime of degree 1, with no norm: Belabas, "A relative van Hoeij
// algorithm over number fields". θ is the integral multiple of the generator, and T its polynomial.
// An integer b of the field is h(θ) / T'(θ) for a small h over Z, which a lattice reads from h(θ) modulo p^k.
import { checkpoint } from "../../control/checkpoint.js";
import { henselLift } from "../../factor/hensel.js";
import { derivativeColumns } from "../../factor/van-hoeij.js";
import { zDerivative } from "../../integer-polynomials/arithmetic.js";
import { type ZPoly, zHeightBits, zMul } from "../../integer-polynomials/multiply.js";
import { log2RootBound } from "../../integer-polynomials/root-bound.js";
import { bigMod, log2Abs, symmetricMod } from "../../integers/arithmetic.js";
import { bigGcd, bigLcm } from "../../integers/gcd.js";
import { type KnapsackColumn, knapsackPartition } from "../../lattice/knapsack.js";
import { reduceWithLengths } from "../../lattice/lll.js";
import { factorsModP } from "../../modular/polynomials-mod-p.js";
import { polyDivideMonic } from "../../univariate/euclid.js";
import type { Poly } from "../../univariate/polynomial-ring.js";
import type { AlgebraicNumber, NumberField } from "../algebraic-number.js";

type Polynomial = Poly<AlgebraicNumber>;

/** A multiple of a polynomial, with each coefficient as a polynomial in θ over Z. */
export interface Integral {
  readonly T: ZPoly;
  readonly coefficients: readonly ZPoly[];
}

/** A prime, and a root of T there at which the polynomial keeps its degree and stays squarefree. */
export interface LinearPrime {
  readonly p: number;
  readonly root: number;
}

export function integralMultiple({ modulus, degree: d }: NumberField, f: Polynomial): Integral {
  const scale = (i: number): bigint => modulus[d] ** BigInt(d - 1 - i);
  const common = f.reduce((lcm, { den }) => bigLcm(lcm, den), 1n);
  const whole = f.map(({ num, den }) => num.map((c, i) => c * scale(i) * (common / den)));
  const content = whole.flat().reduce((gcd, c) => (gcd === 1n ? gcd : bigGcd(gcd, c)), 0n);
  return {
    T: modulus.map((c, i) => (i === d ? 1n : c * scale(i))),
    coefficients: whole.map((h) => h.map((c) => c / content)),
  };
}

export const valueAt = (h: ZPoly, point: bigint, modulus: bigint): bigint =>
  h.reduceRight((value, c) => (value * point + c) % modulus, 0n);

/** The monic irreducible factors of the monic squarefree f. */
export function factorAtPrime(
  field: NumberField,
  f: Polynomial,
  { T, coefficients }: Integral,
  { p, root }: LinearPrime,
): Polynomial[] {
  const [n, d] = [f.length - 1, field.degree];
  const imageAt = (point: bigint, modulus: bigint): bigint[] =>
    coefficients.map((h) => bigMod(valueAt(h, point, modulus), modulus));
  const local = factorsModP(imageAt(BigInt(root), BigInt(p)), p) ?? [];
  // The sum of the sizes of the coefficients, in any embedding, bounds each coefficient of F / (x - α).
  const radius = Math.max(0, log2RootBound(T));
  const largest = Math.max(
    ...coefficients.map((h) => Math.max(...h.map((c, i) => log2Abs(c) + i * radius))),
  );
  const numeratorBits = largest + Math.log2(d * (n + 1)) + zHeightBits(T) + 2.5 * Math.log2(d + 1);
  // These bound the length of h for F g' / g, and for the leading coefficient times g, to half the degree.
  const [columnBits, factorBits] = [Math.log2(n), n / 2].map((bits) => numeratorBits + bits);
  // Coordinates on a reduced basis are at most this many bits above length over least projection.
  const slack = Math.log2(d) + d * Math.log2(1.5);
  const wanted = Math.max(factorBits + 2, columnBits + 24 + local.length / 2) + slack;

  const lead = field.modulus[d];
  const inField = (h: ZPoly): AlgebraicNumber =>
    field.element(h.map((c, i) => c * lead ** BigInt(i)));
  const slope = zDerivative(T);
  let overLead: AlgebraicNumber | undefined;
  for (let bits = d * (wanted + d / 16); ; bits *= 1.5) {
    const lifted = henselLift(T, [[(p - root) % p, 1]], p, bits);
    const { modulus } = lifted;
    const theta = modulus - lifted.factors[0][0];
    const ideal = new IdealLattice(theta, modulus, d);
    if (ideal.leastBits < wanted) continue;
    const F = imageAt(theta, modulus);
    const factors = henselLift(F, local, p, bits);
    const scale = valueAt(slope, theta, modulus);

    function* columns(): Generator<KnapsackColumn, null> {
      const log2Bound = log2Abs(modulus) + columnBits + slack - ideal.leastBits;
      for (const dual of ideal.duals) {
        const weight = (dual * scale) % modulus;
        for (const values of derivativeColumns(F, factors))
          yield { values: values.map((value) => (value * weight) % modulus), modulus, log2Bound };
      }
      return null;
    }

    // No true factor splits a class, so classes whose products divide f give irreducible factors.
    let found: Polynomial[] = [];
    const accept = (classes: number[][]): boolean => {
      const degreeOf = (members: number[]): number =>
        members.reduce((sum, i) => sum + local[i].length - 1, 0);
      const smaller = classes.toSorted((a, b) => degreeOf(a) - degreeOf(b)).slice(0, -1);
      let rest = f;
      found = [];
      for (const members of smaller) {
        const product = members.reduce<ZPoly>(
          (g, i) => zMul(g, factors.factors[i]).map((c) => c % modulus),
          [(F[n] * scale) % modulus],
        );
        const numerators = product.slice(0, -1).map((c) => ideal.nearest(c));
        if (numerators.some((h) => zHeightBits(h) > factorBits + 1)) return false;
        overLead ??= field.inv(field.mul(inField(slope), inField(coefficients[n])));
        const unit = overLead;
        const g = [...numerators.map((h) => field.mul(inField(h), unit)), field.one];
        const { quotient, remainder } = polyDivideMonic(field, rest, g);
        if (remainder.length > 0) return false;
        found.push(g);
        rest = quotient;
      }
      found.push(rest);
      return true;
    };
    const source = columns();
    if (knapsackPartition(local.length, () => source.next().value, accept)) return found;
  }
}

/** The polynomials over Z of degree below d that vanish at θ modulo a prime power. */
class IdealLattice {
  /** A lower bound on log2 of each of Gram and Schmidt's vectors of the reduced basis. */
  readonly leastBits: number;
  /** The modulus times the coordinates of the polynomial 1. */
  readonly duals: readonly bigint[];
  private readonly basis: readonly (readonly bigint[])[];
  private readonly modulus: bigint;

  constructor(theta: bigint, modulus: bigint, d: number) {
    const powers = [1n];
    while (powers.length < d) powers.push((powers[powers.length - 1] * theta) % modulus);
    const { rows, determinants } = reduceWithLengths(
      powers.map((power, i) =>
        powers.map((_, j) => (j > 0 ? BigInt(i === j) : i > 0 ? -power : modulus)),
      ),
    );
    const logs = determinants.map(log2Abs);
    this.leastBits = Math.min(...rows.map((_, i) => (logs[i + 1] - logs[i]) / 2)) - 0.01;
    this.basis = rows;
    this.modulus = modulus;
    this.duals = solve(rows, modulus);
  }

  /** The short polynomial with this value, if there is one: Babai's rounding. */
  nearest(value: bigint): ZPoly {
    const { basis, modulus } = this;
    const fractions = this.duals.map((dual) => symmetricMod(dual * value, modulus));
    return basis.map(
      (_, j) => basis.reduce((sum, row, i) => sum + fractions[i] * row[j], 0n) / modulus,
    );
  }
}

/** The integers y with y B = (determinant, 0, .., 0), by Bareiss's exact divisions. */
function solve(basis: readonly (readonly bigint[])[], determinant: bigint): bigint[] {
  const d = basis.length;
  const rows = basis.map((_, j) => [...basis.map((row) => row[j]), BigInt(j === 0)]);
  for (let k = 0, previous = 1n; k < d; previous = rows[k][k], k++) {
    checkpoint();
    const at = rows.findIndex((row, i) => i >= k && row[k] !== 0n);
    [rows[k], rows[at]] = [rows[at], rows[k]];
    const pivot = rows[k];
    for (const row of rows.slice(k + 1))
      for (let j = k + 1; j <= d; j++) row[j] = (pivot[k] * row[j] - row[k] * pivot[j]) / previous;
  }
  const y = basis.map(() => 0n);
  for (let i = d - 1; i >= 0; i--) {
    const known = y.reduce((sum, c, j) => (j > i ? sum + c * rows[i][j] : sum), 0n);
    y[i] = (determinant * rows[i][d] - known) / rows[i][i];
  }
  return y;
}
