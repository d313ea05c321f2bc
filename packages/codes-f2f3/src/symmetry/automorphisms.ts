import {
  actionOnPoints,
  type PermGroup,
  setSystemStabiliser,
  symmetricGroup,
} from "@galoisjs/perm-groups";
import { cyclePerm, directSum, groupOfOrder, permsOf } from "@galoisjs/perm-groups/internal";
import { type ControlOptions, checkOptions, OPTION, withControl } from "@galoisjs/polys";
import { factorial } from "@galoisjs/polys/integers";
import { checkCode, type LinearCode, spanOf } from "../codes/linear-code.js";
import { weightDivisor } from "../weights/brouwer-zimmermann.js";
import { minimumDistance, packedWordsOfWeight } from "../weights/light-words.js";
import type { Packed } from "../words/space.js";

/** All the words of some weights, which span the code. A map keeps them just if it keeps the code. */
function spanningWords(code: LinearCode): Packed[] {
  if (code.dimension === 0) return [];
  const step = weightDivisor(code);
  let spanning: Packed[] = [];
  let span = spanOf(code.space, []);
  for (let weight = minimumDistance(code); span.dimension < code.dimension; weight += step) {
    const words = packedWordsOfWeight(code, weight);
    const larger = span.sum(spanOf(code.space, words));
    if (larger.dimension > span.dimension) spanning = spanning.concat(words);
    span = larger;
  }
  return spanning;
}

/** The permutations of n signed coordinates, with all changes of sign or with none. */
function signedGroup(n: number, signs: boolean): PermGroup {
  const moves = permsOf(symmetricGroup(n)).map((g) => directSum(g, g));
  if (!signs) return groupOfOrder(2 * n, moves, factorial(n));
  return groupOfOrder(2 * n, [...moves, cyclePerm(2 * n, [0, n])], factorial(n) << BigInt(n));
}

/**
 * The permutations of the coordinates that keep the code. With `monomial`, a ternary code gets its
 * group of signed permutations, on 2n points: point n + i is the negative of point i.
 */
export function automorphismGroup(
  code: LinearCode,
  options: ControlOptions & { readonly monomial?: boolean } = {},
): PermGroup {
  checkOptions("automorphismGroup", options, { monomial: OPTION.boolean }, arguments);
  checkCode(code);
  const { q, length: n, space } = code;
  return withControl(options, () => {
    // Signed permutations are orthogonal maps, so the dual has the same group.
    const words = spanningWords(2 * code.dimension <= n ? code : code.dual());
    const sets = words.map((word) =>
      space.unpack(word).flatMap((entry, i) => (entry === 0 ? [] : [(entry - 1) * n + i])),
    );
    if (q === 2) return setSystemStabiliser(symmetricGroup(n), sets);
    const G = setSystemStabiliser(signedGroup(n, options.monomial === true), sets);
    return options.monomial
      ? G
      : actionOnPoints(
          G,
          Array.from({ length: n }, (_, i) => i),
        ).image;
  });
}
