import type { Field } from "@galoisjs/polys";
import { checkpoint } from "@galoisjs/polys";

export interface SquareClasses<K> {
  readonly field: Field<K>;
  isSquare(value: K): boolean;
  /** The i-th of a list of homomorphisms from K* to Z/2 whose common kernel is the squares. */
  character(value: K, i: number): boolean;
}

/** Characters past the number of values: each halves the chance of a needless `isSquare`. */
const SPARE_CHARACTERS = 8;

/**
 * A basis of the subsets of `values` whose product is a square. Every such subset passes every
 * character, so the search ends, with all of them, once those that pass are squares indeed.
 */
export function squareRelations<K>(classes: SquareClasses<K>, values: readonly K[]): bigint[] {
  const { field } = classes;
  const isRelation = (mask: bigint): boolean =>
    classes.isSquare(selected(values, mask).reduce((a, b) => field.mul(a, b), field.one));

  let basis = values.map((_, j) => 1n << BigInt(j));
  for (let i = 0, passed = 0; basis.length > 0; i++) {
    const signs = values.map((value) => classes.character(value, i));
    const fails = (mask: bigint): boolean =>
      selected(signs, mask).reduce((odd, sign) => odd !== sign, false);
    const pivot = basis.find(fails);
    if (pivot !== undefined) {
      basis = basis.filter((mask) => mask !== pivot).map((m) => (fails(m) ? m ^ pivot : m));
      passed = 0;
    } else if (++passed % SPARE_CHARACTERS === 0) {
      if (basis.every(isRelation)) break;
      checkpoint();
    }
  }
  return basis;
}

/** The items whose bits are set in the mask. */
export function selected<T>(items: readonly T[], mask: bigint): T[] {
  return items.filter((_, j) => (mask >> BigInt(j)) & 1n);
}
