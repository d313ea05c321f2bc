// The values that the next entry of a vector v can take, before any test.
import { degree, parents } from "./group";

/** The largest entry at each position. */
export const BOUNDS = memory.data(256, 16);
const CAPS = memory.data(256, 16);

export function cap(v: usize, position: usize): i32 {
  const parent: usize = load<u8>(parents + position);
  const bound = load<u8>(BOUNDS + position);
  return parent === position ? bound : min(bound, load<u8>(v + parent));
}

/** Whether the later entries can add up to `wanted`, when the one at `position` is `value`. */
function hasRoom(v: usize, position: usize, value: i32, wanted: i32): bool {
  store<u8>(CAPS + position, <u8>value);
  for (let i = position + 1; wanted > 0 && i < degree; i++) {
    const parent: usize = load<u8>(parents + i);
    let most = load<u8>(BOUNDS + i);
    if (parent !== i) most = min(most, load<u8>((parent < position ? v : CAPS) + parent));
    store<u8>(CAPS + i, most);
    wanted -= most;
  }
  return wanted <= 0;
}

/** The least entry with which the vector can gain `rest` in all; above `most` if none can. */
export function leastEntry(v: usize, position: usize, rest: i32, most: i32): i32 {
  if (position === degree - 1) return rest;
  let value = 0;
  while (value <= most && !hasRoom(v, position, value, rest - value)) value++;
  return value;
}
