// Newton's method for the roots of a polynomial over Z in an unramified ring.
import { allocate, at, copy, get, mark, put, release } from "./arena";
import { readBinary, writeBinary } from "./binary";
import {
  accumulate,
  accumulator,
  addCoefficients,
  allocateCoefficients,
  carry,
  coefficient,
  copyCoefficients,
  setPrecision,
  setResidues,
} from "./digits";
import { p, plus } from "./prime-field";
import { ResidueRing } from "./residue-ring";
import {
  accumulateScaled,
  carryElement,
  d,
  element,
  modulus,
  multiplyElements,
} from "./unramified";

function leastResidue(value: i32): i32 {
  const r = value % p;
  return r < 0 ? r + p : r;
}

/** The field GF(p)[y]/(m), for an m with any integer coefficients. */
export function residueField(m: usize, degree: i32): ResidueRing {
  const reduced = allocate(degree + 1);
  for (let i = 0; i <= degree; i++) put(reduced, i, leastResidue(get(m, i)));
  const field = ResidueRing.create(reduced, degree);
  field.prepareFrobenius();
  return field;
}

/** Fills powers[2] to powers[last] from powers[1]. */
function fillPowers(powers: usize, last: i32): void {
  for (let i = 2; i <= last; i++) {
    multiplyElements(element(powers, i), element(powers, i - 1), element(powers, 1));
  }
}

/** Horner's rule in r^block, with the blocks made of scalar multiples (Paterson and Stockmeyer). */
function evaluate(out: usize, f: usize, length: i32, powers: usize, block: i32): void {
  const top = ((length - 1) / block) * block;
  for (let start = top; start >= 0; start -= block) {
    for (let i = 0; i < min(block, length - start); i++) {
      accumulateScaled(coefficient(f, start + i), element(powers, i));
    }
    if (start === top) carryElement(out);
    else multiplyElements(out, out, element(powers, block));
  }
}

/** Lifts a simple root of f from its residue. */
function liftRoot(
  out: usize,
  f: usize,
  n: i32,
  residue: usize,
  field: ResidueRing,
  precision: i32,
): void {
  const marked = mark();
  const block = <i32>Math.ceil(Math.sqrt(n + 1));
  const derivative = allocateCoefficients(n);
  const value = allocateCoefficients(d);
  const inverse = allocateCoefficients(d);
  const powers = allocateCoefficients((block + 1) * d);
  const root = element(powers, 1);
  for (let i = 1; i <= n; i++) {
    put(value, 0, i);
    accumulate(accumulator(0), value, coefficient(f, i), 1, 1);
    carry(coefficient(derivative, i - 1), 0);
  }
  const slope = allocate(d);
  for (let i = n - 1; i >= 0; i--) {
    field.multiply(slope, slope, residue);
    put(slope, 0, plus(get(slope, 0), leastResidue(get(coefficient(derivative, i), 0))));
  }
  field.invert(slope);
  setResidues(inverse, slope, d);
  setResidues(root, residue, d);
  put(powers, 0, 1);

  let known = 1;
  for (let halvings = 31 - clz(precision - 1); halvings >= 0; halvings--) {
    const wanted = ((precision - 1) >> halvings) + 1;
    setPrecision(wanted);
    fillPowers(powers, block);
    if (known > 1) {
      setPrecision(known);
      evaluate(value, derivative, n, powers, block);
      multiplyElements(value, value, inverse);
      multiplyElements(value, value, inverse);
      addCoefficients(value, inverse, value, -1, d);
      addCoefficients(inverse, inverse, value, 1, d);
      setPrecision(wanted);
    }
    evaluate(value, f, n + 1, powers, block);
    multiplyElements(value, value, inverse);
    addCoefficients(root, root, value, -1, d);
    known = wanted;
  }
  copyCoefficients(out, root, d);
  release(marked);
}

/**
 * Lifts one root from each Frobenius orbit, and writes the whole orbits. An entry of `orbits` is
 * the orbit's size and then a residue. `numbers` holds the coefficients of f, and then of m.
 */
export function liftOrbits(
  numbers: usize,
  n: i32,
  orbits: usize,
  orbitCount: i32,
  precision: i32,
  out: usize,
  words: i32,
  topBase: i32,
): void {
  const field = residueField(modulus, d);
  const f = allocateCoefficients(n + d + 2);
  readBinary(f, numbers, words, n + d + 2);
  // Frobenius sends y to the root of m that is y^p modulo p, and is linear over Z/p^k.
  const images = allocateCoefficients((d + 1) * d);
  if (d > 1) {
    const residue = field.generator();
    field.frobenius(residue);
    put(images, 0, 1);
    liftRoot(element(images, 1), coefficient(f, n + 1), d, residue, field, precision);
    fillPowers(images, d - 1);
  }
  const root = allocateCoefficients(d);
  const residue = allocate(d);
  for (let i = 0; i < orbitCount; i++, orbits = at(orbits, d + 1)) {
    copy(residue, at(orbits, 1), d);
    liftRoot(root, f, n, residue, field, precision);
    for (let j = 0; j < get(orbits, 0); j++, out = at(out, d * words)) {
      if (j > 0) evaluate(root, root, d, images, d);
      writeBinary(out, root, words, d, topBase);
    }
  }
}
