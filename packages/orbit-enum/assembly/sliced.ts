// The canonical test of 128 vectors at once. A slice holds one bit of one entry of every vector, so
// a group element is tried on all of them with a few logical operations for each position. The
// search goes through the stabiliser chain, and follows an element while any vector ties with its
// image. Vectors that begin alike have most of their ties in common.
import { checkpoint } from "./canonical";
import { basePoint, depth, orbitLength, permute, stride, transversal } from "./group";

export const LANES: usize = 128;

/** For each position, the slices of its bits, the highest first. */
const SLICES = memory.data(256 * 3 * 16, 16);
/** For each level, the product of the transversal elements chosen above it. */
const PRODUCTS = memory.data(257 * 256, 16);
/** A stack of the elements still to follow, each with the lanes that tie: at most 257 * 256 / 2. */
const BRANCHES = memory.data(33000 * 32, 16);
/** The lanes in which no greater image is known. */
export const ALIVE = memory.data(16, 16);
/** Those of them that the present branch from the identity can still tell something of. */
const OPEN = memory.data(16, 16);
const BYTES = memory.data(256, 16);

let planes: usize = 1;
/** The vectors are zero from this position on. */
let end: usize = 0;
/** How many more nodes the search may visit. */
export let allowance: i32 = 0;

/** Cuts the vectors whose addresses are listed into slices, and wakes their lanes. */
export function slice(list: usize, count: usize, bits: usize, length: usize): void {
  planes = bits;
  end = length;
  memory.fill(SLICES, 0, stride * bits * 16);
  v128.store(ALIVE, i8x16.splat(0));
  const one = i8x16.splat(1);
  for (let first: usize = 0; first < count; first += 8) {
    const size = min<usize>(8, count - first);
    store<u8>(ALIVE + (first >> 3), <u8>(((<usize>1) << size) - 1));
    for (let plane: usize = 0; plane < bits; plane++) {
      for (let i: usize = 0; i < length; i += 16) {
        let bytes = i8x16.splat(0);
        for (let k = size; k > 0; k--) {
          const entries = v128.load(<usize>load<u32>(list + 4 * (first + k - 1)) + i);
          const bit = v128.and(i16x8.shr_u(entries, <i32>(bits - 1 - plane)), one);
          bytes = v128.or(i8x16.add(bytes, bytes), bit);
        }
        v128.store(BYTES + i, bytes);
      }
      let to = SLICES + 16 * plane + (first >> 3);
      for (let i: usize = 0; i < length; i++, to += 16 * bits) store<u8>(to, load<u8>(BYTES + i));
    }
  }
}

/**
 * Compares the images under the level's transversal, from element `first` on and after `product`,
 * as far as the next base point. It stacks those with ties from `top` on, and returns the new top.
 */
function compare(
  level: usize,
  first: usize,
  product: usize,
  ties: v128,
  top: usize,
  bits: usize,
): usize {
  const from = basePoint(level);
  const to = min(basePoint(level + 1), end);
  const step = stride;
  const last = transversal(level, orbitLength(level));
  let beaten = i8x16.splat(0);
  for (let u = transversal(level, first); u < last; u += step) {
    let tied = ties;
    let i = from;
    do {
      // Looking for the end of the ties at every position would cost more than it saves.
      const stop = min(i + 8, to);
      do {
        const image = SLICES + 16 * bits * <usize>load<u8>(product + <usize>load<u8>(u + i));
        for (let plane: usize = 0; plane < bits; plane++) {
          const bit = v128.load(image + 16 * plane);
          const differing = v128.and(
            tied,
            v128.xor(bit, v128.load(SLICES + 16 * (bits * i + plane))),
          );
          beaten = v128.or(beaten, v128.and(differing, bit));
          tied = v128.xor(tied, differing);
        }
      } while (++i < stop);
    } while (i < to && v128.any_true(tied));
    v128.store(top, tied);
    store<u32>(top, u, 16);
    top += (<usize>v128.any_true(tied)) << 5;
  }
  v128.store(ALIVE, v128.andnot(v128.load(ALIVE), beaten));
  v128.store(OPEN, v128.andnot(v128.load(OPEN), beaten));
  return top;
}

function branch(level: usize, first: usize, product: usize, ties: v128, top: usize): usize {
  if (planes === 1) return inline.always(compare(level, first, product, ties, top, 1));
  if (planes === 2) return inline.always(compare(level, first, product, ties, top, 2));
  return inline.always(compare(level, first, product, ties, top, 3));
}

/** Follows a product whose images tie, in some lanes, up to the base point of this level. */
function search(level: usize, product: usize, ties: v128, bottom: usize): void {
  if ((--allowance & 0xfffff) === 0) checkpoint();
  const top = inline.always(branch(level, 0, product, ties, bottom));
  const isLast = basePoint(level + 1) >= end;
  for (let at = bottom; at < top && allowance > 0; at += 32) {
    const tied = v128.and(v128.load(at), v128.load(OPEN));
    if (isLast) v128.store(OPEN, v128.andnot(v128.load(OPEN), tied));
    else if (v128.any_true(tied)) {
      const next = PRODUCTS + (level + 1) * stride;
      inline.always(permute(product, load<u32>(at, 16), next));
      search(level + 1, next, tied, top);
    }
  }
}

/**
 * Clears from ALIVE the lanes that are not canonical. It returns false if `nodes` were too few to
 * finish: the lanes that are left are then undecided.
 *
 * As in the test of one vector, the levels are cleared from the deepest up. A lane that ties to the
 * end has met an automorphism, and the rest of that branch repeats images that are cleared.
 */
export function clearLanes(nodes: i32): bool {
  allowance = nodes;
  for (let level = <isize>depth - 1; level >= 0; level--) {
    if (basePoint(level) >= end) continue;
    const top = branch(level, 1, transversal(level, 0), v128.load(ALIVE), BRANCHES);
    if (basePoint(level + 1) >= end) continue;
    for (let at = BRANCHES; at < top; at += 32) {
      const tied = v128.and(v128.load(at), v128.load(ALIVE));
      v128.store(OPEN, tied);
      if (v128.any_true(tied)) search(level + 1, load<u32>(at, 16), tied, top);
      if (allowance <= 0) return false;
    }
  }
  return true;
}
