import { checkpoint } from "../control/checkpoint.js";
import { checkInteger, checkList } from "../control/checks.js";
import { InputError } from "../errors.js";
import type { Ring } from "./ring.js";

/** base^exponent for exponent >= 0, by repeated squaring. */
export function ringPower<T>(
  ring: Pick<Ring<T>, "one" | "mul">,
  base: T,
  exponent: number | bigint,
): T {
  checkList(ring, [base]);
  if (typeof exponent !== "bigint" || exponent < 0n) checkInteger(exponent as number, 0);
  const bits = exponent.toString(2);
  if (bits === "0") return ring.one;
  let result = base;
  for (let i = 1; i < bits.length; i++) {
    checkpoint();
    result = ring.mul(result, result);
    if (bits[i] === "1") result = ring.mul(result, base);
  }
  return result;
}

/** Combines a list along a balanced tree, so that the operands of each step have like sizes. */
export function foldBalanced<T>(items: readonly T[], empty: T, combine: (a: T, b: T) => T): T {
  if (!Array.isArray(items) || typeof combine !== "function")
    throw new InputError("expected a list, and a function that combines two items");
  const fold = (from: number, to: number): T => {
    if (to - from === 1) return items[from];
    if (to - from > 8) checkpoint();
    const middle = (from + to) >> 1;
    return combine(fold(from, middle), fold(middle, to));
  };
  return items.length === 0 ? empty : fold(0, items.length);
}

/** The product of a list, along a balanced tree. */
export function ringProduct<T>(ring: Pick<Ring<T>, "one" | "mul">, factors: readonly T[]): T {
  checkList(ring, factors);
  return foldBalanced(factors, ring.one, (a, b) => ring.mul(a, b));
}
