// Gaussian elimination on long vectors with few zeros. Columns are exchanged so that row k begins at
// column k. A vector has one more entry, its tag, which follows the elimination and is never a pivot.
//
// A span of width w is: the vector at work, w + 2 doubles; the rank; the w columns in their present
// order; and room for w rows of w + 2 residues. The entry after the tag is padding.
import { budget, entry, inverse, residue, setEntry } from "./residues";

function rankAt(span: usize, width: usize): usize {
  return span + 8 * (width + 2);
}

export function spanBytes(width: f64): f64 {
  return 8 * (width + 2) + 4 * (width + 1) + 4 * width * (width + 2);
}

export function openSpan(span: usize, width: usize): void {
  store<u32>(rankAt(span, width), 0);
  for (let j: usize = 0; j < width; j++) store<u32>(rankAt(span, width) + 4 * j, j, 4);
}

/** What was left of the last vector's tag. */
export function tagOf(span: usize, width: usize): f64 {
  return load<f64>(span + 8 * width);
}

function times(factor: v128, row: usize): v128 {
  return f64x2.mul(factor, f64x2.convert_low_i32x4_s(v128.load64_zero(row)));
}

function subtractOne(work: usize, row: usize, k: usize, width: usize): void {
  const factor = f64x2.splat(residue(-load<f64>(work + 8 * k)));
  for (let j = k + 1; j <= width; j += 2) {
    v128.store(work + 8 * j, f64x2.add(v128.load(work + 8 * j), times(factor, row + 4 * j)));
  }
}

/** Four steps of the elimination in one pass, from the row at `a`. */
function subtractFour(work: usize, a: usize, k: usize, width: usize): void {
  const b = a + 4 * (width + 2);
  const c = b + 4 * (width + 2);
  const d = c + 4 * (width + 2);
  const at = work + 8 * k;
  const s = residue(-load<f64>(at));
  const t = residue(-load<f64>(at, 8) - s * entry(a, k + 1));
  const u = residue(-load<f64>(at, 16) - s * entry(a, k + 2) - t * entry(b, k + 2));
  const v = residue(
    -load<f64>(at, 24) - s * entry(a, k + 3) - t * entry(b, k + 3) - u * entry(c, k + 3),
  );
  const ss = f64x2.splat(s);
  const tt = f64x2.splat(t);
  const uu = f64x2.splat(u);
  const vv = f64x2.splat(v);
  for (let j = k + 4; j <= width; j += 2) {
    const first = f64x2.add(
      inline.always(times(ss, a + 4 * j)),
      inline.always(times(tt, b + 4 * j)),
    );
    const second = f64x2.add(
      inline.always(times(uu, c + 4 * j)),
      inline.always(times(vv, d + 4 * j)),
    );
    v128.store(work + 8 * j, f64x2.add(v128.load(work + 8 * j), f64x2.add(first, second)));
  }
}

/** Leaves residues in the columns that have no pivot. */
function eliminate(work: usize, rows: usize, rank: usize, width: usize): void {
  const step = 4 * (width + 2);
  for (let k: usize = 0; k < rank; ) {
    const end = min(rank, k + budget);
    for (; k + 4 <= end; k += 4) subtractFour(work, rows + k * step, k, width);
    for (; k < end; k++) subtractOne(work, rows + k * step, k, width);
    for (let j = k; j <= width; j++) store<f64>(work + 8 * j, residue(load<f64>(work + 8 * j)));
  }
}

function exchange(list: usize, i: usize, j: usize): void {
  const kept = load<u32>(list + 4 * i);
  store<u32>(list + 4 * i, load<u32>(list + 4 * j));
  store<u32>(list + 4 * j, kept);
}

/** Adds a vector of residues to the span; says whether the rank grew. */
export function addToSpan(span: usize, width: usize, vector: usize, tag: f64): bool {
  const rank: usize = load<u32>(rankAt(span, width));
  const columns = rankAt(span, width) + 4;
  const rows = columns + 4 * width;
  for (let j: usize = 0; j < width; j++) {
    store<f64>(span + 8 * j, entry(vector, load<u32>(columns + 4 * j)));
  }
  store<f64>(span + 8 * width, tag);
  store<f64>(span + 8 * width, 0, 8);
  eliminate(span, rows, rank, width);
  let pivot = rank;
  while (pivot < width && load<f64>(span + 8 * pivot) === 0) pivot++;
  if (pivot === width) return false;

  const step = 4 * (width + 2);
  const scale = inverse(load<f64>(span + 8 * pivot));
  for (let j = rank; j < width + 2; j++) {
    setEntry(rows + rank * step, j, scale * load<f64>(span + 8 * j));
  }
  if (pivot > rank) {
    exchange(columns, rank, pivot);
    for (let k: usize = 0; k <= rank; k++) exchange(rows + k * step, rank, pivot);
  }
  store<u32>(rankAt(span, width), rank + 1);
  return true;
}
