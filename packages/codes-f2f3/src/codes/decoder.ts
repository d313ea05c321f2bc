import {
  type ControlOptions,
  checkOptions,
  checkpoint,
  LimitError,
  withControl,
} from "@galoisjs/polys";
import type { Word } from "../words/space.js";
import type { LinearCode } from "./linear-code.js";
import { checkCode } from "./linear-code.js";

const MAX_SYNDROMES = 2 ** 24;

/** Syndromes are numbers with a digit for each check. */
function addSyndromes(q: number, a: number, b: number): number {
  if (q === 2) return a ^ b;
  let sum = 0;
  for (let x = a, y = b, unit = 1; x + y > 0; x = (x / 3) | 0, y = (y / 3) | 0, unit *= 3) {
    sum += ((x + y) % 3) * unit;
  }
  return sum;
}

/**
 * A function that gives a nearest codeword. Building it takes a breadth-first search from the zero
 * syndrome, which records for each syndrome one entry of a lightest error that has it.
 */
export function syndromeDecoder(
  code: LinearCode,
  options: ControlOptions = {},
): (received: Word) => number[] {
  checkOptions("syndromeDecoder", options, {}, arguments);
  checkCode(code);
  const { q, length, space } = code;
  const checks = length - code.dimension;
  const count = q ** checks;
  if (count > MAX_SYNDROMES) {
    throw new LimitError(`a table of ${q}^${checks} syndromes is past the limit of 2^24`);
  }
  const asNumber = (digits: Word): number =>
    digits.reduce((value, digit) => value * q + (digit % q), 0);
  const matrix = code.checkMatrix();
  // Step i adds 1 to entry i, and step length + i adds 2.
  const steps = Array.from({ length: (q - 1) * length }, (_, step) =>
    asNumber(matrix.map((row) => row[step % length] * (step < length ? 1 : 2))),
  );
  const lastStep = new Int16Array(count).fill(-1);
  withControl(options, () => {
    const queue = new Int32Array(count);
    lastStep[0] = 0;
    for (let next = 0, found = 1; found < count; next++) {
      if (next % 256 === 0) checkpoint();
      for (let step = 0; step < steps.length; step++) {
        const syndrome = addSyndromes(q, queue[next], steps[step]);
        if (lastStep[syndrome] >= 0) continue;
        lastStep[syndrome] = step;
        queue[found++] = syndrome;
      }
    }
  });

  return (received) => {
    const word = space.unpack(space.pack(received));
    for (let syndrome = asNumber(code.syndrome(word)); syndrome !== 0; ) {
      const undo = (lastStep[syndrome] + length) % steps.length;
      word[undo % length] = (word[undo % length] + (undo < length ? 1 : 2)) % q;
      syndrome = addSyndromes(q, syndrome, steps[undo]);
    }
    return word;
  };
}
