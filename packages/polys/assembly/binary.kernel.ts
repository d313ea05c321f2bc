// Products of polynomials over GF(2), packed 64 coefficients to a word. The caller is series/binary.ts.
//
// Range: nothing is rounded or carried, so only addresses limit it. Two lists of 2^28 zeros and ones
// in all, which the caller checks, take less than 2^31 bytes with the work space.

/** Throws a `LimitError`, through the WebAssembly frames. */
declare function outOfMemory(): void;

/** Karatsuba's method stops at this many words. */
const BASE_WORDS = 24;
const TABLE_ROW: usize = (BASE_WORDS + 4) << 3;
const table: usize = memory.data(<i32>TABLE_ROW * 16, 16);

/** The address of at least `bytes` of memory, whose contents are arbitrary. */
export function reserve(bytes: usize): usize {
  const start = (__heap_base + 15) & ~15;
  const missing = <i32>((start + bytes + 0xffff) >> 16) - memory.size();
  if (missing > 0 && memory.grow(missing) < 0) outOfMemory();
  return start;
}

function addWords(out: usize, a: usize, words: i32): void {
  for (let i: usize = 0; i < (<usize>words) << 3; i += 8)
    store<u64>(out + i, load<u64>(out + i) ^ load<u64>(a + i));
}

/** The comb method: the multiples of b by all polynomials of 4 bits, added at each nibble of a. */
function comb(out: usize, a: usize, b: usize, words: i32): void {
  const bytes = (<usize>words) << 3;
  memory.fill(table, 0, TABLE_ROW * 2);
  memory.copy(table + TABLE_ROW, b, bytes);
  for (let m: usize = 2; m < 16; m += 2) {
    let carried: u64 = 0;
    for (let i: usize = 0; i < bytes + 16; i += 8) {
      const half = load<u64>(table + (m >> 1) * TABLE_ROW + i);
      const double = (half << 1) | carried;
      carried = half >> 63;
      store<u64>(table + m * TABLE_ROW + i, double);
      store<u64>(table + (m + 1) * TABLE_ROW + i, double ^ load<u64>(table + TABLE_ROW + i));
    }
  }
  memory.fill(out, 0, 2 * bytes);
  for (let shift: u64 = 60; ; shift -= 4) {
    for (let i: usize = 0; i < bytes; i += 8) {
      const row = table + <usize>((load<u64>(a + i) >> shift) & 15) * TABLE_ROW;
      for (let j: usize = 0; j <= bytes; j += 16) {
        v128.store(out + i + j, v128.xor(v128.load(out + i + j), v128.load(row + j)));
      }
    }
    if (shift === 0) return;
    for (let i = 2 * bytes - 8; i > 0; i -= 8)
      store<u64>(out + i, (load<u64>(out + i) << 4) | (load<u64>(out + i - 8) >> 60));
    store<u64>(out, load<u64>(out) << 4);
  }
}

/** `out` = a * b, for `words` words each. It needs `2 * words + 1` words, and `scratch` 4 * words + 200. */
function karatsuba(out: usize, a: usize, b: usize, words: i32, scratch: usize): void {
  if (words <= BASE_WORDS) {
    comb(out, a, b, words);
    return;
  }
  const low = (words + 1) >> 1;
  const high = words - low;
  const half = (<usize>low) << 3;
  const middle = scratch + 2 * half;
  const deeper = middle + 2 * half + 8;
  memory.copy(scratch, a, half);
  memory.copy(scratch + half, b, half);
  addWords(scratch, a + half, high);
  addWords(scratch + half, b + half, high);
  karatsuba(middle, scratch, scratch + half, low, deeper);
  karatsuba(out, a, b, low, deeper);
  karatsuba(out + 2 * half, a + half, b + half, high, deeper);
  addWords(middle, out, 2 * low);
  addWords(middle, out + 2 * half, 2 * high);
  addWords(out + half, middle, low + high);
}

function pack(out: usize, bits: usize, count: i32, words: i32): void {
  memory.fill(out, 0, (<usize>words) << 3);
  for (let i: usize = 0; i < <usize>count; i++)
    store<u8>(
      out + (i >> 3),
      load<u8>(out + (i >> 3)) | <u8>(load<i32>(bits + (i << 2)) << (<i32>i & 7)),
    );
}

/**
 * Replaces two lists of 32-bit zeros and ones, the longer first, by their product. `work` needs
 * 2 * (words of the longer) + 10 * (words of the shorter) + 220 words.
 */
export function multiply(lists: usize, longer: i32, shorter: i32, work: usize): void {
  const words = (shorter + 63) >> 6;
  const pieces = (longer + 64 * words - 1) / (64 * words);
  const bytes = (<usize>words) << 3;
  const b = work + pieces * bytes;
  const product = b + bytes;
  const piece = product + (pieces + 1) * bytes;
  pack(work, lists, longer, pieces * words);
  pack(b, lists + ((<usize>longer) << 2), shorter, words);
  memory.fill(product, 0, (pieces + 1) * bytes);
  for (let k: usize = 0; k < <usize>pieces; k++) {
    karatsuba(piece, work + k * bytes, b, words, piece + 2 * bytes + 8);
    addWords(product + k * bytes, piece, 2 * words);
  }
  for (let i: usize = 0; i < <usize>(longer + shorter - 1); i++)
    store<i32>(lists + (i << 2), (<i32>load<u8>(product + (i >> 3)) >> (<i32>i & 7)) & 1);
}
