import {
  closeSync,
  existsSync,
  fstatSync,
  fsyncSync,
  ftruncateSync,
  openSync,
  statSync,
} from "node:fs";
import { UsageError } from "../cli/command.js";
import type { Settings } from "../cli/common-options.js";
import { messageOf, writeFully, writeOutput } from "../cli/terminal.js";

export interface Output {
  write(text: string): void;
  close(): void;
}

export const STDOUT: Output = { write: writeOutput, close() {} };

/** Refuses an output file whose contents would be lost. Says whether there is some to resume. */
export function checkOutputFile(path: string, { file, resume, overwrite }: Settings): boolean {
  const existing = existsSync(path) ? statSync(path) : undefined;
  if (!existing?.isFile()) return false;
  const input = file === "-" ? fstatSync(0) : file && existsSync(file) && statSync(file);
  if (input && input.ino === existing.ino && input.dev === existing.dev) {
    throw new UsageError(`${path} is the input, so it cannot be the output`);
  }
  if (existing.size === 0 || overwrite) return false;
  if (resume) return true;
  throw new UsageError(`${path} exists: finish it with --resume, or replace it with --overwrite`);
}

/** Opens a file to add records after its first `keep` bytes. */
export function openOutputFile(path: string, keep: number): Output {
  function attempt<T>(action: () => T): T {
    try {
      return action();
    } catch (error) {
      const full = ["ENOSPC", "EDQUOT", "EFBIG"].includes(
        `${(error as NodeJS.ErrnoException).code}`,
      );
      const advice = full ? "; it is incomplete, so make room and run again with --resume" : "";
      throw new Error(`cannot write ${path}: ${messageOf(error)}${advice}`);
    }
  }
  const descriptor = attempt(() => openSync(path, "a"));
  const regular = fstatSync(descriptor).isFile();
  if (regular) attempt(() => ftruncateSync(descriptor, keep));
  return {
    write: (text) => attempt(() => writeFully(descriptor, text)),
    close() {
      // Some file systems report a full disk only now.
      if (regular) attempt(() => fsyncSync(descriptor));
      attempt(() => closeSync(descriptor));
    },
  };
}
