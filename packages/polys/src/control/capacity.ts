// The language puts no bound on a bigint, but each engine does.
import { InputError, LimitError } from "../errors.js";

/** Firefox and Safari stop here. */
const LEAST_CAPACITY = 2 ** 20;
/** Node and Chromium stop here. */
const GREATEST_CAPACITY = 2 ** 30;
/** Engines count whole words, and set one or two aside for carries before they know of any. */
const MARGIN = 256;

let capacity: number | undefined;

function measureCapacity(): number {
  try {
    return 1n << BigInt(2 * LEAST_CAPACITY) > 0n ? GREATEST_CAPACITY : LEAST_CAPACITY;
  } catch {
    return LEAST_CAPACITY;
  }
}

/** Whether this engine can work with a bigint of so many bits. */
export function fitsBigint(bits: number): boolean {
  if (bits + MARGIN <= LEAST_CAPACITY) return true;
  capacity ??= measureCapacity();
  return bits + MARGIN <= capacity;
}

/** Runs `work`, and reports a bigint that is too large for the engine as a `LimitError`. */
export function withinCapacity<T>(work: () => T): T {
  if (typeof work !== "function") throw new InputError("expected a function to run");
  try {
    return work();
  } catch (error) {
    const isTooLarge =
      error instanceof RangeError &&
      /bigint.*(size exceeded|too large|too big)/i.test(error.message);
    if (!isTooLarge) throw error;
    throw new LimitError(
      "an integer in this computation is larger than this JavaScript engine allows: a bigint has " +
        "at most 2^20 bits in Firefox and Safari, and 2^30 in Node and Chromium",
      { cause: error },
    );
  }
}
