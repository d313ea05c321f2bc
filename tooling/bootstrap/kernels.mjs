// Compiles each packages/*/assembly/NAME.kernel.ts to packages/*/src/kernels/NAME.generated.ts,
// a module that holds the WebAssembly in base 64, so that bundles need no separate file.
import { existsSync, mkdirSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { fileURLToPath } from "node:url";

const packages = fileURLToPath(new URL("../../packages", import.meta.url));
const FLAGS = ["-O3", "--noAssert", "--runtime", "stub", "--enable", "simd", "--use", "abort="];

async function compile(source) {
  const asc = await import("assemblyscript/asc");
  let binary;
  const entry = relative(process.cwd(), source);
  const { error, stderr } = await asc.main([entry, "-o", "kernel.wasm", ...FLAGS], {
    writeFile: (name, contents) => {
      if (name.endsWith(".wasm")) binary = contents;
    },
  });
  if (error) throw new Error(`${entry} does not compile:\n${stderr}`);
  return Buffer.from(binary).toString("base64");
}

export default async function buildKernels() {
  for (const name of readdirSync(packages)) {
    const assembly = join(packages, name, "assembly");
    if (!existsSync(assembly)) continue;
    const files = readdirSync(assembly);
    const newest = Math.max(...files.map((file) => statSync(join(assembly, file)).mtimeMs));
    const folder = join(packages, name, "src", "kernels");
    for (const file of files.filter((file) => file.endsWith(".kernel.ts"))) {
      const target = join(folder, file.replace(".kernel.ts", ".generated.ts"));
      if (existsSync(target) && statSync(target).mtimeMs >= newest) continue;
      const base64 = await compile(join(assembly, file));
      mkdirSync(folder, { recursive: true });
      writeFileSync(target, `export const wasmBase64: string = "${base64}";\n`);
    }
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await buildKernels();
