import {
  type ControlOptions,
  checkOptions,
  checkpoint,
  InputError,
  LimitError,
  withControl,
} from "@galoisjs/polys";
import type { LinearCode } from "../codes/linear-code.js";
import { checkCode } from "../codes/linear-code.js";
import { span } from "../words/echelon.js";
import { checkFieldSize, checkLength, type FieldSize } from "../words/space.js";
import { WordTable } from "./word-table.js";

const MAX_WORDS = 2 ** 44;

/** Lists the code as cosets of a small subcode, whose words are held in a table. */
function countWeights({ q, space, basis }: LinearCode): bigint[] {
  const inner = q === 2 ? 11 : 7;
  const table = new WordTable(
    space,
    Array.from(span(space, basis.rows.slice(0, inner)), (word) => word.slice()),
  );
  table.tally(space.zero(), 1);
  const leader = space.zero();
  // Only cosets whose last coefficient is 1: the multiples of a word have its weight.
  for (let last = inner; last < basis.rows.length; last++) {
    for (const word of span(space, basis.rows.slice(inner, last))) {
      checkpoint();
      leader.set(word);
      space.addMultiple(leader, basis.rows[last], 1);
      table.tally(leader, q - 1);
    }
  }
  return table.counts();
}

/** The number of words of each weight, from 0 to the length. Lists the code or its dual. */
export function weightEnumerator(code: LinearCode, options: ControlOptions = {}): bigint[] {
  checkOptions("weightEnumerator", options, {}, arguments);
  checkCode(code);
  const { q, length, dimension } = code;
  const listed = Math.min(dimension, length - dimension);
  if (q ** listed > MAX_WORDS) {
    throw new LimitError(
      `the code and its dual have ${q}^${listed} words or more, past the limit of 2^44`,
    );
  }
  return withControl(options, () =>
    listed === dimension ? countWeights(code) : macWilliamsTransform(q, countWeights(code.dual())),
  );
}

/** The weight enumerator of the dual, from that of a code, by the Krawtchouk polynomials. */
export function macWilliamsTransform(q: FieldSize, weights: readonly bigint[]): bigint[] {
  checkFieldSize(q);
  if (!Array.isArray(weights) || weights.some((count) => typeof count !== "bigint" || count < 0n)) {
    throw new InputError("a weight enumerator must be an array of bigint counts");
  }
  checkLength(weights.length - 1);
  const [n, r] = [BigInt(weights.length - 1), BigInt(q - 1)];
  const sums = weights.map(() => 0n);
  weights.forEach((count, weight) => {
    if (count === 0n) return;
    checkpoint();
    const qx = BigInt(q * weight);
    // (j + 1) K(j + 1) = (r (n - j) + j - q x) K(j) - r (n - j + 1) K(j - 1), with r = q - 1.
    for (let j = 0n, before = 0n, value = count; j <= n; j++) {
      sums[Number(j)] += value;
      [before, value] = [
        value,
        ((r * (n - j) + j - qx) * value - r * (n - j + 1n) * before) / (j + 1n),
      ];
    }
  });
  const size = sums[0];
  if (weights[0] !== 1n || sums.some((sum) => sum < 0n || sum % size !== 0n)) {
    throw new InputError(`these are not the weights of a linear code over F${q}`);
  }
  return sums.map((sum) => sum / size);
}
