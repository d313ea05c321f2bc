import { convolve, mod } from "./integers.js";
import { divisionBy, type List, product, type Ring, toLength } from "./polynomials.js";

export type Coordinates = readonly bigint[];

export const integers: Ring<bigint> = {
  zero: 0n,
  one: 1n,
  add: (a, b) => a + b,
  sub: (a, b) => a - b,
  mul: (a, b) => a * b,
  isZero: (a) => a === 0n,
  fromInteger: (n) => n,
  convolve,
};

/** Z/n. */
export function modulo(n: bigint): Ring<bigint> {
  return {
    ...integers,
    add: (a, b) => (a + b < n ? a + b : a + b - n),
    sub: (a, b) => (a < b ? a - b + n : a - b),
    mul: (a, b) => (a * b) % n,
    fromInteger: (a) => mod(a, n),
    convolve: (f, g, length) => convolve(f, g, length).map((c) => c % n),
  };
}

/** Lists of `size` elements of `base`. `fold` brings a product, formed over `wide`, to that size. */
function algebra<T>(
  base: Ring<T>,
  size: number,
  wide: Ring<T>,
  fold: (product: T[]) => List<T>,
): Ring<List<T>> {
  const stride = 2 * size - 1;
  const spread = (f: readonly List<T>[]): T[] => {
    const flat = new Array<T>(f.length * stride - size + 1).fill(base.zero);
    for (let i = 0; i < f.length; i++)
      for (let j = 0; j < size; j++) flat[i * stride + j] = f[i][j];
    return flat;
  };
  return {
    zero: toLength(base, [], size),
    one: toLength(base, [base.one], size),
    add: (a, b) => a.map((c, i) => base.add(c, b[i])),
    sub: (a, b) => a.map((c, i) => base.sub(c, b[i])),
    mul: (a, b) => fold(product(wide, a, b)),
    isZero: (a) => a.every(base.isZero),
    fromInteger: (n) => toLength(base, [base.fromInteger(n)], size),
    convolve(f, g, length) {
      const flat = product(wide, spread(f), spread(g), length * stride);
      return Array.from({ length }, (_, k) => fold(flat.slice(k * stride, (k + 1) * stride)));
    },
  };
}

/** (Z/n)[y]/(m), for a monic m with small coefficients. */
export function extension(n: bigint, m: Coordinates): Ring<Coordinates> {
  const d = m.length - 1;
  const terms = m.flatMap((c, j) => (c !== 0n && j < d ? j : []));
  const fold = (list: bigint[]): Coordinates => {
    for (let k = d - 2; k >= 0; k--) {
      const top = list[k + d];
      if (top !== 0n) for (const j of terms) list[k + j] -= top * m[j];
    }
    const reduced: bigint[] = [];
    for (let i = 0; i < d; i++) reduced.push(mod(list[i], n));
    return reduced;
  };
  const mul = (a: Coordinates, b: Coordinates): Coordinates => fold(convolve(a, b, 2 * d - 1));
  return { ...algebra(modulo(n), d, integers, fold), mul };
}

/** base[x]/(f), for a monic f of positive degree. */
export function quotient<T>(base: Ring<T>, f: List<T>): Ring<List<T>> {
  const divide = divisionBy(base, f);
  return algebra(base, f.length - 1, base, (list) => divide(list).remainder());
}

/** base[s]/(s^terms). */
export function series<T>(base: Ring<T>, terms: number): Ring<List<T>> {
  const mul = (a: List<T>, b: List<T>): T[] => product(base, a, b, terms);
  return { ...algebra(base, terms, base, (list) => list.slice(0, terms)), mul };
}

/** The linear map that takes the j-th unit vector to `images[j]`, modulo n. */
export function linearMap(n: bigint, images: readonly Coordinates[]): (a: Coordinates) => bigint[] {
  return (a) => a.map((_, i) => a.reduce((sum, c, j) => sum + c * images[j][i], 0n) % n);
}
