// Loads the bundled command line, from V8's code cache where the build left one.
const { existsSync, readFileSync } = require("node:fs");
const { join } = require("node:path");
const { Script } = require("node:vm");

const PROGRAM = join(__dirname, "..", "dist", "cli", "program.cjs");
const CACHE = join(__dirname, "..", "dist", "cli", "program.cache");

function compile(cachedData) {
  // The bundle is one function expression.
  return new Script(readFileSync(PROGRAM, "utf8"), { filename: PROGRAM, cachedData });
}

/** Runs the compiled bundle, and gives its exports. */
function start(script) {
  const program = { exports: {} };
  script.runInThisContext()(program, require, PROGRAM);
  return program.exports;
}

function load() {
  return start(compile(existsSync(CACHE) ? readFileSync(CACHE) : undefined));
}

module.exports = { CACHE, compile, start, load };
