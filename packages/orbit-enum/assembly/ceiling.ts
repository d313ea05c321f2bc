// The ceiling of a vector w at a level: w with its entries sorted, descending, within each orbit of
// the level's group. No image of w under that group is greater.
import { atLeast, orbitSets, orbitSetsEnd, stride, words } from "./group";

/** For each non-zero value of the vector under test: where its entries are at least that value. */
const LAYERS = memory.data(256 * 32, 16);
const VALUES = memory.data(256);
const LAYER = memory.data(32, 16);
const SORTED = memory.data(32, 16);
let layerCount: isize = -1;

/** Call it when the vector under test changes. */
export function forgetLayers(): void {
  layerCount = -1;
}

function findLayers(v: usize): void {
  layerCount = 0;
  for (let value: u32 = 0; value < 255; layerCount++) {
    // Subtracting value + 1 wraps the entries that are at most value round to the top.
    const shift = i8x16.splat(<i8>(value + 1));
    let least = i8x16.splat(-1);
    for (let i: usize = 0; i < stride; i += 16) {
      least = i8x16.min_u(least, i8x16.sub(v128.load(v + i), shift));
    }
    v128.store(LAYER, least);
    let step: u32 = 255;
    for (let i: usize = 0; i < 16; i++) step = min(step, <u32>load<u8>(LAYER + i));
    value += step + 1;
    if (value > 255) return;
    store<u8>(VALUES + layerCount, <u8>value);
    for (let x: usize = 0; x < words; x++) {
      store<u64>(LAYERS + 32 * layerCount + 8 * x, atLeast(v, <u8>value, x));
    }
  }
}

/** Leaves in SORTED where the ceiling's entries are at least `value`. */
function sortLayer(level: usize, w: usize, value: u8): void {
  const size = words * 8;
  const end = orbitSetsEnd(level);
  let sets = orbitSets(level);
  if (words === 1) {
    const layer = inline.always(atLeast(w, value, 0));
    let sorted = layer & load<u64>(sets);
    for (sets += 8; sets < end; sets += 8 * (load<u32>(sets) + 3)) {
      sorted |= load<u64>(sets + 8 * <usize>popcnt(layer & load<u64>(sets, 8)), 16);
    }
    store<u64>(SORTED, sorted);
    return;
  }
  for (let x: usize = 0; x < size; x += 8) {
    store<u64>(LAYER + x, atLeast(w, value, x >> 3));
    store<u64>(SORTED + x, load<u64>(LAYER + x) & load<u64>(sets + x));
  }
  for (sets += size; sets < end; sets += size * (load<u32>(sets) + 3)) {
    let count: usize = 0;
    for (let x: usize = 0; x < size; x += 8) {
      count += <usize>popcnt(load<u64>(LAYER + x) & load<u64>(sets + size + x));
    }
    const first = sets + size * (count + 2);
    for (let x: usize = 0; x < size; x += 8) {
      store<u64>(SORTED + x, load<u64>(SORTED + x) | load<u64>(first + x));
    }
  }
}

/** The sign of the ceiling of `w`, a rearrangement of `v`, against `v`. */
export function compareCeiling(level: usize, w: usize, v: usize): i32 {
  if (layerCount < 0) findLayers(v);
  let earliest = stride;
  let sign = 0;
  for (let k: isize = 0; k < layerCount; k++) {
    inline.always(sortLayer(level, w, load<u8>(VALUES + k)));
    for (let x: usize = 0; x < words; x++) {
      const sorted = load<u64>(SORTED + 8 * x);
      const differing = sorted ^ load<u64>(LAYERS + 32 * k + 8 * x);
      if (!differing) continue;
      const position = x * 64 + <usize>ctz(differing);
      if (position < earliest) {
        earliest = position;
        sign = sorted & differing & -differing ? 1 : -1;
      }
      break;
    }
  }
  return sign;
}
