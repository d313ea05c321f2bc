// Permutations of at most 256 points, as bytes. Each is padded with fixed points to `stride`
// bytes, a multiple of 16.

export let stride: usize = 16;

export function setStride(bytes: usize): void {
  stride = bytes;
}

export function iota(): v128 {
  return i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
}

/** Looks each lane up in a table of 32 bytes. A swizzle gives 0 for a lane out of its range. */
export function lookUp32(table: usize, lanes: v128): v128 {
  return v128.or(
    i8x16.swizzle(v128.load(table), lanes),
    i8x16.swizzle(v128.load(table, 16), i8x16.sub(lanes, i8x16.splat(16))),
  );
}

/** `out` becomes a b, from byte `start` on. It may be `a`, but not `b`. */
export function multiplyFrom(a: usize, b: usize, out: usize, start: usize): void {
  const size = stride;
  if (size > 128) {
    for (let i = start; i < size; i++) store<u8>(out + i, load<u8>(b + load<u8>(a + i)));
    return;
  }
  for (let i = start; i < size; i += 16) {
    let lanes = i8x16.sub(v128.load(a + i), i8x16.splat(<i8>start));
    let result = i8x16.splat(0);
    for (let j = start; j < size; j += 16) {
      result = v128.or(result, i8x16.swizzle(v128.load(b + j), lanes));
      lanes = i8x16.sub(lanes, i8x16.splat(16));
    }
    v128.store(out + i, result);
  }
}

/** `out` becomes a b. It may be `a`, but not `b`. */
export function multiply(a: usize, b: usize, out: usize): void {
  if (stride === 16) {
    v128.store(out, i8x16.swizzle(v128.load(b), v128.load(a)));
  } else if (stride === 32) {
    v128.store(out, inline.always(lookUp32(b, v128.load(a))));
    v128.store(out, inline.always(lookUp32(b, v128.load(a, 16))), 16);
  } else multiplyFrom(a, b, out, 0);
}

export function invert(a: usize, out: usize): void {
  for (let i: usize = 0; i < stride; i++) store<u8>(out + load<u8>(a + i), <u8>i);
}

export function copy(a: usize, out: usize): void {
  for (let i: usize = 0; i < stride; i += 16) v128.store(out + i, v128.load(a + i));
}

export function setIdentity(out: usize): void {
  for (let i: usize = 0; i < stride; i += 16) {
    v128.store(out + i, i8x16.add(iota(), i8x16.splat(<i8>i)));
  }
}

export function equal(a: usize, b: usize): bool {
  for (let i: usize = 0; i < stride; i += 16) {
    if (v128.any_true(v128.xor(v128.load(a + i), v128.load(b + i)))) return false;
  }
  return true;
}

/** The least moved point, looking from byte `start`; `stride` for the identity. */
export function firstMoved(a: usize, start: usize): usize {
  for (let i = start; i < stride; i += 16) {
    const moved = i8x16.bitmask(i8x16.ne(v128.load(a + i), i8x16.add(iota(), i8x16.splat(<i8>i))));
    if (moved) return i + ctz(moved);
  }
  return stride;
}

const UNSEEN = memory.data(256, 16);

export function isOdd(a: usize): bool {
  copy(a, UNSEEN);
  let odd = false;
  for (let start: usize = 0; start < stride; start++) {
    for (let i: usize = load<u8>(UNSEEN + start); i !== start; i = load<u8>(a + i)) {
      store<u8>(UNSEEN + i, <u8>i);
      odd = !odd;
    }
  }
  return odd;
}
