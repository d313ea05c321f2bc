import { copy, invert, isOdd, multiply, setIdentity, stride } from "./perm";
import {
  allocate,
  allocateLevel,
  degree,
  element,
  entry,
  firstStrong,
  level,
  levelSlot,
  nextStrong,
  orbit,
  orbitLength,
  RECORD,
  reserveLevel,
  serves,
  sift,
  table,
} from "./table";

declare function checkpoint(): void;

const WORK = memory.data(256, 16);

/** Orders are scaled by 2^-700, which keeps 256! within the range of a double. */
const ONE: f64 = reinterpret<f64>((<u64>(1023 - 700)) << 52);

/** The order that is aimed at, divided by the product of the orbit lengths. */
let gap: f64 = Infinity;
let effort: usize = 0;

export function aimAt(scaledOrder: f64): void {
  gap = scaledOrder;
}

/** An orbit that is one point short leaves a gap of 256/255 at least, far above any rounding. */
export function isReached(): bool {
  return gap < ONE * 1.001;
}

export function spend(steps: usize): void {
  effort += steps;
  if (effort < 1 << 17) return;
  effort = 0;
  checkpoint();
}

/** Adds the image under the strong generator `g` of the point at `index`, if it is new. */
function reach(at: usize, index: usize, g: usize): void {
  const image: usize = load<u8>(g + load<u8>(orbit(at) + index));
  if (entry(at, image)) return;
  const from = element(at, index);
  const u = allocate(2 * stride);
  multiply(from, g, table + u);
  multiply(g + stride, from + stride, table + u + stride);
  store<u32>(at + 4 * image, u, RECORD);
  store<u8>(orbit(at) + orbitLength(at), <u8>image);
  store<u32>(at, orbitLength(at) + 1);
}

function extendOrbit(rank: usize, g: usize): void {
  const at = level(rank);
  const old = orbitLength(at);
  const most = degree() - rank;
  if (old === 0 || old === most) return;
  const members = orbit(at);
  let index: usize = 0;
  while (index < old && entry(at, load<u8>(g + load<u8>(members + index)))) index++;
  if (index === old) return;
  reserveLevel();
  for (; index < old; index++) reach(at, index, g);
  for (let done = old; done < orbitLength(at) && orbitLength(at) < most; ) {
    const end = orbitLength(at);
    for (let s = firstStrong(); s; s = nextStrong(s)) {
      if (serves(s, rank)) for (let i = done; i < end; i++) reach(at, i, table + s + RECORD);
    }
    done = end;
  }
  gap *= <f64>old / <f64>orbitLength(at);
}

/** Makes `g`, whose first moved rank is `to`, a generator of the levels `from` to `to`. */
export function addStrong(g: usize, from: usize, to: usize): void {
  reserveLevel();
  if (!orbitLength(level(to))) {
    const offset = allocateLevel();
    const one = allocate(2 * stride);
    setIdentity(table + one);
    setIdentity(table + one + stride);
    store<u32>(levelSlot(to), offset);
    store<u32>(table + offset, 1);
    store<u32>(table + offset + 4 * to, one, RECORD);
    store<u8>(orbit(table + offset), <u8>to);
  }
  const s = allocate(RECORD + 2 * stride);
  store<u32>(table + s, 0);
  store<u32>(table + s, from, 4);
  store<u32>(table + s, to, 8);
  copy(g, table + s + RECORD);
  invert(g, table + s + RECORD + stride);
  store<u32>(table + (firstStrong() ? load<u32>(table, 16) : 12), s);
  store<u32>(table, s, 16);
  for (let rank = from; rank <= to; rank++) extendOrbit(rank, table + s + RECORD);
}

/** Sifts `g`, in place, and adds what is left. */
export function insert(g: usize, from: usize): bool {
  const rank = sift(g, stride);
  if (rank === stride) return false;
  addStrong(g, from, rank);
  return true;
}

/**
 * Whether the level is complete because nothing larger is possible: its generators move only its
 * orbit, and the orbit lengths from it on multiply to the order of the symmetric group on that
 * orbit, or of the alternating group when the generators are even.
 */
function isGiant(rank: usize): bool {
  const at = level(rank);
  let wanted = orbitLength(at);
  if (wanted < 7) return false;
  for (let deeper = rank; deeper < stride && wanted > 1; deeper++) {
    const length = orbitLength(level(deeper));
    if (length === wanted) wanted--;
    else if (length) return false;
  }
  if (wanted > 2) return false;
  for (let s = firstStrong(); s; s = nextStrong(s)) {
    if (!serves(s, rank)) continue;
    const g = table + s + RECORD;
    for (let i = rank; i < stride; i++) if (load<u8>(g + i) !== i && !entry(at, i)) return false;
    if (wanted === 2 && isOdd(g)) return false;
  }
  return true;
}

/** Records that all the level's Schreier generators lie in the next level. */
function markVerified(at: usize): void {
  store<u32>(at, orbitLength(at), 4);
  store<u32>(at, load<u32>(table, 16), 8);
}

export function markAllVerified(): void {
  for (let rank: usize = 0; rank < stride; rank++) {
    if (orbitLength(level(rank))) markVerified(level(rank));
  }
}

/** Schreier's lemma at one level, when the deeper ones are complete. */
function verify(rank: usize): void {
  const at = level(rank);
  const length = orbitLength(at);
  let mayBeGiant = true;
  for (let s = firstStrong(); s; s = nextStrong(s)) {
    if (!serves(s, rank)) continue;
    for (let i: usize = s <= load<u32>(at, 8) ? load<u32>(at, 4) : 0; i < length; i++) {
      if (mayBeGiant && (isReached() || isGiant(rank))) return;
      multiply(element(at, i), table + s + RECORD, WORK);
      const stuck = sift(WORK, stride);
      mayBeGiant = stuck < stride;
      if (!mayBeGiant) continue;
      addStrong(WORK, rank + 1, stuck);
      complete(rank + 1, stuck);
    }
    spend(length * stride);
  }
}

/** Completes the levels from `top` to `bottom`, given that the deeper ones are complete. */
export function complete(top: usize, bottom: usize): void {
  for (let rank = <isize>bottom; rank >= <isize>top && !isReached(); rank--) {
    if (!orbitLength(level(rank))) continue;
    verify(rank);
    markVerified(level(rank));
  }
}
