// Bundles the command line and the libraries' sources into dist/cli/program.cjs, for bin/load.cjs.
// One file loads several times faster than a graph of modules, and each module in it is still
// evaluated only when first imported.
import { cpSync, existsSync, readdirSync, rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const at = (path) => fileURLToPath(new URL(path, import.meta.url));

// V8 checks only the length of the source against a cache, so an old one must not outlive it.
rmSync(at("dist/cli"), { recursive: true, force: true });
await build({
  entryPoints: [at("src/cli/program.ts")],
  outfile: at("dist/cli/program.cjs"),
  tsconfig: at("../../tsconfig.json"),
  bundle: true,
  format: "cjs",
  platform: "node",
  target: "node20",
  supported: { "dynamic-import": false },
  external: ["piscina"],
  define: { "import.meta.url": "bundleUrl" },
  banner: {
    js: '(function (module, require, __filename) { "use strict"; const bundleUrl = require("node:url").pathToFileURL(__filename).href;',
  },
  footer: { js: "})" },
  logLevel: "error",
});

// Libraries find their tables at ../data, which from the bundle is dist/data.
for (const name of readdirSync(at(".."))) {
  const data = at(`../${name}/data`);
  if (existsSync(data)) cpSync(data, at("dist/data"), { recursive: true });
}
