import type { Random } from "@galoisjs/polys";
import { identity, multiply, type Perm } from "../permutations/perm.js";

/** A stream of well mixed, though not uniform, elements of a group that has no chain yet. */
export function productReplacement(
  degree: number,
  generators: readonly Perm[],
  rng: Random,
): () => Perm {
  let accumulator: Perm = identity(degree);
  const slots = [...generators];
  while (slots.length < 8) slots.push(slots[slots.length - generators.length] ?? accumulator);
  const next = (): Perm => {
    const i = rng.below(slots.length);
    const j = (i + 1 + rng.below(slots.length - 1)) % slots.length;
    slots[i] = rng.below(2) ? multiply(slots[i], slots[j]) : multiply(slots[j], slots[i]);
    accumulator = multiply(accumulator, slots[i]);
    return accumulator;
  };
  for (let i = 0; i < 4 * slots.length; i++) next();
  return next;
}
