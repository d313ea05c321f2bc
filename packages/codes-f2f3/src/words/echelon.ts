import { checkpoint } from "@galoisjs/polys";
import type { Packed, WordSpace } from "./space.js";

/** A basis in which row i has a 1 at `pivots[i]`, where all other rows have 0. */
export interface Echelon {
  readonly rows: readonly Packed[];
  readonly pivots: readonly number[];
}

/**
 * Gauss-Jordan elimination that takes its pivots as early in `columns`, all of them, as it can. On
 * packed words of length 200 it is at least twice as fast as either elimination of polys.
 */
export function echelonForm(
  space: WordSpace,
  words: readonly Packed[],
  columns?: readonly number[],
): Echelon {
  const rows: Packed[] = words.map((word) => word.slice());
  const pivots: number[] = [];
  for (let k = 0; k < space.length && pivots.length < rows.length; k++) {
    if (k % 64 === 63) checkpoint();
    const column = columns ? columns[k] : k;
    let at = pivots.length;
    while (at < rows.length && space.get(rows[at], column) === 0) at++;
    if (at === rows.length) continue;
    const pivot = space.get(rows[at], column) === 1 ? rows[at] : space.negative(rows[at]);
    rows[at] = rows[pivots.length];
    rows[pivots.length] = pivot;
    pivots.push(column);
    for (const row of rows) {
      if (row !== pivot)
        space.addMultiple(row, pivot, (space.q - space.get(row, column)) % space.q);
    }
  }
  return { rows: rows.slice(0, pivots.length), pivots };
}

export function inSpan(space: WordSpace, { rows, pivots }: Echelon, word: Packed): boolean {
  const rest = word.slice();
  for (let i = 0; i < rows.length; i++) {
    space.addMultiple(rest, rows[i], (space.q - space.get(word, pivots[i])) % space.q);
  }
  return rest.every((bits) => bits === 0);
}

/** A basis of the words orthogonal to all the rows: one for each column that is not a pivot. */
export function orthogonalBasis(space: WordSpace, { rows, pivots }: Echelon): Packed[] {
  const taken = new Set(pivots);
  const basis: Packed[] = [];
  for (let column = 0; column < space.length; column++) {
    if (taken.has(column)) continue;
    const word = space.zero();
    space.fill(word, column, 1);
    for (let i = 0; i < rows.length; i++) {
      space.fill(word, pivots[i], (space.q - space.get(rows[i], column)) % space.q);
    }
    basis.push(word);
  }
  return basis;
}

/** Each word of the span once, zero first, by a Gray code. The one buffer is yielded each time. */
export function* span(space: WordSpace, rows: readonly Packed[]): Generator<Packed> {
  const word = space.zero();
  const digits = new Uint8Array(rows.length);
  for (;;) {
    yield word;
    let i = 0;
    while (i < rows.length && ++digits[i] === space.q) digits[i++] = 0;
    if (i === rows.length) return;
    space.addMultiple(word, rows[i], 1);
  }
}
