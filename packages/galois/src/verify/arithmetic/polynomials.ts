import { checkpoint } from "@galoisjs/polys";

/** A commutative ring, on values that never change. */
export interface Ring<T> {
  readonly zero: T;
  readonly one: T;
  add(a: T, b: T): T;
  sub(a: T, b: T): T;
  mul(a: T, b: T): T;
  isZero(a: T): boolean;
  fromInteger(n: bigint): T;
  /** A faster `product`. */
  convolve?(f: readonly T[], g: readonly T[], length: number): T[];
}

/** Coefficients from the constant term up. Only `trim` drops zeros at the top. */
export type List<T> = readonly T[];

/** To this length of the shorter factor, or of a divisor, the schoolbook method is the fastest. */
const SHORT = 5;

export const areEqual = <T>(ring: Ring<T>, a: T, b: T): boolean => ring.isZero(ring.sub(a, b));

export const trim = <T>(ring: Ring<T>, f: List<T>): T[] =>
  f.slice(0, f.findLastIndex((c) => !ring.isZero(c)) + 1);

/** Cut off, or filled with zeros. */
export function toLength<T>(ring: Ring<T>, f: List<T>, length: number): T[] {
  const list = f.slice(0, length);
  while (list.length < length) list.push(ring.zero);
  return list;
}

export function power<T>(ring: Ring<T>, base: T, exponent: bigint): T {
  if (exponent <= 1n) return exponent === 1n ? base : ring.one;
  const half = power(ring, base, exponent >> 1n);
  const square = ring.mul(half, half);
  checkpoint();
  return exponent & 1n ? ring.mul(square, base) : square;
}

/** a^0 to a^(count - 1). */
export function powers<T>(ring: Ring<T>, a: T, count: number): T[] {
  const list = [ring.one];
  while (list.length < count) list.push(ring.mul(list[list.length - 1], a));
  return list;
}

export function evaluate<T>(ring: Ring<T>, f: List<T>, point: T): T {
  let value = f.at(-1) ?? ring.zero;
  for (let i = f.length - 2; i >= 0; i--) value = ring.add(ring.mul(value, point), f[i]);
  checkpoint();
  return value;
}

export const derivative = <T>(ring: Ring<T>, f: List<T>): T[] =>
  f.slice(1).map((c, i) => ring.mul(ring.fromInteger(BigInt(i + 1)), c));

/** The first `length` coefficients of f g. */
export function product<T>(
  ring: Ring<T>,
  f: List<T>,
  g: List<T>,
  length = Math.max(0, f.length + g.length - 1),
): T[] {
  checkpoint();
  if (ring.convolve && Math.min(f.length, g.length) > SHORT) return ring.convolve(f, g, length);
  const result = new Array<T>(length).fill(ring.zero);
  for (let i = 0; i < f.length; i++) {
    if (ring.isZero(f[i])) continue;
    for (let j = 0; j < g.length && i + j < length; j++) {
      result[i + j] = ring.add(result[i + j], ring.mul(f[i], g[j]));
    }
  }
  return result;
}

export function productOfAll<T>(ring: Ring<T>, factors: readonly List<T>[]): List<T> {
  if (factors.length <= 1) return factors[0] ?? [ring.one];
  const half = factors.length >> 1;
  const low = productOfAll(ring, factors.slice(0, half));
  return product(ring, low, productOfAll(ring, factors.slice(half)));
}

/** x - root. */
export const linear = <T>(ring: Ring<T>, root: T): T[] => [ring.sub(ring.zero, root), ring.one];

export const fromRoots = <T>(ring: Ring<T>, roots: List<T>): List<T> =>
  productOfAll(
    ring,
    roots.map((root) => linear(ring, root)),
  );

/** The monic polynomial whose roots are `scale` times those of the monic f. */
export function scaleRoots<T>(ring: Ring<T>, f: List<T>, scale: T): T[] {
  const factors = powers(ring, scale, f.length).reverse();
  return f.map((c, i) => ring.mul(c, factors[i]));
}

