// Compiles each packages/*/assembly/NAME.kernel.ts to packages/*/src/kernels/NAME.generated.ts,
// a module that holds the WebAssembly as text, so that bundles need no separate file.
import { existsSync, mkdirSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { literalOf } from "./bytes.mjs";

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
  return binary;
}

export default async function buildKernels() {
  for (const name of readdirSync(packages)) {
    const assembly = join(packages, name, "assembly");
    if (!existsSync(assembly)) continue;
    const files = readdirSync(assembly);
    const inputs = [new URL(import.meta.url), ...files.map((file) => join(assembly, file))];
    const newest = Math.max(...inputs.map((input) => statSync(input).mtimeMs));
    const folder = join(packages, name, "src", "kernels");
    for (const file of files.filter((file) => file.endsWith(".kernel.ts"))) {
      const target = join(folder, file.replace(".kernel.ts", ".generated.ts"));
      if (existsSync(target) && statSync(target).mtimeMs >= newest) continue;
      const literal = literalOf(await compile(join(assembly, file)));
      mkdirSync(folder, { recursive: true });
      writeFileSync(target, `export const wasm: string = ${literal};\n`);
    }
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await buildKernels();
