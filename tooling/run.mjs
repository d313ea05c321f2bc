// Runs a TypeScript script against the packages' sources: node tooling/run.mjs SCRIPT [ARGUMENTS].
// The script is bundled first, so it runs at the speed of a release build.
import { mkdirSync, readFileSync, rmSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { build } from "esbuild";
import buildKernels from "./bootstrap/kernels.mjs";

const root = fileURLToPath(new URL("..", import.meta.url));
const script = resolve(process.argv[2]);
const outfile = join(root, "node_modules", ".cache", "run", `${process.pid}.mjs`);

/** Lets each bundled source file find the files beside it. */
const keepLocations = {
  name: "keep-locations",
  setup(bundler) {
    bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => ({
      loader: "ts",
      contents: readFileSync(path, "utf8").replaceAll(
        "import.meta.url",
        JSON.stringify(pathToFileURL(path).href),
      ),
    }));
  },
};

await buildKernels();
mkdirSync(dirname(outfile), { recursive: true });
await build({
  entryPoints: [script],
  outfile,
  bundle: true,
  format: "esm",
  platform: "node",
  external: ["typescript", "typedoc", "esbuild", "vite"],
  sourcemap: "inline",
  tsconfig: join(root, "tsconfig.json"),
  banner: {
    js: 'import { createRequire as requireAt } from "node:module"; const require = requireAt(import.meta.url);',
  },
  plugins: [keepLocations],
  logLevel: "error",
});
process.on("exit", () => rmSync(outfile, { force: true }));
process.argv.splice(1, 2, script);
await import(pathToFileURL(outfile).href);
