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
import { openLocked } from "./lock.js";

export interface Output {
  write(text: string): void;
  close(): void;
}

export const STDOUT: Output = { write: writeOutput, close() {} };

export interface OutputFile {
  /** Whether it holds records that `--resume` should go on from. */
  readonly resuming: boolean;
  /** Drops all but its first `keep` bytes, to add records after them. */
  begin(keep: number): Output;
}

function refuseInput(path: string, file: string | undefined): void {
  const output = statSync(path);
  const input = file === "-" ? fstatSync(0) : file && existsSync(file) && statSync(file);
  if (input && input.ino === output.ino && input.dev === output.dev) {
    throw new UsageError(`${path} is the input, so it cannot be the output`);
  }
}

function writeFailure(path: string, error: unknown): Error {
  const full = ["ENOSPC", "EDQUOT", "EFBIG"].includes(`${(error as NodeJS.ErrnoException).code}`);
  const advice = full ? "; it is incomplete, so make room and run again with --resume" : "";
  return new Error(`cannot write ${path}: ${messageOf(error)}${advice}`);
}

function attempt<T>(path: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw writeFailure(path, error);
  }
}

/** A device or a pipe, which has no contents to lose. */
function openSpecial(path: string): Output {
  const descriptor = attempt(path, () => openSync(path, "a"));
  return {
    write: (text) => attempt(path, () => writeFully(descriptor, text)),
    close: () => attempt(path, () => closeSync(descriptor)),
  };
}

/**
 * Takes a file for this run alone, and changes nothing in it. Refuses one that another run is
 * writing, or whose contents would be lost. These are judged under the lock, so there is no race.
 */
export async function claimOutputFile(path: string, settings: Settings): Promise<OutputFile> {
  if (existsSync(path)) {
    if (!statSync(path).isFile()) return { resuming: false, begin: () => openSpecial(path) };
    refuseInput(path, settings.file);
  }
  const descriptor = await openLocked(path).catch((error) => {
    throw writeFailure(path, error);
  });
  if (descriptor === null) {
    throw new UsageError(
      `another run is writing ${path}: let it end or stop it, or give another --output`,
    );
  }
  let { size } = fstatSync(descriptor);
  if (size > 0 && !settings.overwrite && !settings.resume) {
    throw new UsageError(`${path} exists: finish it with --resume, or replace it with --overwrite`);
  }

  // The lock binds no other program, nor a run in another container or on another machine.
  function checkUntouched(): void {
    if (fstatSync(descriptor as number).size === size) return;
    throw new UsageError(`something else is writing ${path}, so this run stops`);
  }
  const output: Output = {
    write(text) {
      checkUntouched();
      const bytes = Buffer.from(text);
      attempt(path, () => writeFully(descriptor, bytes));
      size += bytes.length;
    },
    close() {
      // Some file systems report a full disk only now.
      attempt(path, () => fsyncSync(descriptor));
      checkUntouched();
      // The descriptor stays open as long as the lock is held, lest a new file get the same inode.
    },
  };
  return {
    resuming: size > 0 && settings.resume === true,
    begin(keep) {
      checkUntouched();
      attempt(path, () => ftruncateSync(descriptor, keep));
      size = keep;
      return output;
    },
  };
}
