// The lock on an output file is one that the system holds for the process, and so drops however the
// process ends. There is no lock file to go stale and no process id to be reused; and it goes by the
// file's device and inode, so by whatever path or link the file is reached.
import { constants, fstatSync, openSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";

/** macOS and the BSDs can `flock` a file as they open it. Node has no name for the flag. */
const O_EXLOCK = /darwin|bsd/.test(process.platform) ? 0x20 | constants.O_NONBLOCK : 0;
/** Elsewhere, names that one process at a time may listen on, and that are in no file system. */
const NAMESPACES: Partial<Record<NodeJS.Platform, string>> = {
  linux: "\0",
  win32: "\\\\.\\pipe\\",
};
/** A process that was killed a moment ago may still be giving back its memory. */
const [ATTEMPTS, RETRY_MS] = [6, 50];

const codeOf = (error: unknown): unknown => (error as NodeJS.ErrnoException).code;

async function takeName(descriptor: number): Promise<boolean> {
  const namespace = NAMESPACES[process.platform];
  if (namespace === undefined) return true;
  const { dev, ino } = fstatSync(descriptor, { bigint: true });
  const server = (await import("node:net")).createServer((socket) => socket.destroy()).unref();
  return new Promise((resolve) => {
    // Where a sandbox allows no sockets, the run goes on: it still checks the file at each write.
    server.on("error", (error) => resolve(codeOf(error) !== "EADDRINUSE"));
    server.listen(`${namespace}galoisjs-output-${dev}-${ino}`, () => resolve(true));
  });
}

/** Opens a regular file to append, or makes it, for this process alone. Null if another has it. */
export async function openLocked(path: string): Promise<number | null> {
  const { O_WRONLY, O_APPEND, O_CREAT } = constants;
  let descriptor: number | undefined;
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    if (attempt > 0) await sleep(RETRY_MS);
    try {
      descriptor ??= openSync(path, O_WRONLY | O_APPEND | O_CREAT | O_EXLOCK);
      if (await takeName(descriptor)) return descriptor;
    } catch (error) {
      if (codeOf(error) !== "EAGAIN") throw error;
    }
  }
  return null;
}
