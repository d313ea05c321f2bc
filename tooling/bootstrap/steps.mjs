// Installs and builds the workspace with nothing but Node and npm, and does neither when its
// inputs have not changed. Everything it prints goes to stderr: stdout belongs to the results.
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("../..", import.meta.url));
const stamps = join(root, "node_modules", ".cache", "bootstrap");
const NOT_AN_INPUT = /^(node_modules|dist|\..*|.*\.(md|tgz|test\.ts|generated\.ts))$/;

const read = (path) => readFileSync(join(root, path), "utf8");
const packages = () =>
  readdirSync(join(root, "packages"))
    .map((name) => `packages/${name}`)
    .filter((folder) => existsSync(join(root, folder, "package.json")));

/** The packages that are published: all but the web page, which Vite builds when it is served. */
const libraries = () => packages().filter((folder) => folder !== "packages/playground");
export const libraryFilters = () => libraries().map((folder) => `--filter=./${folder}`);

/** The name, size and time of each file at or under `path`. */
function survey(path) {
  const status = statSync(join(root, path));
  if (!status.isDirectory()) return `${path} ${status.size} ${status.mtimeMs}\n`;
  return readdirSync(join(root, path))
    .filter((name) => !NOT_AN_INPUT.test(name))
    .map((name) => survey(`${path}/${name}`))
    .join("");
}

async function run([program, ...args], options) {
  const { spawnSync } = await import("node:child_process");
  const { status, error } = spawnSync(program, args, { cwd: root, ...options });
  if (status === 0) return;
  console.error(
    `galoisjs: "${program} ${args.join(" ")}" failed${error ? `: ${error.message}` : ""}`,
  );
  process.exit(1);
}

/** Runs the pnpm that package.json names. */
export function pnpm(...args) {
  const { packageManager } = JSON.parse(read("package.json"));
  return run(["npx", "--yes", packageManager, ...args], {
    stdio: ["ignore", 2, 2],
    shell: process.platform === "win32",
    env: {
      ...process.env,
      // Installing runs the root's `prepare` script, which must not start another bootstrap.
      GALOISJS_BOOTSTRAPPING: "1",
      TURBO_TELEMETRY_DISABLED: "1",
      TURBO_NO_UPDATE_NOTIFIER: "1",
      // `npm install --global git+…` passes this down, and it would send pnpm elsewhere.
      npm_config_global: "false",
      npm_config_update_notifier: "false",
    },
  });
}

async function step(name, inputs, outputs, work) {
  const stamp = join(stamps, name);
  const needed = [stamp, ...outputs.map((path) => join(root, path))];
  const isCurrent = () => needed.every(existsSync) && readFileSync(stamp, "utf8") === inputs;
  if (isCurrent()) return;
  const { withLock } = await import("./lock.mjs");
  await withLock(join(root, ".turbo", "bootstrap.lock"), async () => {
    if (isCurrent()) return;
    await work();
    mkdirSync(stamps, { recursive: true });
    writeFileSync(stamp, inputs);
  });
}

export async function bootstrap() {
  const lockfile = read("pnpm-lock.yaml");
  await step("install", lockfile, ["node_modules/.modules.yaml"], async () => {
    console.error("galoisjs: installing the build tools");
    const flags = ["--frozen-lockfile", "--prod=false", "--config.confirmModulesPurge=false"];
    await pnpm("install", ...flags);
  });
  const sources = [...libraries(), "tooling/presets", "tooling/bootstrap", "turbo.json"];
  const inputs = process.version + lockfile + sources.map(survey).join("");
  const outputs = libraries().map((folder) => `${folder}/dist/index.js`);
  await step("build", inputs, [...outputs, "packages/galois/dist/cli/program.cjs"], async () => {
    console.error("galoisjs: building");
    await (await import("./kernels.mjs")).default();
    await pnpm("exec", "turbo", "run", "build", "--output-logs=errors-only", ...libraryFilters());
    await run([process.execPath, "tooling/bootstrap/code-cache.mjs"], {
      stdio: ["ignore", "ignore", 2],
    });
  });
}
