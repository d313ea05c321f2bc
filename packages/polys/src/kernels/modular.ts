import { KERNEL_WORDS, loadKernel, outOfMemory } from "./load.js";
import { wasm } from "./modular.generated.js";

/** The functions of assembly/modular.kernel.ts. Addresses are in bytes. */
type Entry =
  | "begin"
  | "setPrime"
  | "factorSquarefree"
  | "multiply"
  | "gcd"
  | "resultant"
  | "findRoots"
  | "startDigits"
  | "setModulus"
  | "runProgram"
  | "applyLinearFactors"
  | "liftOrbits"
  | "liftFactors";
type Exports = Record<Entry, (...parameters: number[]) => number> & { memory: WebAssembly.Memory };

/** The kernel with views of its memory. Data lasts from one `begin` to the next. */
export class ModularKernel {
  readonly call: Exports = loadKernel<Exports>(wasm);
  private view = new Int32Array(0);
  private wideView = new BigUint64Array(0);
  private cursor = 0;

  /** Starts a computation whose inputs and outputs take at most `words` words. */
  begin(p: number, words: number): void {
    if (words >= KERNEL_WORDS) outOfMemory();
    this.cursor = this.call.begin(words + 32);
    this.call.setPrime(p);
  }

  /** The memory as 32-bit words. Any call into the kernel may replace it. */
  get words(): Int32Array {
    if (this.view.length === 0) this.view = new Int32Array(this.call.memory.buffer);
    return this.view;
  }

  /** The address of `count` zeroed words. */
  reserve(count: number): number {
    const address = this.cursor;
    this.cursor += 4 * (count + (count & 1));
    return address;
  }

  write(values: ArrayLike<number>): number {
    const address = this.reserve(values.length);
    this.words.set(values, address >>> 2);
    return address;
  }

  read(address: number, count: number): number[] {
    const { words } = this;
    const values: number[] = [];
    for (let i = 0; i < count; i++) values.push(words[(address >>> 2) + i]);
    return values;
  }

  /** Writes integers in two's complement, in an even number `width` of words each. */
  writeIntegers(values: readonly bigint[], width: number): number {
    const address = this.reserve(values.length * width);
    const view = this.wideWords();
    const count = width >> 1;
    for (let i = 0; i < values.length; i++)
      storeInteger(view, (address >>> 3) + i * count, count, values[i]);
    return address;
  }

  readIntegers(address: number, width: number, count: number): bigint[] {
    const view = this.wideWords();
    const values: bigint[] = [];
    for (let i = 0; i < count; i++)
      values.push(loadInteger(view, (address >>> 3) + i * (width >> 1), width >> 1));
    return values;
  }

  private wideWords(): BigUint64Array {
    if (this.wideView.length === 0) this.wideView = new BigUint64Array(this.call.memory.buffer);
    return this.wideView;
  }
}

function storeInteger(view: BigUint64Array, start: number, count: number, value: bigint): void {
  if (count > 16) {
    const half = count >> 1;
    storeInteger(view, start, half, BigInt.asUintN(64 * half, value));
    storeInteger(view, start + half, count - half, value >> BigInt(64 * half));
    return;
  }
  let rest = value;
  view[start] = rest;
  for (let i = 1; i < count; i++) {
    rest >>= 64n;
    view[start + i] = rest;
  }
}

function loadInteger(view: BigUint64Array, start: number, count: number): bigint {
  if (count > 16) {
    const half = count >> 1;
    const high = loadInteger(view, start + half, count - half);
    return (high << BigInt(64 * half)) | loadInteger(view, start, half);
  }
  let value = view[start + count - 1];
  for (let i = count - 2; i >= 0; i--) value = (value << 64n) | view[start + i];
  return value;
}

let shared: ModularKernel | undefined;

export function modularKernel(): ModularKernel {
  shared ??= new ModularKernel();
  return shared;
}
