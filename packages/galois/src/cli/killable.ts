import { Script } from "node:vm";
import { GRACE_MS } from "./job.js";

/** The `timeout` at which to kill work that has this many seconds. */
export const killAfter = (seconds: number | undefined): number | undefined =>
  seconds && Math.ceil(1000 * seconds) + GRACE_MS;

/**
 * Runs `work` on this thread until it ends or is killed. A busy thread runs no signal handler and no
 * timer, but V8 can end a script for either. `timeout` is in whole milliseconds.
 */
export function killable<T>(
  work: () => T,
  limits: { readonly timeout?: number; readonly breakOnSigint?: boolean },
): T | "timed out" | "interrupted" {
  Object.assign(globalThis, { galoisWork: work });
  try {
    return new Script("galoisWork()").runInThisContext({ ...limits, displayErrors: false });
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "ERR_SCRIPT_EXECUTION_TIMEOUT") return "timed out";
    if (code === "ERR_SCRIPT_EXECUTION_INTERRUPTED") return "interrupted";
    throw error;
  }
}
