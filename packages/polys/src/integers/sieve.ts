/** Entry n is 1 for a prime n and 0 for any other, up to `last`. */
export function sieve(last: number): Uint8Array {
  const isPrime = new Uint8Array(last + 1).fill(1, 2);
  for (let p = 2; p * p <= last; p++) {
    if (isPrime[p]) for (let n = p * p; n <= last; n += p) isPrime[n] = 0;
  }
  return isPrime;
}
