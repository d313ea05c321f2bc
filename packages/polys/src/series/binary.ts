import { checkpoint } from "../control/checkpoint.js";
import { wasm } from "../kernels/binary.generated.js";
import { KERNEL_WORDS, loadKernel, outOfMemory } from "../kernels/load.js";

/** The functions of assembly/binary.kernel.ts. */
interface Kernel {
  readonly memory: WebAssembly.Memory;
  reserve(bytes: number): number;
  multiply(lists: number, longer: number, shorter: number, work: number): void;
}

let kernel: Kernel | undefined;

/** The product of two non-empty lists of zeros and ones, as polynomials over GF(2). */
export function convolveBits(f: Int32Array, g: Int32Array): Int32Array {
  if (f.length < g.length) return convolveBits(g, f);
  if (g.length > 10_000) checkpoint();
  kernel ??= loadKernel<Kernel>(wasm, "binary.kernel");
  const count = f.length + g.length;
  if (count > KERNEL_WORDS / 2) outOfMemory();
  const listBytes = 16 * Math.ceil(count / 4);
  const workWords = 2 * Math.ceil(f.length / 64) + 10 * Math.ceil(g.length / 64) + 220;
  const start = kernel.reserve(listBytes + 8 * workWords);
  const lists = new Int32Array(kernel.memory.buffer, start, count);
  lists.set(f);
  lists.set(g, f.length);
  kernel.multiply(start, f.length, g.length, start + listBytes);
  return lists.slice(0, count - 1);
}