/** f(x - c), whose roots are c more than those of f. */
export function shiftRoots<T>(ring: Ring<T>, f: List<T>, c: T): List<T> {
  if (ring.isZero(c)) return f;
  // The j-th is (x - c)^(2^j).
  const squares = [linear(ring, c)];
  const shifted = (g: List<T>): List<T> => {
    if (g.length <= 1) return g;
    const j = 31 - Math.clz32(g.length - 1);
    for (let i = squares.length; i <= j; i++)
      squares.push(product(ring, squares[i - 1], squares[i - 1]));
    const low = shifted(g.slice(0, 1 << j));
    const high = product(ring, squares[j], shifted(g.slice(1 << j)));
    return high.map((a, i) => (i < low.length ? ring.add(a, low[i]) : a));
  };
  return shifted(f);
}

/** The first `length` terms of 1/f, for a series that starts with 1, by Newton's method. */
export function reciprocal<T>(ring: Ring<T>, f: List<T>, length: number): T[] {
  if (length <= 1) return [ring.one];
  const half = reciprocal(ring, f, (length + 1) >> 1);
  const error = product(ring, f.slice(0, length), half, length).slice(half.length);
  const correction = product(ring, error, half, error.length);
  return [...half, ...correction.map((c) => ring.sub(ring.zero, c))];
}

/** Division by the monic g. The remainder is one shorter than g. */
export function divisionBy<T>(
  ring: Ring<T>,
  g: List<T>,
): (f: List<T>) => { quotient: T[]; remainder: () => T[] } {
  const n = g.length - 1;
  let inverse: T[] = [];
  return (f) => {
    const length = Math.max(0, f.length - n);
    const top = f.slice(n).reverse();
    let quotient = top;
    if (ring.convolve && Math.min(n, length) > 4 * SHORT) {
      if (inverse.length < length) inverse = reciprocal(ring, g.toReversed(), length);
      quotient = product(ring, top, inverse.slice(0, length), length);
    } else {
      for (let i = 0; i < length; i++) {
        for (let j = 1; j <= n && i + j < length; j++)
          top[i + j] = ring.sub(top[i + j], ring.mul(top[i], g[n - j]));
      }
    }
    quotient.reverse();
    const remainder = (): T[] =>
      product(ring, quotient, g, n).map((c, i) => ring.sub(f[i] ?? ring.zero, c));
    return { quotient, remainder };
  };
}

/** The discriminant of a monic f without repeated roots, by Collins's subresultants. */
export function discriminant<T>(ring: Ring<T>, f: List<T>, divide: (a: T, b: T) => T): T {
  const raised = (a: T, exponent: number): T => power(ring, a, BigInt(exponent));
  let [a, b] = [f, trim(ring, derivative(ring, f))];
  let [g, h] = [ring.one, ring.one];
  let isNegative = (f.length - 1) % 4 >= 2;
  while (b.length > 1) {
    const gap = a.length - b.length;
    const lead = b[b.length - 1];
    if (a.length % 2 === 0 && b.length % 2 === 0) isNegative = !isNegative;
    let rest = a;
    for (let k = gap; k >= 0; k--) {
      checkpoint();
      const top = rest[rest.length - 1];
      rest = rest
        .slice(0, -1)
        .map((c, i) => ring.sub(ring.mul(lead, c), ring.mul(top, b[i - k] ?? ring.zero)));
    }
    const divisor = ring.mul(g, raised(h, gap));
    [a, b] = [b, trim(ring, rest).map((c) => divide(c, divisor))];
    [g, h] = [lead, divide(raised(lead, gap), raised(h, gap - 1))];
  }
  const resultant = divide(raised(b[0] ?? ring.zero, a.length - 1), raised(h, a.length - 2));
  return isNegative ? ring.sub(ring.zero, resultant) : resultant;
}
