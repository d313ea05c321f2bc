// A Sims table as one block of bytes that can be moved: it refers to its parts by offset.
// Points are renamed by rank inside it, so that the base is 0, 1, 2, ...
//
//   header    size, stride, degree, first and last strong generator: five i32, in 32 bytes
//   points    rank to point, a permutation
//   ranks     its inverse
//   levels    for each rank, the offset of its level
//   then, in order of creation, levels, strong generators and transversal elements.
// A level is its orbit length, two counts of verified Schreier generators, for each point the offset
// of its transversal element or 0, and the orbit. The trivial levels share one block of zeros.
// A strong generator is the offset of the next, its first and last level, then two permutations.
// A transversal element, like a strong generator, is followed by its inverse.
import { firstMoved, iota, lookUp32, multiply, multiplyFrom, setStride, stride } from "./perm";

export const HEADER: usize = 32;
export const RECORD: usize = 16;

/** The table that the functions here work on. */
export let table: usize = 0;

export function open(address: usize): void {
  table = address;
  setStride(load<u32>(address, 4));
}

export function degree(): usize {
  return load<u32>(table, 8);
}

export function points(): usize {
  return table + HEADER;
}

export function ranks(): usize {
  return table + HEADER + stride;
}

export function levelSlot(rank: usize): usize {
  return table + HEADER + 2 * stride + 4 * rank;
}

export function level(rank: usize): usize {
  return table + load<u32>(inline.always(levelSlot(rank)));
}

/** 0 for a trivial level. */
export function orbitLength(level: usize): usize {
  return load<u32>(level);
}

export function orbit(level: usize): usize {
  return level + RECORD + 4 * stride;
}

export function entry(level: usize, point: usize): usize {
  return load<u32>(level + 4 * point, RECORD);
}

/** The transversal element to the point at `index` in the orbit. */
export function element(level: usize, index: usize): usize {
  return table + entry(level, load<u8>(inline.always(orbit(level)) + index));
}

export function firstStrong(): usize {
  return load<u32>(table, 12);
}

export function nextStrong(offset: usize): usize {
  return load<u32>(table + offset);
}

export function serves(offset: usize, rank: usize): bool {
  return load<u32>(table + offset, 4) <= rank && rank <= load<u32>(table + offset, 8);
}

export function reserve(end: usize): void {
  const missing = <i32>(end >> 16) + 1 - memory.size();
  if (missing > 0 && memory.grow(missing + 16) < 0) unreachable();
}

/** Appends to the table, which must be the last thing in memory. Returns the offset. */
export function allocate(bytes: usize): usize {
  const offset: usize = load<u32>(table);
  store<u32>(table, offset + bytes);
  return offset;
}

export function allocateLevel(): usize {
  const bytes = RECORD + 5 * stride;
  const offset = allocate(bytes);
  for (let i: usize = 0; i < bytes; i += 16) v128.store(table + offset + i, i8x16.splat(0));
  return offset;
}

/** Room for one strong generator and one whole level. */
export function reserveLevel(): void {
  reserve(table + load<u32>(table) + 2 * stride * (stride + 8));
}

/** `out` becomes g in the names of the table; it must not be `g`. */
export function toRanks(g: usize, out: usize): void {
  multiply(points(), g, out);
  multiply(out, ranks(), out);
}

export function toPoints(g: usize, out: usize): void {
  multiply(ranks(), g, out);
  multiply(out, points(), out);
}

/** Sifts `g` in place through the ranks below `end`. Returns its first moved rank, or `stride`. */
export function sift(g: usize, end: usize): usize {
  const base = table;
  if (stride === 16) {
    let lanes = v128.load(g);
    while (true) {
      const rank = <usize>ctz(i8x16.bitmask(i8x16.ne(lanes, iota())) | 0x10000);
      if (rank >= end) return rank;
      const u = entry(base + load<u32>(base + 4 * rank, HEADER + 32), load<u8>(g + rank));
      if (!u) return rank;
      lanes = i8x16.swizzle(v128.load(base + u, 16), lanes);
      v128.store(g, lanes);
    }
  }
  if (stride === 32) {
    let low = v128.load(g);
    let high = v128.load(g, 16);
    const upper = i8x16.add(iota(), i8x16.splat(16));
    while (true) {
      const moved =
        i8x16.bitmask(i8x16.ne(low, iota())) | (i8x16.bitmask(i8x16.ne(high, upper)) << 16);
      const rank = <usize>ctz(moved);
      if (rank >= end) return rank;
      const u = entry(base + load<u32>(base + 4 * rank, HEADER + 64), load<u8>(g + rank));
      if (!u) return rank;
      low = inline.always(lookUp32(base + u + 32, low));
      high = inline.always(lookUp32(base + u + 32, high));
      v128.store(g, low);
      v128.store(g, high, 16);
    }
  }
  let rank = firstMoved(g, 0);
  while (rank < end) {
    const u = entry(level(rank), load<u8>(g + rank));
    if (!u) break;
    multiplyFrom(g, base + u + stride, g, rank & ~15);
    rank = firstMoved(g, rank & ~15);
  }
  return rank;
}
