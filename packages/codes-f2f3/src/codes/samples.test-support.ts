import { Random } from "@galoisjs/polys";
import type { FieldSize, Word } from "../words/space.js";
import { LinearCode } from "./linear-code.js";

export const weightOf = (word: Word): number => word.filter((entry) => entry !== 0).length;

/** Often sparse, so that zero columns, repeated columns and dependent rows turn up. */
export function randomCode(rng: Random, q: FieldSize, length: number, rows: number): LinearCode {
  const sparse = rng.below(3) === 0;
  const entry = (): number => (sparse && rng.below(2) === 0 ? 0 : rng.below(q));
  return new LinearCode(
    q,
    length,
    Array.from({ length: rows }, () => Array.from({ length }, entry)),
  );
}

/** Seeded codes over both fields, small enough to list, with lengths up to `longest`. */
export function* sampleCodes(count: number, longest: number): Generator<[LinearCode, Random]> {
  const rng = new Random(count);
  for (let i = 0; i < count; i++) {
    const q = i % 2 === 0 ? 2 : 3;
    yield [randomCode(rng, q, 1 + rng.below(longest), rng.below(q === 2 ? 10 : 7)), rng];
  }
}
