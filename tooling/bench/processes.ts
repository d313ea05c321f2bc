// Runs us and the peers as whole processes, each held to one core where the system can do that.
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export interface Run {
  /** From start to exit; with BENCH_CPU=1, processor time instead, for a busy machine. */
  readonly seconds: number;
  /** Peak resident memory, where GNU time is installed. */
  readonly megabytes?: number;
  readonly stdout: string;
  /** It was stopped at its limit, so `seconds` is only a lower bound. */
  readonly timedOut: boolean;
}

export interface RunOptions {
  /** In seconds; 600 by default. */
  readonly limit?: number;
  readonly allCores?: boolean;
  /** Some lines of a batch may fail, as those that time out do. */
  readonly mayFail?: boolean;
  /** Run it this many times, and report the median. */
  readonly repeat?: number;
}

const fromRoot = (path: string): string => fileURLToPath(new URL(`../../${path}`, import.meta.url));

let scratch: string | undefined;

/** Writes a file that lasts until the benchmark ends, and gives its path. */
export function scratchFile(name: string, text: string | readonly string[] = ""): string {
  if (scratch === undefined) {
    const folder = mkdtempSync(join(tmpdir(), "galois-bench-"));
    process.on("exit", () => rmSync(folder, { recursive: true }));
    scratch = folder;
  }
  const path = join(scratch, name);
  writeFileSync(path, typeof text === "string" ? text : `${text.join("\n")}\n`);
  return path;
}

export function installed(program: string): boolean {
  return (process.env.PATH ?? "").split(delimiter).some((path) => existsSync(join(path, program)));
}

function lastCore(): string | undefined {
  if (!installed("taskset")) return undefined;
  return readFileSync("/proc/self/status", "utf8").match(/Cpus_allowed_list:.*?(\d+)\n/)?.[1];
}

function runOnce(words: readonly string[], { limit = 600, allCores, mayFail }: RunOptions): Run {
  const usage = process.platform === "linux" && installed("time") && scratchFile("usage");
  const core = allCores ? undefined : lastCore();
  const [program, ...args] = [
    ...(usage ? ["time", "-q", "-f", "%M %U %S", "-o", usage] : []),
    ...(installed("timeout") ? ["timeout", "--foreground", "-s", "KILL", `${limit}`] : []),
    ...(core === undefined ? [] : ["taskset", "-c", core]),
    ...words,
  ];
  // A file, so that no time goes on waiting for us to read a pipe.
  const output = scratchFile("stdout");
  const start = performance.now();
  const { status, stderr } = spawnSync("sh", ["-c", 'exec "$@" >"$0"', output, program, ...args], {
    stdio: ["ignore", "ignore", "pipe"],
    encoding: "utf8",
    maxBuffer: 1 << 28,
  });
  const wall = (performance.now() - start) / 1000;
  const timedOut = status !== 0 && wall >= limit;
  const stdout = readFileSync(output, "utf8");
  if (status !== 0 && !timedOut && !(mayFail && status === 1)) {
    const said = stderr.trim() || stdout.match(/.*"error".*/)?.[0] || stdout;
    throw new Error(`${words.join(" ")} exited with ${status}: ${said.slice(-500)}`);
  }
  if (!usage) return { seconds: wall, stdout, timedOut };
  const [kilobytes, user, system] = readFileSync(usage, "utf8").split(" ").map(Number);
  const seconds = process.env.BENCH_CPU ? user + system : wall;
  return { seconds, megabytes: kilobytes / 1024, stdout, timedOut };
}

export function median<T extends Pick<Run, "seconds">>(runs: readonly T[]): T {
  return [...runs].sort((a, b) => a.seconds - b.seconds)[runs.length >> 1];
}

export function run(words: readonly string[], options: RunOptions = {}): Run {
  return median(Array.from({ length: options.repeat ?? 1 }, () => runOnce(words, options)));
}

/** Our command line, as built. */
export function galois(args: readonly string[], options?: RunOptions): Run {
  return run([process.execPath, fromRoot("packages/galois/bin/galois.cjs"), ...args], options);
}

/** Two runs of our command line side by side: the most that two cores can give, with nothing shared. */
export function galoisTwice(
  first: readonly string[],
  second: readonly string[],
  options: RunOptions = { repeat: 3 },
): Run {
  const quoted = (args: readonly string[]): string =>
    [process.execPath, fromRoot("packages/galois/bin/galois.cjs"), ...args]
      .map((word) => `'${word.replaceAll("'", "'\\''")}'`)
      .join(" ");
  const script = `${quoted(first)} >/dev/null & ${quoted(second)} >/dev/null && wait $!`;
  return run(["sh", "-c", script], { ...options, allCores: true });
}

/** A JavaScript module, in which `library("polys")` imports one of our packages, as built. */
export function node(source: string, options?: RunOptions): Run {
  const packages = JSON.stringify(new URL("../../packages/", import.meta.url).href);
  const library = `const library = (name, entry = "index") => import(${packages} + name + "/dist/" + entry + ".js");`;
  return run([process.execPath, scratchFile("script.mjs", [library, source])], options);
}

/** A peer's run, or null if the peer is not installed. */
export function peer(words: readonly string[], options?: RunOptions): Run | null {
  return installed(words[0]) ? run(words, options) : null;
}

export function gp(script: string, options?: RunOptions): Run | null {
  const file = scratchFile("script.gp", [script, "quit"]);
  return peer(["gp", "-q", "-f", "-D", "parisizemax=4G", "-D", "colors=no", file], options);
}

export function gap(script: string, options?: RunOptions): Run | null {
  const file = scratchFile("script.g", [
    'SetPrintFormattingStatus("*stdout*", false);',
    script,
    "QUIT;",
  ]);
  return peer(["gap", "-q", "-b", "-o", "8g", "--quitonbreak", file], options);
}

export function singular(script: string, options?: RunOptions): Run | null {
  return peer(
    ["Singular", "-q", "--no-rc", scratchFile("script.sing", [script, "quit;"])],
    options,
  );
}

/** Without blank lines, and without GAP's remarks. */
export function linesOf({ stdout }: Run): string[] {
  return stdout.split("\n").filter((line) => line !== "" && !line.startsWith("#I "));
}

/** What `--json` printed. */
export function recordsOf<T>(output: Run): T[] {
  return linesOf(output).map((line) => JSON.parse(line));
}
