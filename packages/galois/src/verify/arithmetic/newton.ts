import { derivative, evaluate, type List, type Ring } from "./polynomials.js";

/** A complete local ring, modulo some power of its uniformiser. */
export interface Truncation<E> {
  readonly ring: Ring<E>;
  /** An element of any other precision, cut off or filled with zeros. */
  fit(value: E): E;
}

/**
 * A root of a polynomial to any number of digits, by Newton's method from a simple root to one
 * digit. `invert` inverts in the residue field. Each new precision is confirmed by substitution.
 */
export function liftRoot<E>(
  at: (digits: number) => Truncation<E>,
  polynomialAt: (digits: number) => List<E>,
  residue: E,
  invert: (unit: E) => E,
): (digits: number) => E {
  let root = { digits: 1, value: residue };
  let overSlope: typeof root | undefined;
  const slopeTo = (digits: number): E => {
    const { ring } = at(digits);
    return evaluate(ring, derivative(ring, polynomialAt(digits)), rootTo(digits));
  };
  const overSlopeTo = (digits: number): E => {
    const { ring, fit } = at(digits);
    overSlope ??= { digits: 1, value: invert(slopeTo(1)) };
    if (overSlope.digits < digits) {
      const w = fit(overSlopeTo((digits + 1) >> 1));
      const error = ring.sub(ring.mul(w, slopeTo(digits)), ring.one);
      overSlope = { digits, value: ring.sub(w, ring.mul(w, error)) };
    }
    return fit(overSlope.value);
  };
  const rootTo = (digits: number): E => {
    const { ring, fit } = at(digits);
    if (root.digits < digits) {
      const half = (digits + 1) >> 1;
      const [x, w] = [fit(rootTo(half)), fit(overSlopeTo(half))];
      root = { digits, value: ring.sub(x, ring.mul(evaluate(ring, polynomialAt(digits), x), w)) };
    }
    return fit(root.value);
  };
  return (digits) => {
    const { ring } = at(digits);
    const isNew = root.digits < digits;
    const value = rootTo(digits);
    if (isNew && !ring.isZero(evaluate(ring, polynomialAt(digits), value)))
      throw new Error("the checker lifted a root wrongly");
    return value;
  };
}

/** A function that works out each of its values once. What it keeps goes when it does. */
export function remembering<K, V>(work: (key: K) => V): (key: K) => V {
  const known = new Map<K, V>();
  return (key) => {
    const value = known.get(key) ?? work(key);
    known.set(key, value);
    return value;
  };
}
