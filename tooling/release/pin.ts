// Writes the interface of a built checkout to pinned/NAME.json, to which pinned.test.ts then holds
// every later one:  node tooling/run.mjs tooling/release/pin.ts CHECKOUT NAME
import { mkdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import {
  columnsOf,
  commandsOf,
  fieldsOf,
  flagsOf,
  RUNS,
  recordsOf,
  resultsOf,
} from "./behaviour.js";
import { Checkout } from "./declarations.js";

const [root, name] = [resolve(process.argv[2]), process.argv[3]];
const results = resultsOf(
  await import(pathToFileURL(join(root, "packages/galois/dist/index.js")).href),
);
const table = <T>(keys: readonly string[], value: (key: string) => T): Record<string, T> =>
  Object.fromEntries(keys.map((key) => [key, value(key)]));

const pinned = {
  ...new Checkout(root).declarations(),
  flags: table(commandsOf(root), (command) => flagsOf(root, command)),
  json: table(RUNS, (run) => fieldsOf(recordsOf(root, run))),
  csv: table(RUNS, (run) => columnsOf(root, run)),
  results: table(Object.keys(results), (call) => fieldsOf(results[call])),
};

/** One export, command or run a line. */
const sections = Object.entries(pinned).map(([section, rows]) => {
  const lines = Object.entries(rows).map((row) => row.map((x) => JSON.stringify(x)).join(": "));
  return `"${section}": {\n  ${lines.join(",\n  ")}\n}`;
});
mkdirSync("tooling/release/pinned", { recursive: true });
// A pin is never written twice.
writeFileSync(`tooling/release/pinned/${name}.json`, `{${sections.join(",\n")}}\n`, { flag: "wx" });
