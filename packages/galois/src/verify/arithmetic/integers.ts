export const abs = (n: bigint): bigint => (n < 0n ? -n : n);
export const max = (a: bigint, b: bigint): bigint => (a > b ? a : b);

/** For a positive divisor and a dividend that is not negative. */
export const divideUp = (a: bigint, b: bigint): bigint => (a + b - 1n) / b;

/** In [0, modulus). */
export function mod(n: bigint, modulus: bigint): bigint {
  const rest = n % modulus;
  return rest < 0n ? rest + modulus : rest;
}

/** In (-modulus/2, modulus/2]. */
export function centred(n: bigint, modulus: bigint): bigint {
  const rest = mod(n, modulus);
  return 2n * rest > modulus ? rest - modulus : rest;
}

/** The least b with |n| < 2^b. */
export function bitLength(n: bigint): bigint {
  const hex = abs(n).toString(16);
  return BigInt(4 * hex.length + 28 - Math.clz32(Number.parseInt(hex[0], 16)));
}

/** The largest absolute value. */
export const height = (list: readonly bigint[]): bigint =>
  list.reduce((most, c) => max(most, abs(c)), 0n);

/** The sum of the absolute values. */
export const norm = (list: readonly bigint[]): bigint => list.reduce((sum, c) => sum + abs(c), 0n);

/** The floor of the square root, by Newton's method from just above it. */
export function squareRoot(n: bigint): bigint {
  if (n < 16n) return n < 1n ? 0n : n < 4n ? 1n : n < 9n ? 2n : 3n;
  const shift = bitLength(n) / 4n;
  let root = (squareRoot(n >> (2n * shift)) + 1n) << shift;
  while (root * root > n) root = (root + n / root) >> 1n;
  return root;
}

/** The inverse of a unit modulo `modulus`, by Euclid's algorithm. */
export function inverseMod(unit: bigint, modulus: bigint): bigint {
  let [a, b, x, y] = [modulus, mod(unit, modulus), 0n, 1n];
  while (b !== 0n) [a, b, x, y] = [b, a % b, y, x - (a / b) * y];
  if (a !== 1n) throw new Error("the checker divided by a number that is not a unit");
  return mod(x, modulus);
}

/** The distinct prime factors of a small number. */
export function primeFactors(n: number): number[] {
  const primes: number[] = [];
  let rest = n;
  for (let p = 2; p * p <= rest; p++) {
    if (rest % p === 0) primes.push(p);
    while (rest % p === 0) rest /= p;
  }
  return rest > 1 ? [...primes, rest] : primes;
}

export const isPrime = (n: number): boolean => primeFactors(n)[0] === n;

/** The digits of n to a base, the lowest first. */
export function digitsOf(n: bigint, base: bigint): bigint[] {
  const digits: bigint[] = [];
  for (let rest = n; rest > 0n; rest /= base) digits.push(rest % base);
  return digits;
}

/** The value of a polynomial at 2^width. */
export function pack(f: readonly bigint[], width: number, from = 0, to = f.length): bigint {
  if (to - from <= 1) return f[from] ?? 0n;
  const half = (to - from) >> 1;
  const high = pack(f, width, from + half, to);
  return pack(f, width, from, from + half) + (high << BigInt(half * width));
}

/** The first `count` coefficients of a packed polynomial, if all are within 2^(width - 2). */
export function unpack(value: bigint, width: number, count: number, list: bigint[] = []): bigint[] {
  if (count === 1) list.push(BigInt.asIntN(width, value));
  if (count <= 1) return list;
  const half = count >> 1;
  const low = BigInt.asIntN(half * width, value);
  unpack(low, width, half, list);
  return unpack((value - low) >> BigInt(half * width), width, count - half, list);
}

/** From this length on, one product of packed integers is faster than the many small ones. */
const PACKED_LENGTH = 14;

/** The first `length` coefficients of the product of two polynomials over Z. */
export function convolve(f: readonly bigint[], g: readonly bigint[], length: number): bigint[] {
  const shorter = Math.min(f.length, g.length);
  if (shorter < PACKED_LENGTH) {
    const product = new Array<bigint>(length).fill(0n);
    for (let i = 0; i < f.length; i++) {
      if (f[i] === 0n) continue;
      for (let j = 0; j < g.length && i + j < length; j++) product[i + j] += f[i] * g[j];
    }
    return product;
  }
  try {
    const width = 2 + Number(bitLength(BigInt(shorter) * (height(f) + 1n) * (height(g) + 1n)));
    return unpack(pack(f, width) * pack(g, width), width, length);
  } catch (error) {
    // Some engines cap the size of an integer. The halves of the longer factor may fit.
    if (!(error instanceof RangeError)) throw error;
    const [long, short] = f.length > g.length ? [f, g] : [g, f];
    const half = long.length >> 1;
    const high = convolve(long.slice(half), short, Math.max(0, length - half));
    return convolve(long.slice(0, half), short, length).map((c, i) => c + (high[i - half] ?? 0n));
  }
}
