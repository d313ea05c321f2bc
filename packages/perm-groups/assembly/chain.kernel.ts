// The entry points. Each takes the address of a table. Single permutations pass through `buffer`.
//
// Range: any group of degree at most 256, which `KernelTable` checks, since a point is a byte. The
// one double is the gap to a known order (schreier-sims.ts): 256! * 2^-700 is below 2^985, and the
// gap is updated at most 256^2 / 2 times, so its relative error is below 2^-36.
import { findBase, keepFixedCosets, listCosets, minimise } from "./cosets";
import { copy, invert, multiply, setIdentity, stride } from "./perm";
import {
  addStrong,
  aimAt,
  complete,
  insert,
  isReached,
  markAllVerified,
  spend,
} from "./schreier-sims";
import {
  allocateLevel,
  degree,
  element,
  entry,
  firstStrong,
  HEADER,
  level,
  levelSlot,
  nextStrong,
  open,
  orbit,
  orbitLength,
  points,
  RECORD,
  ranks,
  reserve,
  serves,
  sift,
  table,
  toPoints,
  toRanks,
} from "./table";

export { reserve };

const BUFFER = memory.data(512, 16);
const WORK = memory.data(256, 16);
const WALK = memory.data(256, 16);
const OTHER = memory.data(256, 16);

/** Random elements in a row that add nothing, before the deterministic algorithm takes over. */
const PATIENCE = 40;

export function buffer(): usize {
  return BUFFER;
}

export function heap(): usize {
  return (__heap_base + 15) & ~15;
}

/** Makes an empty table, whose points by rank are in the buffer. */
export function create(address: usize, n: usize, bytes: usize): void {
  reserve(address + 16 * bytes);
  store<u32>(address, HEADER + 6 * bytes);
  store<u32>(address, bytes, 4);
  store<u32>(address, n, 8);
  store<u64>(address, 0, 12);
  open(address);
  copy(BUFFER, points());
  invert(BUFFER, ranks());
  const trivial = allocateLevel();
  for (let rank: usize = 0; rank < bytes; rank++) store<u32>(levelSlot(rank), trivial);
}

export function contains(address: usize): bool {
  open(address);
  toRanks(BUFFER, WORK);
  return sift(WORK, stride) === stride;
}

export function siftTo(address: usize, end: usize): void {
  open(address);
  toRanks(BUFFER, WORK);
  sift(WORK, end);
  toPoints(WORK, BUFFER);
}

/** Sets the order, scaled by 2^-700, that an empty table is to reach: infinity if it is unknown. */
export function begin(scaledOrder: f64): void {
  aimAt(scaledOrder);
}

/** Adds a generator and does not complete the table. Returns whether the order is reached. */
export function seed(address: usize): bool {
  open(address);
  toRanks(BUFFER, WORK);
  insert(WORK, 0);
  return isReached();
}

export function finish(address: usize): void {
  open(address);
  complete(0, stride - 1);
  markAllVerified();
}

/** Adds what `contains` has just failed to sift, and completes the table. */
export function extend(address: usize): void {
  open(address);
  aimAt(Infinity);
  const rank = sift(WORK, stride);
  addStrong(WORK, 0, rank);
  complete(0, rank);
}

let state: u32 = 0;

/** Multiplies `g` by a random inverse transversal element of each level. */
function scramble(g: usize): void {
  const n = degree();
  for (let rank: usize = 0; rank < n; rank++) {
    const at = level(rank);
    const length = orbitLength(at);
    if (!length) continue;
    state = state * 1664525 + 1013904223;
    const index = <usize>((<u64>((state ^ (state >> 15)) * 0x2c1b3c6d) * <u64>length) >> 32);
    multiply(g, element(at, index) + stride, g);
  }
}

/**
 * Sifts random elements until the order is reached, and returns whether it was. They come from
 * `source`, a complete table of the same group, or else from a random walk on the table so far.
 */
export function fillAtRandom(address: usize, source: usize): bool {
  open(address);
  state = 1;
  setIdentity(WALK);
  for (let failures = 0; failures < PATIENCE && !isReached(); ) {
    if (source) {
      open(source);
      scramble(WALK);
      toPoints(WALK, OTHER);
      open(address);
      toRanks(OTHER, WORK);
    } else {
      scramble(WALK);
      copy(WALK, WORK);
    }
    failures = insert(WORK, 0) ? 0 : failures + 1;
    spend(stride * stride);
  }
  return isReached();
}

/** Writes each orbit length less one to the buffer. */
export function lengths(address: usize): void {
  open(address);
  for (let rank: usize = 0; rank < stride; rank++) {
    store<u8>(BUFFER + rank, <u8>(max(orbitLength(level(rank)), 1) - 1));
  }
}

export function orbitAt(address: usize, rank: usize): usize {
  open(address);
  const at = level(rank);
  store<u8>(BUFFER, load<u8>(points() + rank));
  for (let i: usize = 1; i < orbitLength(at); i++) {
    store<u8>(BUFFER + i, load<u8>(points() + load<u8>(orbit(at) + i)));
  }
  return max(orbitLength(at), 1);
}

export function transversal(address: usize, rank: usize, point: usize): void {
  open(address);
  const u = entry(level(rank), load<u8>(ranks() + point));
  if (u) toPoints(table + u, BUFFER);
  else setIdentity(BUFFER);
}

/** Writes the level's next generator after `previous` to the buffer. Returns it, or 0 at the end. */
export function nextGenerator(address: usize, rank: usize, previous: usize): usize {
  open(address);
  let s = previous ? nextStrong(previous) : firstStrong();
  while (s && !serves(s, rank)) s = nextStrong(s);
  if (s) toPoints(table + s + RECORD, BUFFER);
  return s;
}

/** Replaces a position in the orbit of each rank by the element that they name. */
export function elementAt(address: usize): void {
  open(address);
  setIdentity(WORK);
  for (let rank: usize = 0; rank < stride; rank++) {
    const at = level(rank);
    if (orbitLength(at)) multiply(WORK, element(at, load<u8>(BUFFER + rank)) + stride, WORK);
  }
  toPoints(WORK, BUFFER);
}

export function leastInCoset(address: usize): void {
  open(address);
  multiply(points(), BUFFER, WORK);
  findBase();
  minimise(WORK);
  multiply(ranks(), WORK, BUFFER);
}

export function cosets(
  address: usize,
  generators: usize,
  generatorCount: usize,
  out: usize,
  count: usize,
  slots: usize,
): void {
  open(address);
  listCosets(generators, generatorCount, out, count, slots);
}

export function fixedCosets(address: usize, list: usize, count: usize): usize {
  open(address);
  return keepFixedCosets(list, count, BUFFER);
}
