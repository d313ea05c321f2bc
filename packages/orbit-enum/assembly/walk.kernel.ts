// The walk of src/listing/plain-walk.ts, for entries that fit in a byte.
//
// Range: at most 256 positions and entries from 0 to 255, since each is a byte; a sum is then at most
// 65,280. src/kernels/walker.ts checks these. Nothing is rounded.
import { effort, isCanonical, raise, V } from "./canonical";
import { degree, depth, elementCount, openGroup, stride } from "./group";
import { BOUNDS, cap, leastEntry } from "./room";

export { isCanonical, openGroup, raise };

/** How much work one call does at most, so that a slow listing still flows. */
const PATIENCE: u32 = 1 << 18;

let written: usize = 0;

export function vector(): usize {
  return V;
}

export function bounds(): usize {
  return BOUNDS;
}

export function heap(): usize {
  return (__heap_base + 15) & ~15;
}

export function count(): usize {
  return written;
}

/**
 * Fills positions `from` to `to` of V in every canonical way, and writes up to `capacity` of the
 * vectors to `out`, `degree` bytes each. `sum` is negative if it is free. `state` is twice the
 * position, plus 1 if its entry is to be raised and not begun. Returns the next state, or -1.
 */
export function walk(
  from: isize,
  to: isize,
  sum: i32,
  state: isize,
  out: usize,
  capacity: usize,
): isize {
  const exact = sum >= 0;
  const tested = depth + elementCount > 0;
  const began = effort;
  let rest = exact ? sum : 1 << 30;
  for (let k: usize = 0; k < degree; k++) rest -= load<u8>(V + k);
  let i = state >> 1;
  let raising = <bool>(state & 1);
  written = 0;
  for (let steps: u32 = 0; i >= from; steps++) {
    if (written === capacity || steps + effort - began > PATIENCE) return 2 * i + <isize>raising;
    if (i === to) {
      const row = out + degree * written++;
      for (let k: usize = 0; k < stride; k += 16) v128.store(row + k, v128.load(V + k));
      i--;
      raising = true;
      continue;
    }
    const old: i32 = load<u8>(V + i);
    rest += old;
    const most = min(cap(V, i), rest);
    let value = raising ? old + 1 : 0;
    if (exact && !raising) value = leastEntry(V, i, rest, most);
    store<u8>(V + i, <u8>value);
    raising = value > most || (tested && value > 0 && !isCanonical(i + 1));
    if (raising) store<u8>(V + i--, 0);
    else {
      rest -= value;
      i++;
    }
  }
  return -1;
}
