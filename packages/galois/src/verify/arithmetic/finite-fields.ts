import { checkpoint } from "@galoisjs/polys";
import { primeFactors } from "./integers.js";
import {
  areEqual,
  divisionBy,
  evaluate,
  type List,
  power,
  powers,
  type Ring,
  trim,
} from "./polynomials.js";
import { type Coordinates, extension, modulo, quotient } from "./rings.js";

export interface Finite<T> extends Ring<T> {
  readonly order: bigint;
}

export const primeField = (p: bigint): Finite<bigint> => ({ ...modulo(p), order: p });

/** GF(p)[y]/(m), for a monic irreducible m. */
export const fieldOf = (p: bigint, m: Coordinates): Finite<Coordinates> => ({
  ...extension(p, m),
  order: p ** BigInt(m.length - 1),
});

export const invert = <T>(field: Finite<T>, a: T): T => power(field, a, field.order - 2n);

/** Euler's criterion, for a unit in a field of odd order. */
export const isResidue = <T>(field: Finite<T>, a: T): boolean =>
  areEqual(field, power(field, a, field.order / 2n), field.one);

/** A ring with its own way to invert a unit. */
export interface Algebra<T> extends Ring<T> {
  invert(unit: T): T;
}

/** The monic gcd of the monic f and any g. */
export function gcd<T>(field: Finite<T> | Algebra<T>, f: List<T>, g: List<T>): List<T> {
  let [a, b] = [f, trim(field, g)];
  while (b.length > 0) {
    const lead = b[b.length - 1];
    const scale = "invert" in field ? field.invert(lead) : invert(field, lead);
    const monic = b.map((c) => field.mul(c, scale));
    [a, b] = [monic, trim(field, divisionBy(field, monic)(a).remainder())];
  }
  return a;
}

/** For each k, x^(q^k) - x modulo the monic f. Its gcd with f has the roots that lie in GF(q^k). */
function frobeniusLessX<T>(field: Finite<T>, f: List<T>): (k: number) => List<T> {
  const ring = quotient(field, f);
  const x = divisionBy(field, f)([field.zero, field.one]).remainder();
  let step = 1;
  while (step * step < f.length) step++;
  // g(h), in blocks of `step` terms, as Brent and Kung do.
  const compose = (g: List<T>, h: List<T>): List<T> => {
    const table = powers(ring, h, step + 1);
    const blocks: List<T>[] = [];
    for (let first = 0; first < g.length; first += step) {
      const block = g.slice(first, first + step);
      const at = (i: number): T =>
        block.reduce((sum, c, j) => field.add(sum, field.mul(c, table[j][i])), field.zero);
      blocks.push(g.map((_, i) => at(i)));
      checkpoint();
    }
    return evaluate(ring, blocks, table[step]);
  };
  const known = new Map([[1, power(ring, x, field.order)]]);
  const frobenius = (k: number): List<T> => {
    const other = k % 2 === 0 ? k / 2 : 1;
    const image = known.get(k) ?? compose(frobenius(k - other), frobenius(other));
    known.set(k, image);
    return image;
  };
  return (k) => ring.sub(frobenius(k), x);
}

/** Whether the monic f is a product of distinct irreducible polynomials of just these degrees. */
export function hasCycleType<T>(field: Finite<T>, f: List<T>, type: readonly number[]): boolean {
  if (type.reduce((sum, length) => sum + length, 0) !== f.length - 1) return false;
  let rest = f;
  for (const d of new Set(type.toSorted((a, b) => b - a))) {
    const lessX = frobeniusLessX(field, rest);
    let part = gcd(field, rest, lessX(d));
    for (const prime of primeFactors(d))
      part = divisionBy(field, gcd(field, part, lessX(d / prime)))(part).quotient;
    if (part.length - 1 !== d * type.filter((length) => length === d).length) return false;
    rest = divisionBy(field, part)(rest).quotient;
  }
  return true;
}

export const isIrreducible = <T>(field: Finite<T>, monic: List<T>): boolean =>
  monic.length > 1 && hasCycleType(field, monic, [monic.length - 1]);
