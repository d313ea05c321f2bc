// One step of src/listing/broad-walk.ts: it gives many canonical prefixes their next entry.
//
// Range: at most 256 positions, entries from 0 to 7, and 4,096 prefixes of 65,536 bytes in all, for
// a group whose chain is packed. src/kernels/extender.ts checks these. Nothing is rounded.
import { effort, isCanonical, V } from "./canonical";
import { openGroup, stride } from "./group";
import { BOUNDS, cap, leastEntry } from "./room";
import { ALIVE, allowance, clearLanes, LANES, slice } from "./sliced";

export { openGroup };

const ROWS: i32 = 4096;
/** A prefix has at most eight extensions. The last row may be written with its padding. */
const EXTENSIONS = memory.data(8 * 65536 + 256, 16);
/** For each prefix: its least next entry, one past the greatest that has passed, and the cap. */
const RANGES = memory.data(4 * ROWS, 16);
/** The numbers of the prefixes whose next entry is still rising. */
const RISING = memory.data(4 * ROWS, 16);
const ADDRESSES = memory.data(4 * 128, 16);

/** With fewer vectors than this, there is too little to share. */
const FEWEST_LANES: usize = 6;
/** After this many sliced tests, one batch is tested singly, to keep its cost known. */
const SLICED_RUN = 128;

/** The images that the test of one vector has lately looked at. */
let singleCost: u32 = 0;
let slicedRun = 0;
/** After a sliced test has cost too much, this many batches go singly; it doubles each time. */
let pause = 0;
let nextPause = 1;
let spent: u32 = 0;
let slicedLanes: u32 = 0;

export function bounds(): usize {
  return BOUNDS;
}

export function heap(): usize {
  return (__heap_base + 15) & ~15;
}

export function extensions(): usize {
  return EXTENSIONS;
}

/** The nodes that the last `extend` searched. */
export function cost(): u32 {
  return spent;
}

/** How many vectors the sliced test has decided, modulo 2^32. */
export function decidedInSlices(): u32 {
  return slicedLanes;
}

function isAlive(lane: usize): bool {
  return <bool>((load<u8>(ALIVE + (lane >> 3)) >> <u8>(lane & 7)) & 1);
}

/** Tests the lanes that are alive one by one. */
function testSingly(count: usize, end: usize): void {
  const began = effort;
  let tested: u32 = 0;
  for (let lane: usize = 0; lane < count; lane++) {
    if (!isAlive(lane)) continue;
    tested++;
    const row: usize = load<u32>(ADDRESSES + 4 * lane);
    for (let i: usize = 0; i < stride; i += 16) v128.store(V + i, v128.load(row + i));
    if (isCanonical(end)) continue;
    store<u8>(ALIVE + (lane >> 3), load<u8>(ALIVE + (lane >> 3)) ^ (1 << (<u8>(lane & 7))));
  }
  spent += effort - began + tested;
  if (count >= FEWEST_LANES) singleCost = (singleCost + (effort - began) / <u32>count) / 2 + 1;
}

/**
 * Leaves in ALIVE which of the listed vectors are canonical. The sliced test lacks two prunings of
 * the single one, so it is allowed only the nodes that single tests would take.
 */
function test(count: usize, planes: usize, end: usize): void {
  let isSliced = count >= FEWEST_LANES;
  if (isSliced && (pause > 0 || ++slicedRun % SLICED_RUN === 1)) {
    pause = max(0, pause - 1);
    isSliced = false;
  }
  if (isSliced) {
    const nodes = <i32>min<u32>(singleCost, 1 << 20) * <i32>count;
    slice(ADDRESSES, count, planes, end);
    const isDone = clearLanes(nodes);
    spent += nodes - allowance + <i32>count;
    if (isDone) {
      slicedLanes += <u32>count;
      nextPause = max(1, nextPause >> 1);
      return;
    }
    pause = nextPause - 1;
    nextPause = min(2 * nextPause, SLICED_RUN);
  } else v128.store(ALIVE, i8x16.splat(-1));
  testSingly(count, end);
}

function sumOf(row: usize): i32 {
  let sums = i16x8.splat(0);
  for (let i: usize = 0; i < stride; i += 16) {
    sums = i16x8.add(sums, i16x8.extadd_pairwise_i8x16_u(v128.load(row + i)));
  }
  const quads = i32x4.extadd_pairwise_i16x8_u(sums);
  return (
    i32x4.extract_lane(quads, 0) +
    i32x4.extract_lane(quads, 1) +
    i32x4.extract_lane(quads, 2) +
    i32x4.extract_lane(quads, 3)
  );
}

/** Tries the next value for each prefix that is rising, and returns how many rise further. */
function raiseAll(rows: usize, rising: usize, position: usize, planes: usize): usize {
  let kept: usize = 0;
  for (let first: usize = 0; first < rising; first += LANES) {
    const count = min(LANES, rising - first);
    for (let lane: usize = 0; lane < count; lane++) {
      const k: usize = load<u32>(RISING + 4 * (first + lane));
      store<u8>(rows + k * stride + position, load<u8>(RANGES + 4 * k, 1));
      store<u32>(ADDRESSES + 4 * lane, rows + k * stride);
    }
    test(count, planes, position + 1);
    for (let lane: usize = 0; lane < count; lane++) {
      const k: usize = load<u32>(RISING + 4 * (first + lane));
      const passed = <u32>isAlive(lane);
      const next = <u32>load<u8>(RANGES + 4 * k, 1) + passed;
      store<u8>(RANGES + 4 * k, next, 1);
      store<u32>(RISING + 4 * kept, k);
      kept += passed & <u32>(next <= load<u8>(RANGES + 4 * k, 2));
    }
  }
  return kept;
}

/**
 * Writes the canonical extensions at `position` of `count` prefixes, in order and `width` bytes
 * apart, and returns how many they are. The prefixes are `stride` bytes apart, and their entries
 * have `planes` bits. `sum` is negative if it is free.
 */
export function extend(
  rows: usize,
  count: usize,
  position: usize,
  sum: i32,
  planes: usize,
  width: usize,
): usize {
  spent = 0;
  let rising: usize = 0;
  for (let k: usize = 0; k < count; k++) {
    const row = rows + k * stride;
    let most = cap(row, position);
    let least = 0;
    if (sum >= 0) {
      const rest = sum - sumOf(row);
      most = min(most, rest);
      least = min(leastEntry(row, position, rest, most), most + 1);
    }
    // A zero needs no test.
    const next = max(least, 1);
    store<u32>(RANGES + 4 * k, least | (next << 8) | (most << 16));
    store<u32>(RISING + 4 * rising, k);
    rising += <usize>(next <= most);
  }
  while (rising > 0) rising = raiseAll(rows, rising, position, planes);

  let written: usize = 0;
  for (let k: usize = 0; k < count; k++) {
    const row = rows + k * stride;
    for (let value = load<u8>(RANGES + 4 * k); value < load<u8>(RANGES + 4 * k, 1); value++) {
      const out = EXTENSIONS + width * written++;
      for (let i: usize = 0; i < stride; i += 16) v128.store(out + i, v128.load(row + i));
      store<u8>(out + position, value);
    }
  }
  return written;
}
