import { cyclePerm, identity, inverse, multiply, type Perm } from "../permutations/perm.js";
import type { SimpleWords, Traced } from "./traced-chain.js";
import type { Word, Words } from "./words.js";

/**
 * Words and relators for the alternating group on n points, far shorter than a chain's. It is
 * presented on the 3-cycles x(k) = (0 1 k) by x(k)^3 = (x(j) x(k))^2 = 1 (Carmichael). One element s
 * takes each x(k) to the next, or to its inverse if n is even, so the relators with j = 2 are enough.
 */
export function alternatingWords(words: Words, n: number, chain: SimpleWords): SimpleWords {
  const traced = (perm: Perm): Traced => ({ perm, word: chain.inverseWord(inverse(perm)) });
  const cycle = cyclePerm(n, identity(n).slice(2));
  const s = traced(n % 2 === 1 ? cycle : multiply(cycle, cyclePerm(n, [0, 1])));
  const first = traced(cyclePerm(n, [0, 1, 2]));
  // x[n] is x[2] again.
  const x = [0, 0, first.word];
  for (let k = 2; k < n; k++) {
    const next = words.conjugate(x[k], s.word);
    x.push(n % 2 === 1 ? next : words.inverse(next));
  }

  const inverseWord = (g: Perm): Word => {
    const rest = g.slice();
    const source = inverse(g);
    let word = 0;
    const turn = (a: number, b: number, c: number, by: Word): void => {
      [source[a], source[b], source[c]] = [source[c], source[a], source[b]];
      for (const point of [a, b, c]) rest[source[point]] = point;
      word = words.product(word, by);
    };
    for (let k = n - 1; k >= 2; k--) {
      if (rest[k] === k) continue;
      if (rest[k] >= 2) turn(0, 1, rest[k], x[rest[k]]);
      if (rest[k] === 1) turn(0, 1, k, x[k]);
      else turn(1, 0, k, words.inverse(x[k]));
    }
    return word;
  };
  const relators = (): Word[] => [
    words.power(x[2], 3),
    words.product(x[n], words.inverse(x[2])),
    words.product(s.word, inverseWord(s.perm)),
    ...x.slice(3, n).map((other) => words.power(words.product(x[2], other), 2)),
  ];
  return { generators: [first, s], inverseWord, relators };
}
