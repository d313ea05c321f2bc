// Hamming distances from one packed word to a table of them. A word is `limbs` 64-bit integers for
// each of its planes. The loops are written once and inlined for the short, common shapes.
//
// Range: words of length at most 4096, which `WordSpace` checks: two planes of them fill WORD, and
// each distance has a count. Counts have 64 bits, and the enumerator refuses over 2^44 words.

const WORD = memory.data(1024, 16);
const COUNTS = memory.data(8 * 4097, 16);

export function word(): usize {
  return WORD;
}

export function counts(): usize {
  return COUNTS;
}

/** The address of the table, with room for this many bytes. */
export function table(bytes: i32): usize {
  const start = (__heap_base + 15) & ~15;
  const missing = <i32>((start + bytes + 0xffff) >> 16) - memory.size();
  if (missing > 0) memory.grow(missing);
  return start;
}

function limbDistance(at: usize, i: i32, limbs: i32, ternary: bool): i32 {
  let differ = load<u64>(WORD + 8 * i) ^ load<u64>(at + 8 * i);
  if (ternary) differ |= load<u64>(WORD + 8 * (limbs + i)) ^ load<u64>(at + 8 * (limbs + i));
  return <i32>popcnt(differ);
}

function distance(at: usize, limbs: i32, ternary: bool): i32 {
  let total = inline.always(limbDistance(at, 0, limbs, ternary));
  if (limbs > 1) total += inline.always(limbDistance(at, 1, limbs, ternary));
  for (let i = 2; i < limbs; i++) total += inline.always(limbDistance(at, i, limbs, ternary));
  return total;
}

function tallyShape(start: usize, count: i32, amount: u64, limbs: i32, ternary: bool): void {
  const stride = ternary ? 16 * limbs : 8 * limbs;
  for (let at = start, end = start + count * stride; at < end; at += stride) {
    const slot = COUNTS + 8 * inline.always(distance(at, limbs, ternary));
    store<u64>(slot, load<u64>(slot) + amount);
  }
}

/** Adds `amount` to the count of the distance of each word. */
export function tally(start: usize, count: i32, amount: i32, limbs: i32, ternary: bool): void {
  if (limbs === 1 && ternary) inline.always(tallyShape(start, count, amount, 1, true));
  else if (ternary) inline.always(tallyShape(start, count, amount, limbs, true));
  else if (limbs === 1) inline.always(tallyShape(start, count, amount, 1, false));
  else if (limbs === 2) inline.always(tallyShape(start, count, amount, 2, false));
  else inline.always(tallyShape(start, count, amount, limbs, false));
}

function findShape(
  start: usize,
  from: i32,
  count: i32,
  radius: i32,
  limbs: i32,
  ternary: bool,
): i32 {
  const stride = ternary ? 16 * limbs : 8 * limbs;
  for (let index = from, at = start + from * stride; index < count; index++, at += stride) {
    if (inline.always(distance(at, limbs, ternary)) <= radius) return index;
  }
  return -1;
}

/** The first index from `from` whose word is within `radius`, or -1. */
export function find(
  start: usize,
  from: i32,
  count: i32,
  radius: i32,
  limbs: i32,
  ternary: bool,
): i32 {
  if (limbs === 1 && ternary) return inline.always(findShape(start, from, count, radius, 1, true));
  if (ternary) return inline.always(findShape(start, from, count, radius, limbs, true));
  if (limbs === 1) return inline.always(findShape(start, from, count, radius, 1, false));
  if (limbs === 2) return inline.always(findShape(start, from, count, radius, 2, false));
  return inline.always(findShape(start, from, count, radius, limbs, false));
}
