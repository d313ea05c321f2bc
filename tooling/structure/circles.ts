// Lists the circles of imports between files, folders and packages, and fails if there is one.
// node tooling/run.mjs tooling/structure/circles.ts [PACKAGE…]
import { readdirSync, readFileSync } from "node:fs";
import { basename, join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { circlesOf, importsOf } from "./imports.js";

const root = fileURLToPath(new URL("../..", import.meta.url));
const names = process.argv.length > 2 ? process.argv.slice(2) : readdirSync(join(root, "packages"));
const paths = names.flatMap((name) =>
  readdirSync(join(root, "packages", name, "src"), { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".ts") && !/\.test(-support)?\.ts$/.test(path))
    .map((path) => `packages/${name}/src/${path.replaceAll(sep, "/")}`),
);
const sources = new Map(paths.map((path) => [path, readFileSync(join(root, path), "utf8")]));
const circles = circlesOf(importsOf(sources));

/** The arrows with few imports behind them are the ones to cut, so those are spelled out. */
const SHOWN = 4;
for (const { members, arrows } of circles) {
  const folder = members[0].slice(0, members[0].lastIndexOf("/") + 1);
  console.log(`a circle in ${folder}: ${members.map((member) => basename(member)).join(", ")}`);
  for (const { from, to, imports } of arrows) {
    console.log(`  ${basename(from)} -> ${basename(to)} (${imports.length})`);
    for (const one of imports.length <= SHOWN ? imports : []) {
      if (one.from === from && one.to === to) continue;
      console.log(`      ${one.from.slice(folder.length)} -> ${one.to.slice(folder.length)}`);
    }
  }
}
console.log(`circles of imports in ${paths.length} files: ${circles.length}`);
process.exitCode = circles.length > 0 ? 1 : 0;
