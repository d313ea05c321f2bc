// Cantor and Zassenhaus's factoring of a squarefree polynomial over GF(p).
import { allocate, at, clear, copy, get, mark, put, release } from "./arena";
import {
  differentiate,
  divide,
  gcd,
  makeMonic,
  minus,
  p,
  plus,
  randomResidue,
  trim,
} from "./prime-field";
import { ResidueRing } from "./residue-ring";

let degreesOut: usize = 0;
let factorsOut: usize = 0;
let factorCount = 0;

/** `common` = gcd(g, a), and gives its length. Neither input changes. */
function gcdOfCopies(common: usize, g: usize, lg: i32, a: usize, la: i32): i32 {
  const marked = mark();
  const other = allocate(la);
  copy(common, g, lg);
  copy(other, a, la);
  const length = gcd(common, lg, other, trim(other, la));
  release(marked);
  return length;
}

/** Splits g, a product of irreducibles of degree d, by the quadratic character of random traces. */
function splitEqualDegree(whole: ResidueRing, g: usize, lg: i32, d: i32): void {
  const n = lg - 1;
  if (n === d) {
    copy(factorsOut, g, lg);
    factorsOut = at(factorsOut, lg);
    return;
  }
  const marked = mark();
  const ring = ResidueRing.create(g, n);
  const conjugate = allocate(whole.degree);
  const trace = allocate(whole.degree);
  const common = allocate(lg);
  let length = 1;
  while (length === 1 || length === lg) {
    clear(conjugate, whole.degree);
    for (let i = 0; i < n; i++) put(conjugate, i, randomResidue());
    copy(trace, conjugate, whole.degree);
    for (let j = 1; j < d; j++) {
      whole.frobenius(conjugate);
      for (let i = 0; i < whole.degree; i++) put(trace, i, plus(get(trace, i), get(conjugate, i)));
    }
    ring.takeRemainder(trace, trace, whole.degree);
    ring.power(conjugate, trace, p >> 1);
    put(conjugate, 0, minus(get(conjugate, 0), 1));
    length = gcdOfCopies(common, g, lg, conjugate, n);
  }
  divide(g, lg, common, length);
  splitEqualDegree(whole, common, length, d);
  splitEqualDegree(whole, at(g, length - 1), lg - length + 1, d);
  release(marked);
}

function report(whole: ResidueRing, g: usize, lg: i32, d: i32): void {
  for (let degree = d; degree < lg; degree += d) put(degreesOut, factorCount++, d);
  if (factorsOut !== 0) splitEqualDegree(whole, g, lg, d);
}

/**
 * Writes the degrees of the irreducible factors of f, ascending, and gives their number, or -1 if
 * f is not squarefree. Unless `factors` is 0, the monic factors go there, end to end. If
 * `degrees` is 0, it stops at the first factor: it gives 1 for an irreducible f, and else 2.
 */
export function factorSquarefree(f: usize, n: i32, degrees: usize, factors: usize): i32 {
  makeMonic(f, f, n + 1);
  const common = allocate(n + 1);
  const product = allocate(n + 1);
  if (gcdOfCopies(common, f, n + 1, product, differentiate(product, f, n + 1)) > 1) return -1;
  degreesOut = degrees;
  factorsOut = factors;
  factorCount = 0;

  const ring = ResidueRing.create(f, n);
  ring.prepareFrobenius();
  const power = ring.generator();
  let rest = allocate(n + 1);
  let length = n + 1;
  copy(rest, f, length);
  // A gcd costs several products, so at a high degree one gcd clears a block of degrees at once.
  const block = n < 40 ? 1 : 8;
  const differences = allocate(block * n);
  for (let first = 1, count = 0; 2 * first < length; first += count) {
    count = min(min(block, first), ((length - 1) >> 1) - first + 1);
    for (let i = 0; i < count; i++) {
      const difference = at(differences, i * n);
      ring.frobenius(power);
      copy(difference, power, n);
      put(difference, 1, minus(get(power, 1), 1));
      if (i === 0) copy(product, difference, n);
      else ring.multiply(product, product, difference);
    }
    let found = gcdOfCopies(common, rest, length, product, n);
    if (found === 1) continue;
    if (degrees === 0) return 2;
    divide(rest, length, common, found);
    rest = at(rest, found - 1);
    length -= found - 1;
    let pending = common;
    for (let i = 0; i < count - 1 && found > 1; i++) {
      const part = gcdOfCopies(product, pending, found, at(differences, i * n), n);
      divide(pending, found, product, part);
      pending = at(pending, part - 1);
      found -= part - 1;
      if (part > 1) report(ring, product, part, first + i);
    }
    if (found > 1) report(ring, pending, found, first + count - 1);
  }
  if (degrees === 0) return 1;
  if (length > 1) report(ring, rest, length, length - 1);
  return factorCount;
}
