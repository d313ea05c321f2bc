import type { Perm } from "../permutations/perm.js";
import { INVERSE, type Word, type Words } from "./words.js";

/** Scratch space that all runs share, and that is let go when it has grown large. */
let shared: Int32Array = new Int32Array(0);
const KEPT_ENTRIES = 1 << 20;

/** The steps that some words other than the identity need, in order, to run on many lists of permutations of one degree. */
export class Schedule {
  /** The values of the last run: that of the i-th word starts at `offsets[i]`. */
  readonly memory: Int32Array;
  readonly offsets: readonly number[];
  private readonly degree: number;
  /** For each step, the offsets of its two factors; the second may be `INVERSE`. */
  private readonly steps: number[] = [];

  constructor(words: Words, wanted: readonly Word[], degree: number) {
    const { left, right } = words;
    const inputs = words.generators.length;
    const slots = new Int32Array(wanted.reduce((a, b) => Math.max(a, b), inputs) + 1);
    for (const word of wanted) slots[word] = 1;
    for (let word = slots.length - 1; word > inputs; word--) {
      if (slots[word] === 0) continue;
      slots[left[word]] = 1;
      if (right[word] !== INVERSE) slots[right[word]] = 1;
    }
    let count = 0;
    for (let word = 1; word < slots.length; word++) {
      if (word > inputs) {
        if (slots[word] === 0) continue;
        const second = right[word] === INVERSE ? INVERSE : slots[right[word]] * degree;
        this.steps.push(slots[left[word]] * degree, second);
      }
      slots[word] = count++;
    }
    this.degree = degree;
    this.offsets = wanted.map((word) => slots[word] * degree);
    this.memory = count * degree <= shared.length ? shared : new Int32Array(count * degree);
    if (this.memory.length <= KEPT_ENTRIES) shared = this.memory;
  }

  run(generators: readonly Perm[]): void {
    const { memory, steps, degree } = this;
    let at = 0;
    for (const g of generators) for (let i = 0; i < degree; i++) memory[at++] = g[i];
    for (let step = 0; step < steps.length; step += 2, at += degree) {
      const a = steps[step];
      const b = steps[step + 1];
      if (b === INVERSE) for (let i = 0; i < degree; i++) memory[at + memory[a + i]] = i;
      else for (let i = 0; i < degree; i++) memory[at + i] = memory[b + memory[a + i]];
    }
  }
}
