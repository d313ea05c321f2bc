// Products and quotients of a polynomial by linear factors, over the unramified ring.
import { at } from "./arena";
import { readBinary, writeBinary } from "./binary";
import { allocateCoefficients } from "./digits";
import { accumulateScaled, d, element, multiplyElements } from "./unramified";

/**
 * Multiplies a power series of `length` terms by 1 + a z, or divides it by 1 - a z, for each of
 * `count` elements a. `numbers` holds the number 1, the `given` terms that are not zero, and the a.
 */
export function applyLinearFactors(
  numbers: usize,
  given: i32,
  count: i32,
  length: i32,
  divide: bool,
  out: usize,
  words: i32,
  topBase: i32,
): void {
  const one = allocateCoefficients(1);
  const series = allocateCoefficients(length * d);
  const factors = allocateCoefficients(count * d);
  readBinary(one, numbers, words, 1);
  readBinary(series, at(numbers, words), words, given * d);
  readBinary(factors, at(numbers, (1 + given * d) * words), words, count * d);
  for (let i = 0; i < count; i++) {
    const last = divide ? length - 1 : given + i;
    for (let step = 1; step <= last; step++) {
      const j = divide ? step : last + 1 - step;
      accumulateScaled(one, element(series, j));
      multiplyElements(element(series, j), element(factors, i), element(series, j - 1));
    }
  }
  writeBinary(out, series, words, length * d, topBase);
}
