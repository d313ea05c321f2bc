// node tooling/run.mjs tooling/docs/check.ts [PAGE...]
// Runs the examples of the README files, of docs/ and of the sources against the packages as built.
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { runExamples } from "./examples.js";

const root = fileURLToPath(new URL("../..", import.meta.url));
const within = (folder: string): string[] =>
  readdirSync(join(root, folder)).map((name) => join(root, folder, name));

const everyPage = [
  ...[root, ...within("packages")].map((folder) => join(folder, "README.md")).filter(existsSync),
  ...within("docs").filter((path) => path.endsWith(".md")),
  ...within("packages").flatMap((home) =>
    readdirSync(join(home, "src"), { recursive: true, encoding: "utf8" })
      .filter((name) => /(?<!\.test)\.ts$/.test(name))
      .map((name) => join(home, "src", name)),
  ),
];

const folder = mkdtempSync(join(tmpdir(), "galois-docs-"));
mkdirSync(join(folder, "node_modules", ".bin"), { recursive: true });
symlinkSync(join(root, "packages"), join(folder, "node_modules", "@galoisjs"));
symlinkSync(join(root, "packages/galois/bin/galois.cjs"), join(folder, "node_modules/.bin/galois"));
const pages = process.argv.length > 2 ? process.argv.slice(2) : everyPage;
const tallies = pages.map((page) => runExamples(page, folder));
rmSync(folder, { recursive: true });

const passed = tallies.reduce((sum, tally) => sum + tally.passed, 0);
const failed = tallies.reduce((sum, tally) => sum + tally.failed, 0);
console.log(`examples: ${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 || passed === 0 ? 1 : 0;
