// Options that are wrong for every input are wrong usage. Telling so can be costly: to read a number
// field is to factor its polynomial. So it happens under the time limit, as any other work does.
import { InterruptedError } from "@galoisjs/polys";
import type { Invocation } from "./arguments.js";
import { UsageError } from "./command.js";
import { killAfter, killable } from "./killable.js";
import { messageOf } from "./terminal.js";

export function checkUsage({ command, options }: Invocation): void {
  try {
    command.input.check?.(options);
    command.check?.(options);
  } catch (error) {
    throw error instanceof InterruptedError ? error : new UsageError(messageOf(error));
  }
}

/** Each input reads the options again, so if they alone outlast the limit, none could be answered. */
export function checkBatchUsage(invocation: Invocation): void {
  const timeout = killAfter(invocation.settings.timeout);
  if (killable(() => checkUsage(invocation), { timeout }) !== "timed out") return;
  throw new Error("timed out in reading the options, as every input would: raise --timeout");
}
