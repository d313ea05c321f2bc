// The light words of a code, by the method of Brouwer and Zimmermann. The code gets generator
// matrices that are systematic on columns as disjoint as may be. Once all sums of at most r rows of
// a matrix are listed, any other word has more than r non-zero entries on that matrix's columns.
import { checkpoint, reportProgress } from "@galoisjs/polys";
import type { LinearCode } from "../codes/linear-code.js";
import { echelonForm } from "../words/echelon.js";
import type { Packed, WordSpace } from "../words/space.js";
import { WordTable } from "./word-table.js";

/** The most sums of rows in a table. */
const TABLE_WORDS = 1 << 16;

/** What a search looks for. `radius` may shrink as words are found. */
export interface LightWords {
  radius: number;
  /** Gets each non-zero word of weight at most `radius`, or its negative, at least once. */
  visit(word: Packed): void;
}

interface SystematicMatrix {
  readonly rows: readonly Packed[];
  /** How many of its pivot columns an earlier matrix has too. */
  readonly overlap: number;
  /** All sums of this many rows or fewer have been listed. */
  listed: number;
}

function systematicMatrices({ space, basis, length, dimension }: LinearCode): SystematicMatrix[] {
  const matrices: SystematicMatrix[] = [];
  const used = new Set<number>();
  for (let { rows, pivots } = basis; ; ) {
    const overlap = pivots.filter((column) => used.has(column)).length;
    if (overlap === dimension) return matrices;
    matrices.push({ rows, overlap, listed: 0 });
    for (const column of pivots) used.add(column);
    const free = Array.from({ length }, (_, i) => i).filter((column) => !used.has(column));
    ({ rows, pivots } = echelonForm(space, rows, [...free, ...used]));
  }
}

/** A number that divides every weight: 2 or 4 over F2, and 3 for a self-orthogonal code over F3. */
export function weightDivisor({ q, space, basis: { rows } }: LinearCode): number {
  const divides = (d: number): boolean => rows.every((row) => space.weight(row) % d === 0);
  const selfOrthogonal = (): boolean =>
    rows.every((a, i) => rows.every((b, j) => j >= i || space.dot(a, b) === 0));
  const best = q === 2 ? 4 : 3;
  if (divides(best) && selfOrthogonal()) return best;
  return q === 2 && divides(2) ? 2 : 1;
}

/** Calls `use` on `word` plus each combination of `count` rows from `start` on, and before `end`. */
function combine(
  space: WordSpace,
  rows: readonly Packed[],
  word: Packed,
  count: number,
  start: number,
  end: number,
  use: (word: Packed, next: number) => void,
): void {
  if (count === 0) {
    use(word, start);
    return;
  }
  for (let i = start; i + count <= end; i++) {
    for (let factor = 1; factor < space.q; factor++) {
      space.addMultiple(word, rows[i], 1);
      combine(space, rows, word, count - 1, i + 1, end, use);
    }
    space.addMultiple(word, rows[i], 1);
  }
}

/** Lists the combinations of exactly `count` rows, up to sign. The last few rows come from a table. */
function listCombinations(
  space: WordSpace,
  rows: readonly Packed[],
  count: number,
  search: LightWords,
): void {
  const k = rows.length;
  let tail = 0;
  for (let size = 1; tail < count >> 1; tail++) {
    size *= ((k - tail) * (space.q - 1)) / (tail + 1);
    if (size > TABLE_WORDS) break;
  }
  const tails: Packed[] = tail === 0 ? [space.zero()] : [];
  // starts[i] is where the sums whose first row is i begin.
  const starts = new Array<number>(k + 1).fill(0);
  for (let i = 0; i < k && tail > 0; i++) {
    combine(space, rows, rows[i].slice(), tail - 1, i + 1, k, (word) => {
      tails.push(word.slice());
      if (space.q === 3) tails.push(space.negative(word));
    });
    starts[i + 1] = tails.length;
  }
  const table = new WordTable(space, tails);
  let scans = 0;
  for (let first = 0; first + count <= k; first++) {
    combine(
      space,
      rows,
      rows[first].slice(),
      count - tail - 1,
      first + 1,
      k - tail,
      (head, next) => {
        if (++scans % 64 === 0) checkpoint();
        for (let at = table.findWithin(head, search.radius, starts[next]); at >= 0; ) {
          const word = head.slice();
          space.addMultiple(word, tails[at], space.q - 1);
          search.visit(word);
          at = table.findWithin(head, search.radius, at + 1);
        }
      },
    );
  }
}

export function searchLightWords(code: LinearCode, search: LightWords): void {
  const matrices = systematicMatrices(code);
  const divisor = weightDivisor(code);
  /** No word that has not been listed is lighter than this. */
  const bound = (): number => {
    const weight = matrices.reduce((sum, m) => sum + Math.max(0, m.listed + 1 - m.overlap), 0);
    return divisor * Math.ceil(weight / divisor);
  };
  for (let count = 1; count <= code.dimension; count++) {
    for (const matrix of matrices) {
      if (count < matrix.overlap) continue;
      while (matrix.listed < count) {
        if (bound() > search.radius) return;
        listCombinations(code.space, matrix.rows, matrix.listed + 1, search);
        matrix.listed++;
      }
      if (count === code.dimension) return;
    }
    reportProgress(`all words of weight below ${bound()} are listed`);
  }
}
