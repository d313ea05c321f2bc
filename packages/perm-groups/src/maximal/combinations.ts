import { checkpoint, LimitError } from "@galoisjs/polys";

/** The most classes that one chief factor, or one prime's central factors, may give. */
const MAX_CLASSES = 2 ** 20;

/** All vectors of a length over GF(p), zero first. Each is valid until the next is drawn. */
export function* combinations(length: number, p: number): Generator<readonly number[]> {
  if (p ** length > MAX_CLASSES) {
    throw new LimitError(
      `the group has ${p}^${length} or more classes of maximal subgroups, past the limit of ${MAX_CLASSES}`,
    );
  }
  const digits = new Array<number>(length).fill(0);
  for (let at = 0; at < length || at === 0; ) {
    checkpoint();
    yield digits;
    if (length === 0) return;
    for (at = 0; at < length && ++digits[at] === p; at++) digits[at] = 0;
  }
}
