import { checkpoint } from "../control/checkpoint.js";
import { LimitError } from "../errors.js";

/** A kernel's addresses are 32-bit integers with a sign: it has 2^31 bytes. */
export const KERNEL_WORDS = 2 ** 29;

export function outOfMemory(): never {
  throw new LimitError("the arithmetic needs more memory than a kernel can have (2 GiB at most)");
}

/** The bytes of a kernel or a table that the build wrote as text, each 35 above its value. */
export function bytesOf(text: string): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i) - 35;
  return bytes;
}

/**
 * Compiles and starts a kernel. It may call `checkpoint` and `outOfMemory`, whose errors then unwind
 * through it; `importer` is the name of the source file that declares those functions.
 */
export function loadKernel<Exports>(wasm: string, importer = "arena"): Exports {
  const imports = { [importer]: { checkpoint, outOfMemory } };
  return new WebAssembly.Instance(new WebAssembly.Module(bytesOf(wasm)), imports)
    .exports as Exports;
}
