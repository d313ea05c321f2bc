// The arithmetic of src/rings/evaluation/values.ts: lists of values in GF(p)[z]/Φm, one for each
// point, and their spans. A value is `size` = φ(m) residues. The caller lays out the memory.
//
// Range: p < 2^26, so that two products of residues add up exactly in a double; longer sums are
// reduced as `budget` says. m <= 64, so the coefficients of Φm are 0, 1 and -1, and a point has at most
// 64 exponents below m, as a monomial has, so their dot product fits 32 bits. workspace.ts and
// values.ts in src/rings/evaluation check these.
import { budget, entry, residue, setEntry } from "./residues";

export { setPrime } from "./residues";
export { addToSpan, openSpan, spanBytes, tagOf } from "./span";

/** One value, before it is reduced by Φm. */
const TERMS = memory.data(8 * 64, 16);

export function heap(): usize {
  return (__heap_base + 15) & ~15;
}

/**
 * Adds the sum of `count` monomials to the values at `out`. A monomial and a point are both `used`
 * exponents of 32 bits.
 */
export function addMonomials(
  monomials: usize,
  count: usize,
  points: usize,
  pointCount: usize,
  used: usize,
  m: u32,
  modulus: usize,
  size: usize,
  out: usize,
): void {
  for (let k: usize = 0; k < pointCount; k++, points += 4 * used, out += 4 * size) {
    for (let i: usize = 0; i < m; i++) store<f64>(TERMS + 8 * i, 0);
    for (let at = monomials; at < monomials + 4 * used * count; at += 4 * used) {
      let e: u32 = 0;
      for (let i: usize = 0; i < 4 * used; i += 4) e += load<u32>(at + i) * load<u32>(points + i);
      const term = TERMS + 8 * <usize>(e % m);
      store<f64>(term, load<f64>(term) + 1);
    }
    for (let i = <usize>m - 1; i >= size; i--) {
      const top = residue(load<f64>(TERMS + 8 * i));
      for (let j: usize = 0; j < size; j++) {
        const term = TERMS + 8 * (i - size + j);
        store<f64>(term, load<f64>(term) - top * entry(modulus, j));
      }
    }
    for (let j: usize = 0; j < size; j++)
      setEntry(out, j, entry(out, j) + load<f64>(TERMS + 8 * j));
  }
}

/** For each point, the matrix whose column i is z^i times the value. */
export function matricesOf(
  f: usize,
  pointCount: usize,
  modulus: usize,
  size: usize,
  out: usize,
): void {
  for (let point: usize = 0; point < pointCount; point++, f += 4 * size, out += 4 * size * size) {
    for (let k: usize = 0; k < size; k++) setEntry(out, k * size, entry(f, k));
    for (let i: usize = 1; i < size; i++) {
      const top = entry(out, (size - 1) * size + i - 1);
      for (let k: usize = 0; k < size; k++) {
        const shifted = k === 0 ? 0 : entry(out, (k - 1) * size + i - 1);
        setEntry(out, k * size + i, shifted - top * entry(modulus, k));
      }
    }
  }
}

export function multiply(
  matrices: usize,
  g: usize,
  pointCount: usize,
  size: usize,
  out: usize,
): void {
  const isShort = size <= budget;
  for (let point: usize = 0; point < pointCount; point++, g += 4 * size, out += 4 * size) {
    for (let k: usize = 0; k < size; k++, matrices += 4 * size) {
      let sum: f64 = 0;
      for (let i: usize = 0; i < size; i++) {
        sum += entry(matrices, i) * entry(g, i);
        if (!isShort) sum = residue(sum);
      }
      setEntry(out, k, sum);
    }
  }
}
