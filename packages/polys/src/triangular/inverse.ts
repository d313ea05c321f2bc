import { bigInverseMod } from "../integers/gcd.js";
import type { Ring } from "../rings/ring.js";
import { mainVariable } from "./nested.js";
import type { TowerElement } from "./reduce.js";

interface Tower extends Ring<TowerElement> {
  readonly characteristic: bigint;
  readonly degrees: readonly number[];
  variable(index: number): TowerElement;
  coefficients(a: TowerElement, variable: number): TowerElement[];
}

/** det(T - matrix), from the leading coefficient down, without division (Berkowitz). */
function characteristicPolynomial<T>(ring: Ring<T>, matrix: readonly (readonly T[])[]): T[] {
  const dot = (row: readonly T[], column: readonly T[]): T =>
    column.reduce((sum, c, i) => ring.add(sum, ring.mul(row[i], c)), ring.zero);
  let polynomial = [ring.one];
  for (let k = 0; k < matrix.length; k++) {
    const above = matrix.slice(0, k);
    const series = [ring.one, ring.neg(matrix[k][k])];
    let column = above.map((row) => row[k]);
    for (let i = 0; i < k; i++) {
      series.push(ring.neg(dot(matrix[k], column)));
      const previous = column;
      column = above.map((row) => dot(row, previous));
    }
    const known = polynomial;
    polynomial = series.map((_, i) => dot(series.slice(0, i + 1).reverse(), known.slice(0, i + 1)));
  }
  return polynomial;
}

/**
 * An element is a unit exactly when its norm to the level below is, and Cayley and Hamilton's theorem
 * then gives the inverse. Euclid's algorithm could meet a zero divisor on the way, even for a unit.
 */
export function inverseInTower(tower: Tower, a: TowerElement): TowerElement | null {
  const { numerator, denominator } = a;
  if (numerator === 0n) return null;
  if (typeof numerator === "bigint") {
    const p = tower.characteristic;
    if (p > 0n) return tower.fromInteger(bigInverseMod(numerator, p));
    const sign = numerator < 0n ? -1n : 1n;
    return { numerator: sign * denominator, denominator: sign * numerator };
  }
  const variable = mainVariable(numerator);
  const degree = tower.degrees[variable];
  const matrix: TowerElement[][] = [];
  for (let row = a; matrix.length < degree; row = tower.mul(row, tower.variable(variable))) {
    const entries = tower.coefficients(row, variable);
    matrix.push(Array.from({ length: degree }, (_, i) => entries[i] ?? tower.zero));
  }
  const polynomial = characteristicPolynomial(tower, matrix);
  const scale = inverseInTower(tower, tower.neg(polynomial[degree]));
  if (!scale) return null;
  const adjugate = polynomial.slice(0, -1).reduce((sum, c) => tower.add(tower.mul(sum, a), c));
  return tower.mul(adjugate, scale);
}
