import { generatorsOf, type Perm, type PermGroup } from "@galoisjs/perm-groups";
import type { Program } from "@galoisjs/polys";
import { leastPrimeFactor } from "@galoisjs/polys/integers";
import { type Pair, perGroup } from "../pairs/pair.js";
import { type AffineBlocks, isPrimePower, spreadCoordinates } from "../structure/affine-blocks.js";
import { blockFamilies } from "../structure/block-families.js";
import {
  annihilates,
  characterInvariants,
  translationCodes,
  type Word,
} from "../structure/characters.js";

/** The positions of the points along a full cycle that a group normalises, if there is one. */
function cyclicOrder(A: PermGroup): number[][] | undefined {
  const m = A.degree;
  if (BigInt(m * (m - m / leastPrimeFactor(m))) % A.order() !== 0n) return undefined;
  for (const g of A.elements()) {
    const positions = new Array<number[]>(m);
    let length = 0;
    for (let point = 0; !positions[point]; point = g[point]) positions[point] = [length++];
    if (length < m) continue;
    // The normaliser of a full cycle is the affine group of its positions.
    const isAffine = (a: Perm): boolean =>
      new Set(g.map((next, point) => (positions[a[next]][0] - positions[a[point]][0] + m) % m))
        .size === 1;
    if (generatorsOf(A).every(isAffine)) return positions;
  }
  return undefined;
}

const cyclicFamilies = /* @__PURE__ */ perGroup((G): AffineBlocks[] =>
  blockFamilies(G)
    .filter(({ size, blocks }) => size > 2 && blocks.length > 1 && isPrimePower(size))
    .slice(0, 24)
    .flatMap((family) => {
      const positions = cyclicOrder(family.localGroup(G));
      return positions ? [spreadCoordinates(family, family.size, positions)] : [];
    }),
);

const WORD_LIMIT = 2 ** 12;

/** The words of units modulo m that begin with 1. */
function* unitWords(length: number, m: number): Iterable<Word> {
  const p = leastPrimeFactor(m);
  const word = new Array<number>(length).fill(1);
  for (let count = 0; count < WORD_LIMIT; count++) {
    yield word.slice();
    let at = length - 1;
    for (; at > 0 && word[at] === m - 1; at--) word[at] = 1;
    if (at === 0) return;
    word[at] += (word[at] + 1) % p === 0 ? 2 : 1;
  }
}

/**
 * The transfer (Elsenhans, 5.6), for blocks that G rotates as Z/m: a rational component of the
 * product over all blocks of x_0 + zeta x_1 + zeta^2 x_2 + .... Taking the component is the
 * paper's Reynolds operator from the subgroup that only rotates, so that is not searched for.
 */
export function* transfer(pair: Pair): Iterable<Program> {
  // Products over all blocks are dear: where the orbit is long, a lighter word of a code does better.
  const orbitLimit = pair.effort === "first" ? 2 : 16;
  for (const affine of cyclicFamilies(pair.G)) {
    const m = affine.modulus;
    const [inG, inH] = translationCodes(affine, pair.H);
    const words = [...unitWords(affine.origins.length, m)].filter(
      (word) => annihilates(word, inH, m) && !annihilates(word, inG, m),
    );
    yield* characterInvariants(pair, affine, words, orbitLimit * affine.origins.length);
  }
}
