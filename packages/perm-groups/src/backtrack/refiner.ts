/**
 * One side of a search for permutations g that carry a left structure to a right one. Points bear
 * 32-bit colours, and every step keeps this true for each solution g: the right colour of i^g is
 * the left colour of i. Colours are hashes, so a collision costs time and never a solution.
 */
export interface Refiner {
  /** Adds to `sums[i]` a hash of how point i stands to the coloured points. Rounds count from 0. */
  refine?(colours: Int32Array, sums: Int32Array, round: number): void;
  /** Whether round 0 is only a quick look, so that another must follow whatever it finds. */
  readonly glances?: boolean;
  /**
   * The refiner for the solutions that take `from[k]` to `to[k]`, or null if there are none. It may
   * recolour points. The root of a search calls it with no points; on the left, `to` is `from`.
   */
  fix?(from: readonly number[], to: readonly number[], colours: Int32Array): Refiner | null;
}

export function mix(value: number): number {
  const a = Math.imul(value ^ (value >>> 15), 0x2c1b3c6d);
  const b = Math.imul(a ^ (a >>> 13), 0x297a2d39);
  return b ^ (b >>> 16);
}

/** A hash of an ordered pair. */
export function mixPair(a: number, b: number): number {
  return mix((Math.imul(a, 0x3779b9b1) + mix((b + 0x51ed270b) | 0)) | 0);
}
