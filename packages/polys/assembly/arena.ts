// One call's memory: the caller's words come first, and the kernel's work space follows them.

/** Throws, through the WebAssembly frames, if the work should stop. */
declare function checkpoint(): void;
/** Throws a `LimitError`, in the same way. */
declare function outOfMemory(): void;

/** Below 2^31 bytes, no size or offset wraps round in 32 bits. */
const MEMORY_LIMIT: u64 = 1 << 31;

let top: usize = 0;
let workSinceCheckpoint: i64 = 0;

/** Frees everything, and gives the address of a zeroed block for the caller. */
export function begin(words: i32): usize {
  top = (__heap_base + 31) & ~15;
  return allocate(words);
}

/** Zeroed 32-bit words, aligned for vectors. */
export function allocate(words: i32): usize {
  const start = top;
  const end = <u64>start + ((((<u64>(<u32>words)) << 2) + 15) & ~15);
  const missing = <i32>((end >> 16) + 2) - memory.size();
  if (missing > 0 && (end >= MEMORY_LIMIT || memory.grow(missing) < 0)) outOfMemory();
  top = <usize>end;
  if (words > 64) memory.fill(start, 0, top - start);
  else for (let p = start; p < top; p += 16) v128.store(p, i32x4.splat(0));
  return start;
}

/** As `allocate`, for a number of words that may not fit 32 bits. */
export function allocateRows(rows: i32, width: i32): usize {
  if (<u64>(<u32>rows) * <u64>width >= MEMORY_LIMIT) outOfMemory();
  return allocate(rows * width);
}

export function mark(): usize {
  return top;
}

export function release(marked: usize): void {
  top = marked;
}

/** Counts multiplications, so that long work can be interrupted. */
export function spend(work: i64): void {
  workSinceCheckpoint += work;
  if (workSinceCheckpoint < 1 << 22) return;
  workSinceCheckpoint = 0;
  checkpoint();
}

export function at(array: usize, index: i32): usize {
  return array + ((<usize>index) << 2);
}

export function get(array: usize, index: i32): i32 {
  return load<i32>(at(array, index));
}

export function put(array: usize, index: i32, value: i32): void {
  store<i32>(at(array, index), value);
}

export function copy(target: usize, source: usize, words: i32): void {
  if (words > 32) memory.copy(target, source, (<usize>words) << 2);
  else for (let i = 0; i < words; i++) put(target, i, get(source, i));
}

export function clear(target: usize, words: i32): void {
  for (let i = 0; i < words; i++) put(target, i, 0);
}
