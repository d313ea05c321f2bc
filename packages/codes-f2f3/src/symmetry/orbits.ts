// A group of degree n acts on words of length n by moving entry i to place g[i]. A group of degree
// 2n acts monomially on ternary words: point i is the word with a 1 at i, and point n + i its negative.

import { generatorsOf, type Perm, PermGroup, permKey } from "@galoisjs/perm-groups";
import {
  type ControlOptions,
  checkOptions,
  checkpoint,
  InputError,
  withControl,
} from "@galoisjs/polys";
import type { LinearCode } from "../codes/linear-code.js";
import { checkCode } from "../codes/linear-code.js";
import { checkListSize } from "../weights/light-words.js";
import type { Word } from "../words/space.js";

function checkAction(n: number, degree: number, generators: readonly Perm[]): void {
  if (degree === n) return;
  if (degree !== 2 * n) {
    throw new InputError(
      `degree ${degree} does not fit words of length ${n}: it must be ${n}, or ${2 * n} with signs`,
    );
  }
  if (generators.some((g) => g.some((image, i) => i < n && Math.abs(image - g[n + i]) !== n))) {
    throw new InputError(`a monomial map must keep the points i and ${n} + i together`);
  }
}

function checkEntries(word: Word): void {
  if (Array.isArray(word) && word.every((entry) => entry === 0 || entry === 1 || entry === 2))
    return;
  throw new InputError("a word that a group acts on must be an array of 0s, 1s and 2s");
}

function move(word: Word, g: Perm): number[] {
  const n = word.length;
  const image = new Array<number>(n);
  for (let i = 0; i < n; i++) {
    if (g[i] < n) image[g[i]] = word[i];
    else image[g[i] - n] = (3 - word[i]) % 3;
  }
  return image;
}

export function wordImage(word: Word, g: Perm): number[] {
  checkEntries(word);
  const { degree } = new PermGroup(g?.length, [g]);
  checkAction(word.length, degree, [g]);
  return move(word, g);
}

/** The distinct orbits of the words, each with the first of them that it holds at its head. */
export function wordOrbits(
  G: PermGroup,
  words: readonly Word[],
  options: ControlOptions = {},
): number[][][] {
  checkOptions("wordOrbits", options);
  if (typeof words?.[Symbol.iterator] !== "function")
    throw new InputError("expected a list of words");
  const generators = generatorsOf(G);
  const seen = new Set<string>();
  const isNew = (word: Word): boolean => seen.size < seen.add(permKey(word)).size;
  const orbits: number[][][] = [];
  withControl(options, () => {
    for (const word of words) {
      checkEntries(word);
      if (!isNew(word)) continue;
      checkAction(word.length, G.degree, generators);
      const orbit = [[...word]];
      for (let i = 0; i < orbit.length; i++) {
        if (i % 1024 === 0) checkpoint();
        checkListSize(seen.size, word.length);
        for (const g of generators) {
          const image = move(orbit[i], g);
          if (isNew(image)) orbit.push(image);
        }
      }
      orbits.push(orbit);
    }
  });
  return orbits;
}

/** The images of a word, itself first. */
export function wordOrbit(G: PermGroup, word: Word, options: ControlOptions = {}): number[][] {
  checkOptions("wordOrbit", options);
  return wordOrbits(G, [word], options)[0];
}

/** Whether the group maps the code to itself. */
export function preservesCode(G: PermGroup, code: LinearCode): boolean {
  checkCode(code);
  const generators = generatorsOf(G);
  if (code.q === 2 && G.degree !== code.length) {
    throw new InputError(`degree ${G.degree} does not fit a binary code of length ${code.length}`);
  }
  checkAction(code.length, G.degree, generators);
  return code
    .generatorMatrix()
    .every((row) => generators.every((g) => code.contains(move(row, g))));
}
