// The group that the kernel works with, as src/kernels/pack.ts lays it out, and vectors of bytes.
// A vector is padded with zeros, and a permutation with fixed points, to `stride` bytes.

export let degree: usize = 0;
export let stride: usize = 16;
/** The number of 64-bit words in a set of positions. */
export let words: usize = 1;
export let depth: usize = 0;
/** The elements but the identity, if the group is small enough to list. */
export let elements: usize = 0;
export let elementCount: usize = 0;
/** For each position, one whose entry is never smaller in a canonical vector, or itself. */
export let parents: usize = 0;
let levels: usize = 0;
let start: usize = 0;

export function openGroup(address: usize): void {
  start = address;
  degree = load<u32>(address);
  stride = load<u32>(address, 4);
  words = (stride + 63) >> 6;
  depth = load<u32>(address, 8);
  elementCount = load<u32>(address, 12);
  elements = address + load<u32>(address, 16);
  parents = address + load<u32>(address, 20);
  levels = address + 32;
}

/** After the last level, the base point is `stride`. */
export function basePoint(level: usize): usize {
  return load<u32>(levels + 32 * level);
}

export function orbitLength(level: usize): usize {
  return load<u32>(levels + 32 * level, 4);
}

/** Ascending, so the base point is first. */
export function orbit(level: usize): usize {
  return start + load<u32>(levels + 32 * level, 8);
}

export function transversal(level: usize, index: usize): usize {
  return start + load<u32>(levels + 32 * level, 12) + index * stride;
}

/**
 * Sets of positions: those that the level's group fixes; then for each of its other orbits, the
 * orbit's length, the orbit, and its first 0, 1, 2, ... positions. A length takes a set's room.
 */
export function orbitSets(level: usize): usize {
  return start + load<u32>(levels + 32 * level, 16);
}

export function orbitSetsEnd(level: usize): usize {
  return start + load<u32>(levels + 32 * level, 20);
}

function lookUp(w: usize, lanes: v128, offset: usize): v128 {
  return i8x16.swizzle(v128.load(w + offset), i8x16.sub(lanes, i8x16.splat(<i8>offset)));
}

/** Sixteen entries of `w`, at the positions in `lanes`. A swizzle gives 0 out of its range. */
export function gather(w: usize, lanes: v128): v128 {
  let result = i8x16.swizzle(v128.load(w), lanes);
  if (stride === 16) return result;
  result = v128.or(result, inline.always(lookUp(w, lanes, 16)));
  if (stride === 32) return result;
  result = v128.or(result, inline.always(lookUp(w, lanes, 32)));
  for (let j: usize = 48; j < stride; j += 16) {
    result = v128.or(result, inline.always(lookUp(w, lanes, j)));
  }
  return result;
}

/** `out[i] = w[u[i]]`. */
export function permute(w: usize, u: usize, out: usize): void {
  for (let i: usize = 0; i < stride; i += 16) {
    v128.store(out + i, inline.always(gather(w, v128.load(u + i))));
  }
}

/** The first position at which two vectors differ, or `stride`. */
export function firstDifference(a: usize, b: usize): usize {
  for (let i: usize = 0; i < stride; i += 32) {
    const low = i8x16.bitmask(i8x16.ne(v128.load(a + i), v128.load(b + i)));
    const high = i8x16.bitmask(i8x16.ne(v128.load(a + i, 16), v128.load(b + i, 16)));
    if (low | high) return min(stride, i + ctz(low | (high << 16)));
  }
  return stride;
}

function atLeast16(w: usize, threshold: v128): u64 {
  return <u64>i8x16.bitmask(i8x16.ge_u(v128.load(w), threshold));
}

/** Word `word` of the set of positions whose entry is `least` or more; past `stride`, anything. */
export function atLeast(w: usize, least: u8, word: usize): u64 {
  const threshold = i8x16.splat(least);
  const at = w + word * 64;
  return (
    inline.always(atLeast16(at, threshold)) |
    (inline.always(atLeast16(at + 16, threshold)) << 16) |
    (inline.always(atLeast16(at + 32, threshold)) << 32) |
    (inline.always(atLeast16(at + 48, threshold)) << 48)
  );
}
