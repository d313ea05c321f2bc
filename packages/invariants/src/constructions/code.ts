import { LinearCode, leastWeightWord } from "@galoisjs/codes-f2f3";
import { identity, inverse, symmetricGroup } from "@galoisjs/perm-groups";
import { type Program, Random } from "@galoisjs/polys";
import { EchelonBasis } from "@galoisjs/polys/linear";
import { bestOf } from "../pairs/choice.js";
import type { Pair } from "../pairs/pair.js";
import { type AffineBlocks, affineFamilies } from "../structure/affine-blocks.js";
import {
  annihilates,
  characterInvariants,
  translationCodes,
  type Word,
} from "../structure/characters.js";

/** Larger codes are sampled, not listed. */
const LISTED = 4096;

/** Every non-zero word of a code, up to scalars. */
function allWords(basis: readonly Word[], p: number): Word[] {
  const words: Word[] = [];
  let span: Word[] = [basis[0].map(() => 0)];
  for (const row of basis) {
    const layers = [span];
    for (let c = 1; c < p; c++)
      layers.push(layers[c - 1].map((w) => w.map((x, i) => (x + row[i]) % p)));
    words.push(...layers[1]);
    span = layers.flat();
  }
  return words;
}

/** Light words of the dual of a code: the rows of its generator matrices on random information sets. */
function sampledWords(
  code: readonly Word[],
  width: number,
  d: number,
  p: number,
  rounds: number,
): Word[] {
  const rng = new Random();
  const words: Word[] = [];
  for (let round = 0; round < rounds; round++) {
    const blocks = symmetricGroup(width / d).random(rng);
    const columns = identity(width).map((i) => blocks[Math.floor(i / d)] * d + (i % d));
    const back = inverse(columns);
    const shuffled = new EchelonBasis(
      width,
      p,
      code.map((word) => columns.map((i) => word[i])),
    );
    for (const word of shuffled.orthogonalComplement()) words.push(back.map((i) => word[i]));
  }
  return words;
}

function* codeInvariants(pair: Pair, affine: AffineBlocks): Iterable<Program> {
  const p = affine.modulus;
  const d = affine.coordinates[affine.origins[0]].length;
  const width = d * affine.origins.length;
  const [inG, inH] = translationCodes(affine, pair.H);
  const dual = new EchelonBasis(width, p, inH).orthogonalComplement();
  if (dual.every((word) => annihilates(word, inG, p))) return;
  const thorough = pair.effort === "cheapest";
  const words =
    p ** dual.length <= (thorough ? LISTED : LISTED / 32)
      ? allWords(dual, p)
      : sampledWords(inH, width, d, p, thorough ? 16 : 3);
  if (thorough && d === 1 && p <= 3 && p ** dual.length > LISTED) {
    // A sample may miss the lightest word, which the search of Brouwer and Zimmermann finds.
    const [outside, inside] = [inG, inH].map((rows) =>
      new LinearCode(p as 2 | 3, width, rows).dual(),
    );
    words.push(leastWeightWord(inside, { outside }) as Word);
  }
  const weight = (word: Word): number =>
    affine.origins.filter((_, j) => word.slice(j * d, j * d + d).some((c) => c !== 0)).length;
  const lightestFirst = words
    .filter((word) => !annihilates(word, inG, p))
    .map((word) => ({ word, weight: weight(word) }))
    .sort((a, b) => a.weight - b.weight);
  yield* characterInvariants(
    pair,
    affine,
    lightestFirst.map(({ word }) => word),
  );
}

/**
 * The construction from codes (Elsenhans, section 6), for blocks of size 2 and 3 and equally for
 * any blocks F_p^d. The translations in H are a subcode of those in G, and a word in the dual of
 * the one but not of the other names a product of linear forms that tells them apart.
 */
export function* code(pair: Pair): Iterable<Program> {
  function* options(): Iterable<Iterable<Program>> {
    for (const affine of affineFamilies(pair.G)) yield codeInvariants(pair, affine);
  }
  yield* bestOf(pair, options());
}
