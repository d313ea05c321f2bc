import { copy, equal, invert, multiply, stride } from "./perm";
import { spend } from "./schreier-sims";
import { element, level, orbit, orbitLength, points, ranks, sift } from "./table";

const WORK = memory.data(256, 16);
const OTHER = memory.data(256, 16);
const INVERSE = memory.data(256, 16);
const BASE = memory.data(256, 16);
let baseLength: usize = 0;

export function findBase(): void {
  baseLength = 0;
  for (let rank: usize = 0; rank < stride; rank++) {
    if (orbitLength(level(rank))) store<u8>(BASE + baseLength++, <u8>rank);
  }
}

/** Replaces `s`, which takes ranks to points, by the least element of its coset. */
export function minimise(s: usize): void {
  for (let k: usize = 0; k < baseLength; k++) {
    const at = level(load<u8>(BASE + k));
    const members = orbit(at);
    let best: u32 = 0xffff;
    for (let i: usize = 0; i < orbitLength(at); i++) {
      best = min(best, ((<u32>load<u8>(s + load<u8>(members + i))) << 8) | <u32>i);
    }
    if (!(best & 255)) continue;
    multiply(element(at, best & 255), s, WORK);
    copy(WORK, s);
  }
}

function hash(s: usize): u32 {
  let sum: u64 = 0;
  for (let i: usize = 0; i < stride; i += 8) {
    sum = (rotl(sum, 29) ^ load<u64>(s + i)) * 0x13c6ef372fe94f;
  }
  return <u32>((sum * 0x13c6ef372fe94f) >> 32);
}

/**
 * Writes the least elements of `count` right cosets at `out`, found by closing the trivial coset
 * under the generators. A hash table of `slots` words, a power of two, follows them.
 */
export function listCosets(
  generators: usize,
  generatorCount: usize,
  out: usize,
  count: usize,
  slots: usize,
): void {
  const buckets = out + (count + 1) * stride;
  const end = out + count * stride;
  memory.fill(buckets, 0, 4 * slots);
  findBase();
  copy(points(), out);
  minimise(out);
  store<u32>(buckets + 4 * (hash(out) & (slots - 1)), out);
  let next = out + stride;
  for (let s = out; next < end && s < next; s += stride) {
    for (let k: usize = 0; k < generatorCount && next < end; k++) {
      multiply(s, generators + k * stride, next);
      minimise(next);
      let slot: usize = hash(next) & (slots - 1);
      while (load<u32>(buckets + 4 * slot) && !equal(load<u32>(buckets + 4 * slot), next)) {
        slot = (slot + 1) & (slots - 1);
      }
      if (load<u32>(buckets + 4 * slot)) continue;
      store<u32>(buckets + 4 * slot, next);
      next += stride;
    }
    spend(generatorCount * stride);
  }
  copy(points(), out);
  for (let s = out; s < end; s += stride) {
    multiply(ranks(), s, WORK);
    copy(WORK, s);
  }
}

/** Keeps, at the start of the list, the s with s phi s^-1 in the group. Returns their number. */
export function keepFixedCosets(list: usize, count: usize, phi: usize): usize {
  let kept: usize = 0;
  for (let s = list; s < list + count * stride; s += stride) {
    multiply(points(), s, OTHER);
    invert(OTHER, INVERSE);
    multiply(OTHER, phi, OTHER);
    multiply(OTHER, INVERSE, OTHER);
    if (sift(OTHER, stride) === stride) copy(s, list + stride * kept++);
  }
  return kept;
}
