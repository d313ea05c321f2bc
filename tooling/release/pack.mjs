// `npm run pack`: builds the public packages, with their types and their pages, into tarballs/.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { bootstrap, libraryFilters, pnpm } from "../bootstrap/steps.mjs";
import { copyPages } from "./pages.mjs";

const root = fileURLToPath(new URL("../..", import.meta.url));
const tarballs = join(root, "tarballs");
const libraries = libraryFilters();

await bootstrap();
// Only packing needs type declarations, and they take longer than all the rest of the build.
await pnpm("exec", "turbo", "run", "types", "--only", "--output-logs=errors-only", ...libraries);
rmSync(tarballs, { recursive: true, force: true });
await pnpm(...libraries, "--reporter=silent", "pack", "--pack-destination", tarballs);

const tar = (...args) => execFileSync("tar", args, { cwd: tarballs, encoding: "utf8" });
const unpacked = join(tarballs, "package");
for (const tarball of readdirSync(tarballs)) {
  tar("-xzf", tarball);
  const { name } = JSON.parse(readFileSync(join(unpacked, "package.json"), "utf8"));
  copyPages(root, `packages/${name.split("/")[1]}/README.md`, unpacked);
  // A registry refuses a tarball that has entries for folders.
  const files = readdirSync(unpacked, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => join(parentPath, name).slice(tarballs.length + 1));
  tar("-czf", tarball, ...files.sort());
  rmSync(unpacked, { recursive: true });
}
console.error(`galoisjs: the packages are in ${tarballs}`);
