// Saves V8's bytecode for the bundled command line, so that a run need not parse or compile it.
// It holds code and no results. V8 compiles a function at its first call, so a few runs choose what
// is saved: all of the bundle would take twice as long to load. Another version of Node ignores it.
import { writeFileSync } from "node:fs";
import { CACHE, compile, start } from "../../packages/galois/bin/load.cjs";

const EXERCISES = [
  ["x^7 + 11*x^2 - 13"],
  ["x^8 + 7*x^4 - 11", "--json"],
  ["x^9 - 13"],
  ["x^12 + 7*x^3 + 11"],
  ["x^18 + 7*x^3 + 11"],
  ["(x^3 - 11) * (2*x^2 + 6)"],
  ["x^6 - 13*x^2 + 7", "--timeout", "600"],
];

const script = compile();
const { main } = start(script);
for (const argv of EXERCISES) process.exitCode ||= await main(argv, {});
writeFileSync(CACHE, script.createCachedData());
