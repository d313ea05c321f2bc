// A fingerprint is a 32-bit hash of data that conjugation in Sn does not change. Conjugate groups
// always get equal fingerprints, so a collision can cost time but never gives a wrong answer.
// Multisets are hashed by adding the hashes of their members. The tables depend on every bit of this.

/** The hash of an ordered pair of 32-bit integers. */
export function mix(a: number, b: number): number {
  let z = (Math.imul(a, 0x9e3779b1) + (b ^ (b >>> 15)) + 0x7f4a7c15) | 0;
  z = Math.imul(z ^ (z >>> 16), 0x85ebca6b);
  z = Math.imul(z ^ (z >>> 13), 0xc2b2ae35);
  return z ^ (z >>> 16);
}

export function hashMultiset(values: Iterable<number>): number {
  let sum = 0;
  for (const value of values) sum = (sum + mix(1, value)) | 0;
  return sum;
}

export function hashOrder(order: bigint): number {
  return Number(order % 2147483629n);
}
