// Output is written synchronously: nothing is lost at exit, a slow reader holds the work back
// instead of filling memory, and Node's streams need not be loaded.
import { fstatSync, writeSync } from "node:fs";
import { getSystemErrorMap } from "node:util";
import { printable } from "./layout.js";

export const EXIT = { done: 0, failed: 1, usage: 2, interrupted: 130 } as const;

const codeOf = (error: unknown): unknown => (error as NodeJS.ErrnoException | undefined)?.code;

export function messageOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const { errno } = error as NodeJS.ErrnoException;
  return (errno !== undefined && getSystemErrorMap().get(errno)?.[1]) || error.message;
}

/** Writes all of `text`, or throws. */
export function writeFully(descriptor: number, text: string | Uint8Array): void {
  const bytes = typeof text === "string" ? Buffer.from(text) : text;
  for (let offset = 0; offset < bytes.length; ) {
    try {
      offset += writeSync(descriptor, bytes, offset);
    } catch (error) {
      if (codeOf(error) !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

export function writeOutput(text: string | Uint8Array): void {
  try {
    writeFully(1, text);
  } catch (error) {
    // The reader has all that it wants, as with `galois … | head`.
    if (codeOf(error) === "EPIPE") process.exit(EXIT.done);
    throw new Error(`cannot write the output: ${messageOf(error)}`);
  }
}

export function writeError(text: string): void {
  try {
    writeFully(2, text);
  } catch {
    // With stderr gone there is nowhere to say so, and the results can still be written.
  }
}

export function complain(message: string): void {
  clearStatus();
  writeError(`galois: ${printable(message)}\n`);
}

const terminals: boolean[] = [];

export function onTerminal(descriptor: 1 | 2 = 2): boolean {
  terminals[descriptor] ??=
    fstatSync(descriptor).isCharacterDevice() &&
    process[descriptor === 1 ? "stdout" : "stderr"].isTTY === true;
  return terminals[descriptor];
}

/** Set by Ctrl-C or `kill`. A repeat is ignored, since npm passes on a Ctrl-C that we also get. */
export function stopOnSignals(): AbortSignal {
  const controller = new AbortController();
  for (const name of ["SIGINT", "SIGTERM"]) process.on(name, () => controller.abort());
  return controller.signal;
}

let statusShown = false;

/** Shows one line on the terminal, in place of the last. */
export function showStatus(text: string): void {
  writeError(`\r${printable(text).slice(0, (process.stderr.columns || 80) - 1)}\x1b[K`);
  statusShown = true;
}

export function clearStatus(): void {
  if (statusShown) writeError("\r\x1b[K");
  statusShown = false;
}
