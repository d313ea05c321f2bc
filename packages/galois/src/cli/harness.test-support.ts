// For tests that run the command as built; `npm test` builds it first.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const BIN = fileURLToPath(new URL("../../bin/galois.cjs", import.meta.url));

export const parseLines = (text: string): Record<string, unknown>[] =>
  text
    .split("\n")
    .slice(0, -1)
    .map((line) => JSON.parse(line));

export function galois(args: readonly string[], input: string | Buffer = "") {
  const options = { input, encoding: "utf8", maxBuffer: 1 << 28 } as const;
  const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...args], options);
  return { status, stdout, stderr, records: () => parseLines(stdout) };
}

/** The command, left running. */
export function startGalois(args: readonly string[]) {
  const child = spawn(process.execPath, [BIN, ...args]);
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"] as const) {
    child[name].setEncoding("utf8").on("data", (text: string) => {
      output[name] += text;
    });
  }
  return {
    child,
    output,
    status: once(child, "close").then(([status]) => status as number | null),
  };
}

export async function until(condition: () => boolean | Promise<boolean>): Promise<void> {
  while (!(await condition())) await new Promise((resolve) => setTimeout(resolve, 5));
}

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "galois-test-"));
  return {
    path: (name: string): string => join(folder, name),
    write(name: string, contents: string | Buffer): string {
      writeFileSync(join(folder, name), contents);
      return join(folder, name);
    },
    remove: (): void => rmSync(folder, { recursive: true }),
  };
}
