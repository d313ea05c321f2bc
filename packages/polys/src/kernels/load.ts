import { checkpoint } from "../control/checkpoint.js";

/** Compiles and starts a kernel. It may call `checkpoint`, whose error then unwinds through it. */
export function loadKernel<Exports>(base64: string): Exports {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  const imports = { arena: { checkpoint } };
  return new WebAssembly.Instance(new WebAssembly.Module(bytes), imports).exports as Exports;
}
