// After `npm run pack`: checks the tarballs, and the install from git, as a user would meet them.
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { runExamples } from "../docs/examples.js";
import { brokenLinks } from "./links.js";

interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly private?: boolean;
  readonly bin?: object;
  readonly dependencies?: Record<string, string>;
}

const root = fileURLToPath(new URL("../..", import.meta.url));
const manifests = readdirSync(join(root, "packages"))
  .map(
    (name): Manifest =>
      JSON.parse(readFileSync(join(root, "packages", name, "package.json"), "utf8")),
  )
  .filter((manifest) => !manifest.private);

const tarballOf = ({ name, version }: Manifest): string =>
  join(root, "tarballs", `${name.slice(1).replace("/", "-")}-${version}.tgz`);

/** The package and those of ours that it needs. */
function closureOf(manifest: Manifest): Manifest[] {
  const needed = manifests.filter(({ name }) => manifest.dependencies?.[name]);
  return [...new Set([manifest, ...needed.flatMap(closureOf)])];
}

function run(cwd: string, [program, ...args]: readonly string[], input = ""): string {
  return execFileSync(program, args, { cwd, input, encoding: "utf8", stdio: "pipe" });
}

function demand(condition: boolean, fault: string): void {
  if (!condition) throw new Error(fault);
}

/** Installs in an empty folder, and gives that folder to `use`. */
function installed(sources: readonly string[], use: (folder: string) => void): void {
  const folder = mkdtempSync(join(tmpdir(), "galois-user-"));
  try {
    writeFileSync(join(folder, "package.json"), "{}");
    run(folder, ["npm", "install", "--no-audit", "--no-fund", "--prefer-offline", ...sources]);
    use(folder);
  } finally {
    rmSync(folder, { recursive: true, maxRetries: 5 });
  }
}

/** A lone input, a batch on worker threads, and a degree whose catalogue is a file. */
function useCommand(folder: string): void {
  const galois = join(folder, "node_modules", ".bin", "galois");
  demand(run(folder, [galois, "x^8 - 2"]).includes("8T8"), "x^8 - 2 is not 8T8");
  const batch = run(folder, [galois, "--file", "-", "--csv"], "poly\nx^17 - 2");
  demand(batch.includes("17T5"), "x^17 - 2 is not 17T5");
}

function useInBrowser(folder: string): void {
  const found = run(root, [process.execPath, "tooling/release/in-browser.mjs", folder]).trim();
  if (found === "no browser") console.log("skipped /async in a browser: Chromium is not installed");
  else demand(found === "17T5 272 timeout", `in a browser, /async gave: ${found}`);
}

/** In bytes. The strategies for high degrees are 21,000 of them. */
const LARGEST_BUNDLE = 202_000;

/** What a page loads at once for `galoisGroup` alone. The inflater comes only with a large table. */
function checkBundle(folder: string): void {
  const { outputFiles } = buildSync({
    stdin: { contents: 'export { galoisGroup } from "@galoisjs/galois";', resolveDir: folder },
    bundle: true,
    minify: true,
    format: "esm",
    external: ["fflate"],
    write: false,
  });
  const size = gzipSync(outputFiles[0].contents).length;
  console.log(`the bundle of galoisGroup alone is ${size} bytes, gzipped`);
  demand(size <= LARGEST_BUNDLE, `that is more than ${LARGEST_BUNDLE}`);
}

function checkLinks(home: string): void {
  const broken = brokenLinks(home);
  demand(broken.length === 0, `these links lead nowhere:\n${broken.join("\n")}`);
}

function checkPackage(manifest: Manifest): void {
  const tool = (name: string): string => join(root, "node_modules", ".bin", name);
  run(root, [tool("publint"), "run", tarballOf(manifest), "--strict"]);
  run(root, [tool("attw"), tarballOf(manifest), "--profile", "esm-only"]);
  installed(closureOf(manifest).map(tarballOf), (folder) => {
    const file = (name: string): string => join(folder, "node_modules", manifest.name, name);
    for (const name of ["LICENSE", "README.md"])
      demand(existsSync(file(name)), `it has no ${name}`);
    const { passed, failed } = runExamples(file("README.md"), folder);
    demand(
      passed > 0 && failed === 0,
      `of its README's examples, ${passed} ran and ${failed} failed`,
    );
    checkLinks(file("."));
    if (!manifest.bin) return;
    useCommand(folder);
    useInBrowser(folder);
    checkBundle(folder);
  });
}

const checks: Record<string, () => void> = {
  ...Object.fromEntries(manifests.map((manifest) => [manifest.name, () => checkPackage(manifest)])),
  git: () =>
    installed([`git+${pathToFileURL(root).href.replace(/\/$/, "")}`], (folder) => {
      useCommand(folder);
      checkLinks(join(folder, "node_modules", "galoisjs"));
    }),
};
const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(checks);
let failed = 0;
for (const name of names) {
  try {
    checks[name]();
    console.log(`${name} installs and runs`);
  } catch (error) {
    const { message, stdout = "" } = error as Error & { stdout?: string };
    console.log(`FAILED ${name}: ${message}\n${stdout}`);
    failed++;
  }
}
console.log(`packages: ${names.length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
