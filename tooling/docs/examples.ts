// Runs the examples in a Markdown file, or in the comments of a source file. docs/development.md gives the convention.
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";

export interface Tally {
  passed: number;
  failed: number;
}

const TIME_LIMIT_MS = 300_000;
const collapse = (text: string): string => text.replace(/\s+/g, " ").trim();

/** Whether `actual` is the expected text, in which "…" stands for anything. */
export function matches(expected: string, actual: string): boolean {
  const parts = collapse(expected)
    .split(/ ?… ?/)
    .map((part) => part.replace(/[^\w ]/g, "\\$&"));
  return new RegExp(`^${parts.join(".*")}$`).test(collapse(actual));
}

function faultOf(expected: string, actual: string): string[] {
  if (matches(expected, actual)) return [];
  return [`expected: ${collapse(expected)}\n   printed: ${collapse(actual).slice(0, 600)}`];
}

const PRELUDE = [
  'import { format as $format } from "node:util";',
  "const $printed = {};",
  'const $log = (i) => (...args) => { $printed[i] = ($printed[i] ?? "") + " " + $format(...args); };',
  'process.on("exit", () => process.stdout.write("\\n" + JSON.stringify($printed)));',
].join(" ");

function runModule(code: string, folder: string): string[] {
  const expected: string[] = [];
  // A call, which may take several lines, and the comment that ends its last.
  const call = /console\.log\(((?:(?!;\s*$|console\.log)[\s\S])*?\);?) *\/\/ (.*)$/gm;
  const body = code.replace(call, (_, rest, text) => `$log(${expected.push(text) - 1})(${rest}`);
  writeFileSync(join(folder, "example.mjs"), PRELUDE + body);
  const options = { cwd: folder, encoding: "utf8", timeout: TIME_LIMIT_MS } as const;
  const { status, stdout, stderr } = spawnSync(process.execPath, ["example.mjs"], options);
  if (status !== 0) return [stderr.match(/^\w*Error.*/m)?.[0] ?? `exit ${status}: ${stderr}`];
  const printed = JSON.parse(stdout.slice(stdout.lastIndexOf("\n")));
  return expected.flatMap((text, i) => faultOf(text, printed[i] ?? ""));
}

function runSession(text: string, folder: string): string[] {
  const PATH = join(folder, "node_modules", ".bin") + delimiter + process.env.PATH;
  return text
    .split(/^\$ /m)
    .slice(1)
    .flatMap((entry) => {
      const [typed, ...lines] = entry.split("\n");
      const file = /^cat ([\w.-]+)$/.exec(typed)?.[1];
      if (file) writeFileSync(join(folder, file), lines.join("\n"));
      const command = typed.replace(/^npm start (--silent |-s )?--/, "galois");
      if (!/(^|\| )galois /.test(command)) return [];
      const { stdout } = spawnSync("bash", ["-c", `exec 2>&1; ${command}`], {
        cwd: folder,
        env: { ...process.env, PATH },
        encoding: "utf8",
        timeout: TIME_LIMIT_MS,
      });
      return faultOf(lines.join("\n"), stdout).map((fault) => `$ ${typed}\n  ${fault}`);
    });
}

/** The lines of the TSDoc comments without their stars, each in its place, and "@" for any other. */
const commentsOf = (source: string): string =>
  source.replace(
    /^.*$/gm,
    (line) => /^\s*(?:\/\*)?\*(?: (.*)|())$/.exec(line)?.slice(1).join("") ?? "@",
  );

/** Runs each example in `folder`, where the packages must be installed, and prints what fails. */
export function runExamples(path: string, folder: string, report = console.log): Tally {
  const text = readFileSync(path, "utf8");
  const markdown = path.endsWith(".ts") ? commentsOf(text) : text;
  const tally = { passed: 0, failed: 0 };
  for (const { index } of markdown.matchAll(/^@example\b(?!.*\n(?:(?!@|```).*\n)*```js\n)/gm)) {
    report(`FAILED ${path}:${markdown.slice(0, index).split("\n").length}\n  it has no js block`);
    tally.failed++;
  }
  for (const { 1: kind, 2: code, index } of markdown.matchAll(/^```(js|console)\n(.*?)^```/gms)) {
    const faults = (kind === "js" ? runModule : runSession)(code, folder);
    const line = markdown.slice(0, index).split("\n").length;
    for (const fault of faults) report(`FAILED ${path}:${line}\n  ${fault}`);
    tally[faults.length > 0 ? "failed" : "passed"]++;
  }
  return tally;
}
