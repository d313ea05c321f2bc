// Complements to an abelian chief factor N/K, by the first cohomology group.
//
// The elements g_j v_j, for v_j in N/K, generate a complement exactly when they satisfy the relators
// of G/N. The value of a relator is an affine function of the v_j, so running the relators on
// permutations, at one point and one step in each direction, gives the linear equations.
import { checkpoint } from "@galoisjs/polys";
import { EchelonBasis, multiplyMatrices, vectorTimesMatrix } from "@galoisjs/polys/linear";
import type { AbelianFactor } from "../series/abelian-factors.js";
import type { Presentation } from "../series/presentation.js";
import { Schedule } from "../series/schedule.js";
import type { Word } from "../series/words.js";
import { combinations } from "./combinations.js";
import type { Supplement } from "./supplement.js";

/** An affine space, as rows: its directions, and last a point of it. */
type Flat = number[][];

export function* abelianComplements(
  presentation: Presentation,
  factor: AbelianFactor,
): Generator<Supplement> {
  const flat = solve(presentation, factor);
  if (!flat) return;
  for (const weights of combinations(flat.length - 1, factor.p)) {
    const tails = vectorTimesMatrix([...weights, 1], flat, factor.p);
    yield { generators: withTails(presentation, factor, tails), index: factor.order };
  }
}

function withTails(
  { words }: Presentation,
  { generators }: AbelianFactor,
  tails: readonly number[],
): Word[] {
  return words.generators.map((g, j) =>
    words.product(g, words.powerProduct(generators, tails, j * generators.length)),
  );
}

/** All tails, modulo the changes v - v^g that conjugation by N makes. */
function tailsModuloConjugacy({ matrices, p }: AbelianFactor): Flat {
  const coboundaries = matrices[0].map((_, i) =>
    matrices.flatMap((matrix) => matrix[i].map((entry, c) => entry - (c === i ? 1 : 0))),
  );
  const span = new EchelonBasis(coboundaries[0].length, p, coboundaries);
  return [...span.freeColumns(), -1].map((free) =>
    coboundaries[0].map((_, c) => (c === free ? 1 : 0)),
  );
}

/** The tails of one complement in each class, or null if the extension does not split. */
function solve(presentation: Presentation, factor: AbelianFactor): Flat | null {
  const { words, values } = presentation;
  const { p, relators } = factor;
  const zero = factor.generators.map(() => 0);
  let flat = tailsModuloConjugacy(factor);
  // The first few relators remove most directions, so the rest, in growing batches, cost few runs.
  for (let start = 0, size = 2 * words.generators.length; start < relators.length; start += size) {
    const directions = flat.length - 1;
    size = directions === 0 ? relators.length : 2 * size;
    const schedule = new Schedule(words, relators.slice(start, start + size), values.of(0).length);
    const point = flat[directions];
    const runs = flat.map((row) => {
      checkpoint();
      const tails = row === point ? point : row.map((entry, c) => (entry + point[c]) % p);
      schedule.run(withTails(presentation, factor, tails).map((word) => values.of(word)));
      return schedule.offsets.map((offset) => factor.coordinates(schedule.memory, offset) ?? zero);
    });
    const equations = new EchelonBasis(flat.length, p);
    for (const [r, constants] of runs[directions].entries()) {
      if (runs.every((run) => run[r] === zero)) continue;
      for (const [c, constant] of constants.entries()) {
        if (constant === 0 && runs.every((run) => run[r][c] === 0)) continue;
        equations.add(runs.map((run, i) => (i === directions ? constant : run[r][c] - constant)));
      }
      if (equations.pivots.includes(directions)) return null;
    }
    if (equations.dimension === 0) continue;
    // The last column is free, so only the last solution has a weight on the point, and it is 1.
    flat = multiplyMatrices(equations.orthogonalComplement(), flat, p);
  }
  return flat;
}
