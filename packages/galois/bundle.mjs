// Bundles the command line and the libraries' sources into dist/cli/program.cjs, for bin/load.cjs.
// One file loads several times faster than a graph of modules, and each module in it is still
// evaluated only when first imported.
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { bypassEntries } from "./entries.mjs";

const at = (path) => fileURLToPath(new URL(path, import.meta.url));

/** Imports that would each add several milliseconds to every start, and what stands for them. */
const STAND_INS = [
  // Commander needs it only to run other programs as subcommands.
  { path: "node:child_process", importer: "commander", contents: "" },
  // It builds its tables on import, and Node has an inflater of its own.
  {
    path: "fflate/browser",
    importer: "perm-groups",
    contents: ["inflate", "deflate"]
      .map(
        (verb) =>
          `export const ${verb}Sync = (bytes) => new Uint8Array(require("node:zlib").${verb}RawSync(bytes));`,
      )
      .join(""),
  },
];

const standIns = {
  name: "stand-ins",
  setup(bundler) {
    for (const { path, importer, contents } of STAND_INS) {
      const filter = new RegExp(`^${path}$`);
      bundler.onResolve({ filter }, (from) =>
        from.importer.includes(importer) ? { path, namespace: "stand-in" } : undefined,
      );
      bundler.onLoad({ filter, namespace: "stand-in" }, () => ({ contents }));
    }
  },
};

// V8 checks only the length of the source against a cache, so an old one must not outlive it.
rmSync(at("dist/cli"), { recursive: true, force: true });
const { metafile } = await build({
  metafile: true,
  entryPoints: [at("src/program/index.ts")],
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
  plugins: [standIns, bypassEntries],
  logLevel: "error",
});

// The bundle holds other people's code, so it carries their licences.
const homes = Object.keys(metafile.inputs).flatMap(
  (path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [],
);
const licences = [...new Set(homes)].map((home) => {
  const file = readdirSync(home).find((name) => /^licen[cs]e/i.test(name));
  return `${home.split("node_modules/").pop()}\n\n${readFileSync(`${home}/${file}`, "utf8")}`;
});
writeFileSync(at("dist/cli/THIRD-PARTY.txt"), licences.join("\n\n"));

// Libraries find their tables at ../data, which from the bundle is dist/data.
for (const name of readdirSync(at(".."))) {
  const data = at(`../${name}/data`);
  if (existsSync(data))
    cpSync(data, at("dist/data"), { recursive: true, filter: (path) => !path.endsWith(".ts") });
}
