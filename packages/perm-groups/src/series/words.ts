import { checkpoint } from "@galoisjs/polys";
import { identity, inverse, multiply, type Perm } from "../permutations/perm.js";

/** A node of a straight-line program: 0 is the identity, and 1 to m are the m generators. */
export type Word = number;

export const INVERSE = -1;

/** Words in the generators of a group, stored once as a straight-line program that only grows. */
export class Words {
  readonly generators: Word[] = [];
  readonly left: Word[] = [0];
  /** The right factor of a product, or `INVERSE`. */
  readonly right: Word[] = [0];
  private readonly inverses: Word[] = [0];

  constructor(generatorCount: number) {
    for (let j = 0; j < generatorCount; j++) this.generators.push(this.append(0, 0, 0));
  }

  product(a: Word, b: Word): Word {
    if (a === 0) return b;
    if (b === 0) return a;
    return this.inverses[a] === b ? 0 : this.append(a, b, 0);
  }

  inverse(a: Word): Word {
    if (a !== 0 && this.inverses[a] === 0) this.inverses[a] = this.append(a, INVERSE, a);
    return this.inverses[a];
  }

  conjugate(a: Word, g: Word): Word {
    return a === 0 || a === g ? a : this.product(this.inverse(g), this.product(a, g));
  }

  commutator(a: Word, b: Word): Word {
    return this.product(this.inverse(a), this.conjugate(a, b));
  }

  power(a: Word, exponent: number): Word {
    if (exponent <= 1) return exponent === 1 ? a : 0;
    const half = this.power(a, Math.floor(exponent / 2));
    const square = this.product(half, half);
    return exponent % 2 === 1 ? this.product(square, a) : square;
  }

  /** The product of `basis[i]` to the power `exponents[offset + i]`, none of them negative. */
  powerProduct(basis: readonly Word[], exponents: readonly number[], offset = 0): Word {
    let result = 0;
    for (let i = 0; i < basis.length; i++) {
      result = this.product(result, this.power(basis[i], exponents[offset + i]));
    }
    return result;
  }

  private append(left: Word, right: Word, inverseWord: Word): Word {
    this.right.push(right);
    this.inverses.push(inverseWord);
    return this.left.push(left) - 1;
  }
}

type Value = readonly number[];

/** The values of words in some group, each computed when it is first needed. */
export class Evaluation {
  private readonly words: Words;
  private readonly values: (Value | undefined)[];
  private readonly multiply: (a: Value, b: Value) => Value;
  private readonly invert: (a: Value) => Value;

  constructor(
    words: Words,
    one: Value,
    generators: readonly Value[],
    product: (a: Value, b: Value) => Value,
    invert: (a: Value) => Value,
  ) {
    this.words = words;
    this.values = [one, ...generators];
    this.multiply = product;
    this.invert = invert;
  }

  of(word: Word): Value {
    const { values } = this;
    const { left, right } = this.words;
    while (values.length <= word) values.push(undefined);
    const known = values[word];
    if (known) return known;
    const stack = [word];
    for (;;) {
      const top = stack[stack.length - 1];
      const a = values[left[top]];
      const b = right[top] === INVERSE ? a : values[right[top]];
      if (!a || !b) {
        stack.push(a ? right[top] : left[top]);
        continue;
      }
      if (top % 1024 === 0) checkpoint();
      const value = right[top] === INVERSE ? this.invert(a) : this.multiply(a, b);
      values[top] = value;
      stack.pop();
      if (stack.length === 0) return value;
    }
  }
}

export function evaluateOnPerms(
  words: Words,
  degree: number,
  generators: readonly Perm[],
): Evaluation {
  return new Evaluation(words, identity(degree), generators, multiply, inverse);
}

/** For each point of the orbit of `start`, a word that takes `start` there. */
export function transversalWords(words: Words, moves: readonly Perm[], start: number): Word[] {
  const transversal = new Array<Word>(moves[0].length).fill(-1);
  transversal[start] = 0;
  const orbit = [start];
  for (const point of orbit) {
    moves.forEach((move, j) => {
      if (transversal[move[point]] >= 0) return;
      transversal[move[point]] = words.product(transversal[point], words.generators[j]);
      orbit.push(move[point]);
    });
  }
  return transversal;
}
