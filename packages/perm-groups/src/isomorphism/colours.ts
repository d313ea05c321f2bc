// A colour is a hash of facts about an element that every isomorphism keeps. So a collision can cost
// time, but never gives a wrong answer. The table of small groups depends on every bit of this.
import { checkpoint } from "@galoisjs/polys";
import { mixPair } from "../backtrack/refiner.js";
import type { CayleyTable } from "./cayley.js";

export const ROUNDS = 4;

export const hashOf = (colours: Int32Array): number =>
  colours.reduce((sum, colour) => (sum + mixPair(1, colour)) | 0, 0);

/** A group with the colours of its elements, in rounds that are each finer and dearer than the last. */
export class Coloured {
  private readonly rounds: Int32Array[] = [];

  constructor(readonly table: CayleyTable) {}

  colours(round = ROUNDS - 1): Int32Array {
    this.rounds[round] ??=
      round === 0 ? firstColours(this.table) : refined(this.table, this.colours(round - 1));
    return this.rounds[round];
  }

  fingerprint(round: number): number {
    return hashOf(this.colours(round));
  }
}

/** The order, the size of the class, the powers that lie in it, and the number of square roots. */
function firstColours(T: CayleyTable): Int32Array {
  const { order, leaders } = T;
  const colours = new Int32Array(order);
  for (let x = 0; x < order; x++) {
    colours[leaders[x]]++;
    colours[T.multiply(x, x)] += 1 << 16;
  }
  for (let x = 0; x < order; x++) {
    if (leaders[x] < x) colours[x] = colours[leaders[x]];
    else {
      for (let y = x; y !== 0; y = T.multiply(y, x))
        colours[x] = mixPair(colours[x], leaders[y] === x ? 1 : 0);
    }
  }
  return colours;
}

/** Adds the colours of the powers of x, and how it multiplies and commutes with each element. */
function refined(T: CayleyTable, colours: Int32Array): Int32Array {
  const { order, leaders } = T;
  const squares = colours.map((_, x) => T.multiply(x, x));
  const next = new Int32Array(order);
  for (let x = 0; x < order; x++) {
    if (leaders[x] < x) {
      next[x] = next[leaders[x]];
      continue;
    }
    checkpoint();
    let hash = 0;
    for (let y = 0; y < order; y++) {
      const c = T.commutator(x, y);
      const relations =
        (c === squares[x] ? 1 : 0) +
        (c === squares[y] ? 2 : 0) +
        (squares[x] === squares[y] ? 4 : 0) +
        (x === squares[y] ? 8 : 0) +
        (x === c ? 16 : 0);
      const product = mixPair(colours[y], colours[T.multiply(y, x)]);
      hash = (hash + mixPair(product + relations, colours[c])) | 0;
    }
    for (let y = x; y !== 0; y = T.multiply(y, x)) hash = mixPair(hash, colours[y]);
    next[x] = hash;
  }
  return next;
}
