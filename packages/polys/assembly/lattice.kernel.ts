// LLL on integer rows held exactly in doubles. The rows change only by exact unimodular steps; the
// triangular factor L of B = LQ, which steers those steps, is approximate.
//
// Range: integers below 2^53 in absolute value, and no more rows than columns, which
// src/lattice/float-lll.ts checks. `reduceRow` refuses any step that could leave that range.
import { allocate, at, get, put, spend } from "./arena";

export { begin } from "./arena";

const EXACT: f64 = 9007199254740991;

let n = 0;
let width = 0;
/** Tables of the addresses of rows. */
let basis: usize = 0;
let factor: usize = 0;
/** For each row, a bound on its entries. */
let sizes: usize = 0;

function entry(row: usize, column: i32): f64 {
  return load<f64>(at(row, 2 * column));
}

function setEntry(row: usize, column: i32, value: f64): void {
  store<f64>(at(row, 2 * column), value);
}

function rowOf(table: usize, i: i32): usize {
  return <usize>get(table, i);
}

/** a -= q * b on the columns from `first`, which is even, up to `end` or one more. */
function subtractMultiple(a: usize, b: usize, q: f64, first: i32, end: i32): void {
  const scale = f64x2.splat(q);
  for (let o = (<usize>first) << 3; o < (<usize>end) << 3; o += 16) {
    v128.store(a + o, f64x2.sub(v128.load(a + o), f64x2.mul(scale, v128.load(b + o))));
  }
}

function dot(a: usize, b: usize, first: i32): f64 {
  let even = f64x2.splat(0);
  let odd = even;
  for (let o = (<usize>(first & ~3)) << 3; o < (<usize>width) << 3; o += 32) {
    even = f64x2.add(even, f64x2.mul(v128.load(a + o), v128.load(b + o)));
    odd = f64x2.add(odd, f64x2.mul(v128.load(a + o, 16), v128.load(b + o, 16)));
  }
  even = f64x2.add(even, odd);
  return f64x2.extract_lane(even, 0) + f64x2.extract_lane(even, 1);
}

function measure(i: i32): f64 {
  let size: f64 = 0;
  for (let j = 0; j < width; j++) {
    const value = abs(entry(rowOf(basis, i), j));
    if (value > size) size = value;
  }
  setEntry(sizes, i, size);
  return size;
}

/** Householder's factorisation of the current rows. */
function triangulate(mirror: usize): void {
  for (let i = 0; i < n; i++) memory.copy(rowOf(factor, i), rowOf(basis, i), width << 3);
  for (let k = 0; k < n; k++) {
    const row = rowOf(factor, k);
    for (let j = k & ~3; j < width; j++) {
      setEntry(mirror, j, j < k ? 0 : entry(row, j));
      if (j >= k) setEntry(row, j, 0);
    }
    const norm = copysign(sqrt(dot(mirror, mirror, k)), entry(mirror, k));
    if (norm === 0) continue;
    setEntry(row, k, -norm);
    setEntry(mirror, k, entry(mirror, k) + norm);
    const scale = 1 / (norm * entry(mirror, k));
    for (let i = k + 1; i < n; i++) {
      const other = rowOf(factor, i);
      subtractMultiple(other, mirror, scale * dot(other, mirror, k), k & ~1, width);
    }
    spend(<i64>(n - k) * width);
  }
}

/** Reduces row k by row j. False if the result might not be exact. */
function reduceRow(k: i32, j: i32): bool {
  const q = nearest(entry(rowOf(factor, k), j) / entry(rowOf(factor, j), j));
  let size = entry(sizes, k) + abs(q) * entry(sizes, j);
  if (!(size < EXACT)) size = measure(k) + abs(q) * measure(j);
  if (!(size < EXACT)) return false;
  setEntry(sizes, k, size);
  subtractMultiple(rowOf(basis, k), rowOf(basis, j), q, 0, width);
  subtractMultiple(rowOf(factor, k), rowOf(factor, j), q, 0, j + 1);
  return true;
}

function exchange(table: usize, k: i32): void {
  const row = get(table, k);
  put(table, k, get(table, k - 1));
  put(table, k - 1, row);
}

