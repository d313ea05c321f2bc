// npm run bench -- [SUITE...] [--quick] [--cases FILE_OR_FOLDER]...
// Prints a table in Markdown. Exits with 1 if any answer was wrong, whatever the times.
import { availableParallelism, cpus } from "node:os";
import { parseArgs } from "node:util";
import { expandFolders } from "../cases/rows.js";
import { formatSeconds, type Row, type Timing } from "./suite.js";
import { SUITES } from "./suites/index.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { quick: { type: "boolean" }, cases: { type: "string", multiple: true } },
});
const names = positionals.length > 0 ? positionals : Object.keys(SUITES);
if (!names.every((name) => Object.hasOwn(SUITES, name))) {
  console.error(`The suites are ${Object.keys(SUITES).join(", ")}.`);
  process.exit(2);
}

function cost({ seconds, megabytes, timedOut }: Timing): string {
  const memory = megabytes === undefined ? "" : `, ${Math.round(megabytes)} MB`;
  return `${timedOut ? "over " : ""}${formatSeconds(seconds)}${memory}`;
}

function speed(us: Timing, them: Timing): string {
  const faster = us.seconds <= them.seconds;
  if (faster ? us.timedOut : them.timedOut) return "";
  const ratio = faster ? them.seconds / us.seconds : us.seconds / them.seconds;
  const bound = us.timedOut || them.timedOut ? "over " : "";
  return `${bound}${Number(ratio.toPrecision(ratio < 10 ? 2 : 3))}× ${faster ? "faster" : "slower"}`;
}

function print({ work, us, beside: [name, them] = ["", null], note = "" }: Row): void {
  const theirs = them ? `${name}: ${cost(them)}` : name && `${name}: not installed`;
  console.log(`| ${work} | ${cost(us)} | ${theirs} | ${them ? speed(us, them) : ""} | ${note} |`);
}

const context = { quick: values.quick ?? false, cases: expandFolders(values.cases ?? []) };
console.log(`${cpus()[0]?.model}, ${availableParallelism()} cores, Node ${process.version}\n`);
console.log("| work | galoisjs | beside | we are | note |\n|---|---|---|---|---|");
for (const name of names) {
  try {
    for await (const row of SUITES[name](context)) print(row);
  } catch (error) {
    console.error(`FAILED ${name}: ${(error as Error).message}`);
    process.exitCode = 1;
  }
}
