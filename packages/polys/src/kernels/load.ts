import { checkpoint } from "../control/checkpoint.js";
import { LimitError } from "../errors.js";

/** A kernel's addresses are 32-bit integers with a sign: it has 2^31 bytes. */
export const KERNEL_WORDS = 2 ** 29;

export function outOfMemory(): never {
  throw new LimitError("the arithmetic needs more memory than a kernel can have (2 GiB at most)");
}

/**
 * Compiles and starts a kernel. It may call `checkpoint` and `outOfMemory`, whose errors then unwind
 * through it; `importer` is the name of the source file that declares those functions.
 */
export function loadKernel<Exports>(base64: string, importer = "arena"): Exports {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  const imports = { [importer]: { checkpoint, outOfMemory } };
  return new WebAssembly.Instance(new WebAssembly.Module(bytes), imports).exports as Exports;
}
