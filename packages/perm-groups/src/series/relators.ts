import { isIdentity } from "../permutations/perm.js";
import type { Evaluation, Word } from "./words.js";

/** The relators of a quotient of a group, as the quotient grows to the whole. */
export class Relators {
  private readonly values: Evaluation;
  private readonly settled: Word[] = [];
  /** Those whose value in the group is not yet the identity. They generate the kernel normally. */
  open: Word[] = [];

  constructor(values: Evaluation) {
    this.values = values;
  }

  add(word: Word): void {
    if (word !== 0) (isIdentity(this.values.of(word)) ? this.settled : this.open).push(word);
  }

  /** Replaces each open relator by its image. */
  rewrite(image: (word: Word) => Word): void {
    const before = this.open;
    this.open = [];
    for (const word of before) {
      const next = image(word);
      if (next === word) this.open.push(word);
      else this.add(next);
    }
  }

  all(): Word[] {
    return this.open.concat(this.settled);
  }
}