/** Exchanges rows k - 1 and k, and restores the triangle by a Givens rotation. */
function swapRows(k: i32): void {
  exchange(basis, k);
  exchange(factor, k);
  const size = entry(sizes, k);
  setEntry(sizes, k, entry(sizes, k - 1));
  setEntry(sizes, k - 1, size);
  const row = rowOf(factor, k - 1);
  const x = entry(row, k - 1);
  const y = entry(row, k);
  const norm = sqrt(x * x + y * y);
  const cosine = f64x2.splat(x / norm);
  const sine = f64x2(y / norm, -y / norm);
  setEntry(row, k - 1, norm);
  setEntry(row, k, 0);
  for (let i = k; i < n; i++) {
    const address = at(rowOf(factor, i), 2 * (k - 1));
    const pair = v128.load(address);
    const crossed = v128.shuffle<f64>(pair, pair, 1, 0);
    v128.store(address, f64x2.add(f64x2.mul(cosine, pair), f64x2.mul(sine, crossed)));
  }
  spend(8 * n);
}

function sweep(delta: f64): void {
  // Far more swaps than 53 bits can need: past this, rounding errors are going round in circles.
  let allowance = <i64>n * n * 400;
  for (let k = 1; k < n; ) {
    const row = rowOf(factor, k);
    const pivot = entry(rowOf(factor, k - 1), k - 1);
    if (abs(entry(row, k - 1)) > 0.51 * abs(pivot) && !reduceRow(k, k - 1)) return;
    const x = entry(row, k - 1);
    const y = entry(row, k);
    if (x * x + y * y < delta * pivot * pivot) {
      if (allowance-- === 0) return;
      swapRows(k);
      k = max(1, k - 1);
      continue;
    }
    for (let j = k - 2; j >= 0; j--) {
      if (abs(entry(row, j)) > 0.51 * abs(entry(rowOf(factor, j), j)) && !reduceRow(k, j)) return;
    }
    k++;
  }
}

function countKept(bound: f64): i32 {
  let kept = n;
  while (kept > 0 && abs(entry(rowOf(factor, kept - 1), kept - 1)) > bound) kept--;
  return kept;
}

/**
 * The computed L is the exact factor of B + E, where each row of E is at most gamma times that of
 * B (Higham, "Accuracy and Stability of Numerical Algorithms", on Householder's QR). So |cB| is at
 * least (1 - gamma * kappa) |cL|, for kappa = sqrt(n) |L^-1 D| and D the lengths of the rows. This
 * gives twice gamma * kappa, which covers the error in kappa itself while the result is below 1.
 */
function relativeError(work: usize): f64 {
  let sum: f64 = 0;
  const lengths = allocate(2 * n);
  for (let i = 0; i < n; i++) {
    setEntry(lengths, i, dot(rowOf(basis, i), rowOf(basis, i), 0));
    memory.fill(work, 0, width << 3);
    setEntry(work, i, 1);
    for (let j = i; j >= 0; j--) {
      const z = entry(work, j) / entry(rowOf(factor, j), j);
      subtractMultiple(work, rowOf(factor, j), z, 0, j);
      sum += z * z * entry(lengths, j);
    }
  }
  const gamma = (16 * <f64>n * <f64>width) / EXACT;
  return 2 * gamma * sqrt(<f64>n * sum);
}

/**
 * Reduces `count` rows of `columns` doubles (a multiple of 4, and at least `count`). Fills `order`
 * with the addresses of the new rows, and gives how many of them span every lattice vector that is
 * no longer than `bound`. For a guess that is only likely: in a high dimension the bound on the
 * rounding errors is far above the errors themselves.
 */
export function reduce(
  rows: usize,
  order: usize,
  count: i32,
  columns: i32,
  delta: f64,
  bound: f64,
  isGuess: bool,
): i32 {
  n = count;
  width = columns;
  basis = order;
  factor = allocate(n);
  sizes = allocate(2 * n);
  const work = allocate(2 * width);
  for (let i = 0; i < n; i++) {
    put(basis, i, <i32>at(rows, 2 * i * width));
    put(factor, i, <i32>allocate(2 * width));
    measure(i);
  }
  triangulate(work);
  sweep(delta);
  if (countKept(bound) === n) return n;
  triangulate(work);
  const error = isGuess ? 0.01 : relativeError(work) + 1e-9;
  return error < 1 ? countKept(bound / (1 - error)) : n;
}
