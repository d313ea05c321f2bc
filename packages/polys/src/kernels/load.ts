import { checkpoint } from "../control/checkpoint.js";

/**
 * Compiles and starts a kernel. It may call `checkpoint`, whose error then unwinds through it;
 * `importer` is the name of the source file that declares that function.
 */
export function loadKernel<Exports>(base64: string, importer = "arena"): Exports {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  const imports = { [importer]: { checkpoint } };
  return new WebAssembly.Instance(new WebAssembly.Module(bytes), imports).exports as Exports;
}
