// Saves V8's bytecode for the bundled command line, so that a run need not parse or compile it.
// The cache belongs to one version of Node; any other ignores it.
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { setFlagsFromString } from "node:v8";

export default function writeCodeCache() {
  const { compile, CACHE } = createRequire(import.meta.url)("../../packages/galois/bin/load.cjs");
  setFlagsFromString("--no-lazy");
  const script = compile();
  // V8 accepts a cache only under the flags that it was saved with.
  setFlagsFromString("--lazy");
  writeFileSync(CACHE, script.createCachedData());
}
