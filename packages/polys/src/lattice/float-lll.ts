import { InputError, LimitError } from "../errors.js";
import { wasm } from "../kernels/lattice.generated.js";
import { KERNEL_WORDS, loadKernel, outOfMemory } from "../kernels/load.js";

interface LatticeKernel {
  readonly memory: WebAssembly.Memory;
  begin(words: number): number;
  reduce(
    rows: number,
    order: number,
    count: number,
    width: number,
    delta: number,
    bound: number,
    isGuess: boolean,
  ): number;
}

let kernel: LatticeKernel | undefined;

/**
 * LLL on independent rows of safe integers. The result spans exactly the same lattice, except
 * that trailing rows are dropped when it is certain, or with `isGuess` likely, that no vector of
 * length at most `bound` needs them. It is reduced as far as doubles can tell, which takes a condition number below about 2^30.
 */
export function reduceSmallRows(
  rows: readonly ArrayLike<number>[],
  delta: number,
  bound = Number.POSITIVE_INFINITY,
  isGuess = false,
): Float64Array[] {
  if (rows.length === 0) return [];
  kernel ??= loadKernel<LatticeKernel>(wasm);
  const { length } = rows[0];
  const width = (length + 3) & ~3;
  if (rows.length > length) throw new InputError("a lattice has more rows than columns");
  const words = rows.length * (2 * width + 1);
  if (words >= KERNEL_WORDS) outOfMemory();
  const start = kernel.begin(words);
  const order = start + 8 * rows.length * width;
  const input = new Float64Array(kernel.memory.buffer, start, rows.length * width);
  for (let i = 0; i < rows.length; i++) input.set(rows[i], i * width);
  for (let i = 0; i < input.length; i++) {
    if (!Number.isSafeInteger(input[i])) {
      throw new LimitError(
        `lattice reduction in doubles needs integers below 2^53, not ${input[i]}`,
      );
    }
  }
  const kept = kernel.reduce(start, order, rows.length, width, delta, bound, isGuess);
  const output = new Float64Array(kernel.memory.buffer.slice(start, order));
  return Array.from(new Uint32Array(kernel.memory.buffer, order, kept), (address) =>
    output.subarray((address - start) / 8, (address - start) / 8 + length),
  );
}
