// `npm run pack`: builds the public packages, with their types, into tarballs/.
import { rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { bootstrap, libraryFilters, pnpm } from "../bootstrap/steps.mjs";

const tarballs = fileURLToPath(new URL("../../tarballs", import.meta.url));
const libraries = libraryFilters();

await bootstrap();
// Only packing needs type declarations, and they take longer than all the rest of the build.
await pnpm("exec", "turbo", "run", "types", "--only", "--output-logs=errors-only", ...libraries);
rmSync(tarballs, { recursive: true, force: true });
await pnpm(...libraries, "--reporter=silent", "pack", "--pack-destination", tarballs);
console.error(`galoisjs: the packages are in ${tarballs}`);
