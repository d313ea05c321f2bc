// Hensel lifting of each factor g of f on its own: g += (f mod g) / (f div g), modulo g.
import { allocate, at, clear, copy, get, mark, put, release, spend } from "./arena";
import { readBinary, writeBinary } from "./binary";
import {
  accumulate,
  accumulator,
  addCoefficients,
  allocateCoefficients,
  base,
  carry,
  coefficient,
  copyCoefficients,
  digits,
  setPrecision,
  setResidues,
  stride,
} from "./digits";
import { accumulateKaratsuba } from "./karatsuba";
import { divide, invert, minus, multiply, p, times } from "./prime-field";

let scratch: usize = 0;

/** Divides by a monic g of degree n: the remainder is left in a, and the quotient from a[n] on. */
function divideCoefficients(a: usize, la: i32, g: usize, n: i32): void {
  for (let k = la - 2; k >= 0; k--) {
    const first = max(k + 1, n);
    const count = min(k + n, la - 1) - first + 1;
    if (count <= 0) continue;
    accumulate(accumulator(0), coefficient(a, first), coefficient(g, k + n - first), count, digits);
    carry(scratch, 0);
    addCoefficients(coefficient(a, k), coefficient(a, k), scratch, -1, 1);
    spend(<i64>count * digits * digits);
  }
}

/** a = a * b modulo g; a has room for the product. */
function multiplyModulo(a: usize, b: usize, g: usize, n: i32): void {
  accumulateKaratsuba(accumulator(0), a, b, n, base >> 1);
  for (let k = 0; k < 2 * n - 1; k++) carry(coefficient(a, k), k);
  divideCoefficients(a, 2 * n - 1, g, n);
}

/** The inverse of f/g modulo g and p, by the extended Euclidean algorithm. */
function inverseOfCofactor(f: usize, length: i32, g: usize, n: i32): usize {
  let a = allocate(n + 1);
  let b = allocate(length);
  let s = allocate(n + 1);
  let t = allocate(n + 1);
  const product = allocate(2 * n + 1);
  for (let i = 0; i < length; i++) put(b, i, ((get(coefficient(f, i), 0) % p) + p) % p);
  divide(b, length, g, n + 1);
  b = at(b, n);
  copy(a, g, n + 1);
  put(t, 0, 1);
  let la = n + 1;
  let lb = divide(b, length - n, g, n + 1);
  while (lb > 1) {
    const rest = divide(a, la, b, lb);
    const terms = multiply(product, at(a, lb - 1), la - lb + 1, t, n + 2 - la);
    for (let i = 0; i < terms; i++) put(s, i, minus(get(s, i), get(product, i)));
    const remainder = a;
    const cofactor = s;
    a = b;
    la = lb;
    b = remainder;
    lb = rest;
    s = t;
    t = cofactor;
  }
  const scale = invert(get(b, 0));
  for (let i = 0; i < n; i++) put(t, i, times(get(t, i), scale));
  return t;
}

/** Lifts monic factors modulo p, laid end to end, and writes them without their leading 1. */
export function liftFactors(
  numbers: usize,
  length: i32,
  factors: usize,
  degrees: usize,
  count: i32,
  precision: i32,
  out: usize,
  words: i32,
  topBase: i32,
): void {
  const f = allocateCoefficients(length);
  readBinary(f, numbers, words, length);
  scratch = allocateCoefficients(1);
  for (let i = 0; i < count; i++) {
    const marked = mark();
    const n = get(degrees, i);
    const work = allocateCoefficients(2 * length);
    const g = allocateCoefficients(n);
    const inverse = allocateCoefficients(n);
    const value = allocateCoefficients(2 * n);
    setResidues(g, factors, n);
    setResidues(inverse, inverseOfCofactor(f, length, factors, n), n);
    let known = 1;
    for (let halvings = 31 - clz(precision - 1); halvings >= 0; halvings--) {
      const wanted = ((precision - 1) >> halvings) + 1;
      setPrecision(wanted);
      copyCoefficients(work, f, length);
      divideCoefficients(work, length, g, n);
      if (known > 1) {
        setPrecision(known);
        const cofactor = coefficient(work, n);
        divideCoefficients(cofactor, length - n, g, n);
        clear(value, n * stride);
        copyCoefficients(value, cofactor, min(n, length - n));
        multiplyModulo(value, inverse, g, n);
        multiplyModulo(value, inverse, g, n);
        addCoefficients(value, inverse, value, -1, n);
        addCoefficients(inverse, inverse, value, 1, n);
        setPrecision(wanted);
      }
      multiplyModulo(work, inverse, g, n);
      addCoefficients(g, g, work, 1, n);
      known = wanted;
    }
    writeBinary(out, g, words, n, topBase);
    out = at(out, n * words);
    factors = at(factors, n + 1);
    release(marked);
  }
}
