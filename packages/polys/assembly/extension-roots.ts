// A root in F = GF(p^d) of a polynomial that is irreducible over GF(p).
//
// A coefficient in F takes 2d - 1 words, the last d - 1 of them zero, so that a sum of products in
// F is a run of plain convolutions. Lengths count coefficients.
import { allocate, allocateRows, at, clear, copy, get, mark, put, release, spend } from "./arena";
import { convolve, minus, p, plus, randomResidue, times, trim } from "./prime-field";
import { ResidueRing } from "./residue-ring";

let field: ResidueRing = changetype<ResidueRing>(0);
let d = 1;
let stride = 1;
let sum: usize = 0;

function allocatePolynomial(length: i32): usize {
  return at(allocateRows(length + 1, stride), stride);
}

function term(a: usize, index: i32): usize {
  return at(a, index * stride);
}

/** `sum` = the sum of a[t] * b[-t] for t < count. */
function convolveTerms(a: usize, b: usize, count: i32): void {
  const words = max(0, (count - 1) * stride + d);
  for (let u = 0; u < stride; u++) put(sum, u, convolve(a, at(b, u), words));
  field.takeRemainder(sum, sum, stride);
}

function subtractSum(a: usize): void {
  for (let i = 0; i < d; i++) put(a, i, minus(get(a, i), get(sum, i)));
}

function trimTerms(a: usize, length: i32): i32 {
  while (length > 0 && trim(term(a, length - 1), d) === 0) length--;
  return length;
}

/** As `divide`, for a monic g. */
function divideTerms(a: usize, la: i32, g: usize, lg: i32): i32 {
  if (la < lg) return trimTerms(a, la);
  const n = lg - 1;
  const lq = la - n;
  spend(<i64>(n * stride) * (lq * stride));
  for (let i = lq - 2; i >= 0; i--) {
    convolveTerms(term(a, n + i + 1), term(g, n - 1), min(n, lq - 1 - i));
    subtractSum(term(a, n + i));
  }
  for (let k = 0; k < n; k++) {
    convolveTerms(term(a, n), term(g, k), min(k + 1, lq));
    subtractSum(term(a, k));
  }
  return trimTerms(a, n);
}

/** a = a * b modulo the monic h, where a and b have lh - 1 coefficients. */
function multiplyModulo(a: usize, b: usize, h: usize, lh: i32, product: usize): void {
  const n = lh - 1;
  for (let k = 0; k < 2 * n - 1; k++) {
    const first = max(0, k - n + 1);
    convolveTerms(term(a, first), term(b, k - first), min(k + 1, n) - first);
    copy(term(product, k), sum, d);
  }
  divideTerms(product, 2 * n - 1, h, lh);
  copy(a, product, n * stride);
}

/** Leaves the gcd in the monic a, and gives its length. Destroys b. */
function gcdTerms(a: usize, la: i32, b: usize, lb: i32): i32 {
  const out = a;
  while (lb > 1) {
    copy(sum, term(b, lb - 1), d);
    field.invert(sum);
    for (let i = 0; i < lb; i++) field.multiply(term(b, i), term(b, i), sum);
    const rest = a;
    const length = divideTerms(a, la, b, lb);
    a = b;
    la = lb;
    b = rest;
    lb = length;
  }
  if (lb === 1) return 1;
  copy(out, a, la * stride);
  return la;
}

/** A polynomial whose value at each root r is c + Tr(b * r), in GF(p), for random b and c. */
function randomTrace(out: usize, source: ResidueRing): void {
  const marked = mark();
  const power = source.generator();
  const b = allocate(d);
  for (let i = 0; i < d; i++) put(b, i, randomResidue());
  clear(out, source.degree * stride);
  put(out, 0, randomResidue());
  for (let j = 0; j < d; j++) {
    for (let k = 0; k < source.degree; k++) {
      const c = term(out, k);
      for (let i = 0; i < d; i++) put(c, i, plus(get(c, i), times(get(power, k), get(b, i))));
    }
    source.frobenius(power);
    field.frobenius(b);
  }
  release(marked);
}

/** Writes one root of the monic irreducible g, whose degree n divides the degree of `target`. */
export function findRoot(root: usize, g: usize, n: i32, target: ResidueRing): void {
  const marked = mark();
  field = target;
  d = target.degree;
  stride = 2 * d - 1;
  sum = allocate(stride);
  const source = ResidueRing.create(g, n);
  source.prepareFrobenius();
  const h = allocatePolynomial(n + 1);
  const trace = allocatePolynomial(n);
  const power = allocatePolynomial(n);
  const product = allocatePolynomial(2 * n);
  let length = n + 1;
  for (let k = 0; k <= n; k++) put(term(h, k), 0, get(g, k));
  while (length > 2) {
    randomTrace(trace, source);
    divideTerms(trace, n, h, length);
    copy(power, trace, (length - 1) * stride);
    for (let bit = 30 - clz(p >> 1); bit >= 0; bit--) {
      multiplyModulo(power, power, h, length, product);
      if ((p >> (bit + 1)) & 1) multiplyModulo(power, trace, h, length, product);
    }
    put(power, 0, minus(get(power, 0), 1));
    copy(product, h, length * stride);
    const part = gcdTerms(product, length, power, trimTerms(power, length - 1));
    if (part === 1 || part === length) continue;
    if (2 * part <= length + 1) {
      copy(h, product, part * stride);
      length = part;
    } else {
      divideTerms(h, length, product, part);
      length -= part - 1;
      copy(h, term(h, part - 1), length * stride);
    }
  }
  for (let i = 0; i < d; i++) put(root, i, minus(0, get(h, i)));
  release(marked);
}
