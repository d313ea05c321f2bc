import {
  type ControlOptions,
  checkOptions,
  InputError,
  LimitError,
  OPTION,
  withControl,
} from "@galoisjs/polys";
import { checkCode, checkSameSpace, type LinearCode } from "../codes/linear-code.js";
import { inSpan } from "../words/echelon.js";
import type { Packed } from "../words/space.js";
import { type LightWords, searchLightWords } from "./brouwer-zimmermann.js";

/** The most entries, over all its words, that a list of words may have. */
const MAX_ENTRIES = 2 ** 25;

export function checkListSize(count: number, length: number): void {
  if (count * length <= MAX_ENTRIES) return;
  throw new LimitError(
    `more than ${count - 1} words of length ${length} are past the limit of 2^25 entries`,
  );
}

/** A lightest non-zero word, or a lightest word that is not in `outside`; null if there is none. */
export function leastWeightWord(
  code: LinearCode,
  options: ControlOptions & { readonly outside?: LinearCode } = {},
): number[] | null {
  checkOptions("leastWeightWord", options, { outside: OPTION.object }, arguments);
  checkCode(code);
  const { space } = code;
  const { outside } = options;
  if (outside) checkSameSpace(code, outside);
  if (outside && code.isSubcodeOf(outside)) return null;
  let best: Packed | undefined;
  const search: LightWords = {
    radius: code.length,
    visit(word) {
      if (outside && inSpan(space, outside.basis, word)) return;
      best = word;
      search.radius = space.weight(word) - 1;
    },
  };
  withControl(options, () => searchLightWords(code, search));
  return best ? space.unpack(best) : null;
}

/** The least weight of a non-zero word. */
export function minimumDistance(code: LinearCode, options: ControlOptions = {}): number {
  checkOptions("minimumDistance", options, { outside: OPTION.object }, arguments);
  checkCode(code);
  const word = leastWeightWord(code, options);
  if (!word) throw new InputError("a code of dimension 0 has no minimum distance");
  return word.filter((entry) => entry !== 0).length;
}

export function packedWordsOfWeight(code: LinearCode, weight: number): Packed[] {
  const { space } = code;
  if (weight === 0) return [space.zero()];
  const found = new Map<string, Packed>();
  searchLightWords(code, {
    radius: weight,
    visit(word) {
      if (space.weight(word) !== weight) return;
      for (const multiple of code.q === 2 ? [word] : [word, space.negative(word)]) {
        found.set(multiple.join(), multiple);
      }
      checkListSize(found.size, code.length);
    },
  });
  return [...found.values()];
}

/** All the words of one weight. It is fast for small weights, even in a large code. */
export function wordsOfWeight(
  code: LinearCode,
  weight: number,
  options: ControlOptions = {},
): number[][] {
  checkOptions("wordsOfWeight", options);
  checkCode(code);
  if (!Number.isInteger(weight) || weight < 0 || weight > code.length) {
    throw new InputError(`a weight must be an integer from 0 to ${code.length}, not ${weight}`);
  }
  return withControl(options, () => packedWordsOfWeight(code, weight)).map((word) =>
    code.space.unpack(word),
  );
}
