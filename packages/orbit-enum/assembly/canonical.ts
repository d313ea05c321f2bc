// Borie's Algorithm 1, run depth first so that it needs no set of vectors. Images of v are built
// through the stabiliser chain, and followed only while they tie with v.
import { compareCeiling, forgetLayers } from "./ceiling";
import {
  atLeast,
  basePoint,
  depth,
  elementCount,
  elements,
  firstDifference,
  gather,
  orbit,
  orbitLength,
  orbitSets,
  permute,
  stride,
  transversal,
  words,
} from "./group";

export declare function checkpoint(): void;

/** The vector under test. */
export const V = memory.data(256, 16);
/** One image for each level. */
const IMAGES = memory.data(257 * 256, 16);
/** The transversal elements that made them. */
const PATH = memory.data(4 * 256, 16);
/** For each level, the set of points still to try. */
const TIES = memory.data(32 * 256, 16);
/** A union-find forest of the orbits of the automorphisms of v found so far; roots are least. */
const FOREST = memory.data(256);

const LESS = 0;
const SAME = 1;
const GREATER = 2;

/** The number of images looked at, modulo 2^32. */
export let effort: u32 = 0;
let pathEnd: usize = 0;
/** After a failed search: an image of v that the group of this level can make greater than v. */
let witness: usize = 0;
let witnessLevel: usize = 0;

function greater(level: usize, w: usize): i32 {
  witness = w;
  witnessLevel = level;
  return GREATER;
}

/** Whether some image of `w` under the level's group is greater than v; or SAME if it meets v. */
function search(level: usize, w: usize): i32 {
  if ((++effort & 0xfffff) === 0) checkpoint();
  const difference = inline.always(firstDifference(w, V));
  if (difference === stride) {
    pathEnd = level;
    return SAME;
  }
  if (difference < basePoint(level)) {
    return load<u8>(w + difference) > load<u8>(V + difference) ? greater(level, w) : LESS;
  }
  const wanted = load<u8>(V + basePoint(level));
  const basic = orbitSets(level) + words * 16;
  const tied = TIES + level * 32;
  let ties: u64 = 0;
  for (let x: usize = 0; x < words; x++) {
    const set = load<u64>(basic + 8 * x);
    if (wanted < 255 && set & inline.always(atLeast(w, wanted + 1, x))) return greater(level, w);
    const equal = set & inline.always(atLeast(w, wanted, x));
    store<u64>(tied + 8 * x, equal);
    ties += popcnt(equal);
  }
  let onePath = false;
  if (ties > 1 && level + 1 < depth) {
    const ceiling = compareCeiling(level, w, V);
    if (ceiling < 0) return LESS;
    // Nothing below is greater, but one path is worth following for an automorphism.
    onePath = ceiling === 0;
  }
  for (let x: usize = 0, before: u64 = 0; x < words; x++) {
    const set = load<u64>(basic + 8 * x);
    for (let left = load<u64>(tied + 8 * x); left; left &= left - 1) {
      const index = before + popcnt(set & (left - 1) & ~left);
      const result = inline.always(descend(level, <usize>index, w));
      if (result !== LESS || onePath) return result;
    }
    before += popcnt(set);
  }
  return LESS;
}

function descend(level: usize, index: usize, w: usize): i32 {
  const u = transversal(level, index);
  const image = IMAGES + level * stride;
  store<u32>(PATH + 4 * level, u);
  inline.always(permute(w, u, image));
  return search(level + 1, image);
}

function root(point: usize): usize {
  while (load<u8>(FOREST + point) !== point) point = load<u8>(FOREST + point);
  return point;
}

/** Joins the orbits that the product of the path from `level` on connects. */
function recordAutomorphism(level: usize): void {
  let g: usize = load<u32>(PATH + 4 * level);
  for (let k = level + 1; k < pathEnd; k++) {
    permute(g, load<u32>(PATH + 4 * k), IMAGES + k * stride);
    g = IMAGES + k * stride;
  }
  for (let point = basePoint(level); point < stride; point++) {
    const a = root(point);
    const b = root(load<u8>(g + point));
    store<u8>(FOREST + max(a, b), <u8>min(a, b));
  }
}

function beatsEveryElement(): bool {
  const end = elements + elementCount * stride;
  if (stride === 16) {
    const v = v128.load(V);
    let beaten = 0;
    for (let g = elements; g < end; g += 16) {
      const image = i8x16.swizzle(v, v128.load(g));
      const differing = i8x16.bitmask(i8x16.ne(image, v));
      beaten |= differing & -differing & i8x16.bitmask(i8x16.ge_u(image, v));
    }
    return !beaten;
  }
  for (let g = elements; g < end; g += stride) {
    for (let i: usize = 0; i < stride; i += 16) {
      const image = inline.always(gather(V, v128.load(g + i)));
      const differing = i8x16.bitmask(i8x16.ne(image, v128.load(V + i)));
      if (differing & -differing & i8x16.bitmask(i8x16.ge_u(image, v128.load(V + i)))) return false;
      if (differing) break;
    }
  }
  return true;
}

/**
 * Whether V, which is zero from position `end` on, is the greatest of its orbit.
 *
 * The levels are cleared from the deepest up. So a branch that meets v itself has the same images
 * as the identity's branch, which is already cleared, and the automorphism prunes others too.
 */
export function isCanonical(end: usize): bool {
  if (elementCount) return beatsEveryElement();
  forgetLayers();
  // In a group with a long base, many canonical vectors are simply sorted.
  if (depth * 4 > stride && compareCeiling(0, V, V) === 0) return true;
  let symmetric = false;
  for (let level = <isize>depth - 1; level >= 0; level--) {
    if (basePoint(level) >= end) continue;
    const wanted = load<u8>(V + basePoint(level));
    const points = orbit(level);
    for (let i: usize = 1; i < orbitLength(level); i++) {
      const point: usize = load<u8>(points + i);
      if (load<u8>(V + point) > wanted) {
        greater(level, V);
        return false;
      }
      if (load<u8>(V + point) < wanted) continue;
      if (symmetric && load<u8>(FOREST + point) !== point) continue;
      const result = descend(level, i, V);
      if (result === GREATER) return false;
      if (result === LESS) continue;
      if (!symmetric) for (let k: usize = 0; k < stride; k++) store<u8>(FOREST + k, <u8>k);
      symmetric = true;
      recordAutomorphism(level);
    }
  }
  return true;
}

/** Replaces V by a greater image, if it has one, and returns whether it did. It needs the chain. */
export function raise(end: usize): bool {
  if (isCanonical(end)) return false;
  let w = witness;
  for (let level = witnessLevel; level < depth; level++) {
    const points = orbit(level);
    let best: usize = 0;
    for (let i: usize = 1; i < orbitLength(level); i++) {
      if (load<u8>(w + load<u8>(points + i)) > load<u8>(w + load<u8>(points + best))) best = i;
    }
    permute(w, transversal(level, best), IMAGES + level * stride);
    w = IMAGES + level * stride;
  }
  memory.copy(V, w, stride);
  return true;
}
