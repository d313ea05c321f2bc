// One call, from its arguments to its promise. The controls stay on this thread, which is free to
// watch them.
import { checkOptions, OPTION } from "@galoisjs/polys";
import {
  type GaloisGroupOptions,
  GaloisInterruptedError,
  InputError,
  InterruptedError,
  type OrderBounds,
} from "../index.js";
import { type Call, submit, withdraw } from "./pool.js";
import type { Origin, Request } from "./protocol.js";
import { pack, unpack } from "./wire.js";

export type Controls = Pick<GaloisGroupOptions, "signal" | "deadline" | "onProgress" | "onBounds">;

/** How often to look at a signal that is only an object with `aborted`. */
const POLL_MS = 10;
/** A longer delay overflows a timer. */
const LONGEST_DELAY_MS = 2 ** 31 - 1;

/** Splits a call into what goes to a worker, and what stays. `at` is the place of its options. */
export function prepare(
  name: string,
  given: readonly unknown[],
  at: number,
): { request: Request; controls: Controls } {
  // `list.map(f)` passes an index and the list.
  const isMapped = at === 1 && typeof given[1] === "number" && Array.isArray(given[2]);
  const args = given.slice(0, isMapped ? 1 : at + 1);
  let controls: Controls = {};
  if (Object.prototype.toString.call(args[at]) === "[object Object]") {
    const options: Record<string, unknown> = {};
    for (const key in args[at] as object) options[key] = (args[at] as typeof options)[key];
    const { signal, deadline, onProgress, onBounds, ...rest } = options;
    controls = { signal, deadline, onProgress, onBounds } as Controls;
    checkOptions(name, controls, { onBounds: OPTION.callback });
    args[at] = rest;
  }
  try {
    return { request: { name, args: pack(args, false), at }, controls };
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new InputError(`an argument of ${name} holds itself, or is nested too deeply`);
  }
}

function reasonToStop({ signal, deadline }: Controls): InterruptedError["reason"] | undefined {
  if (signal?.aborted)
    return (signal as AbortSignal).reason?.name === "TimeoutError" ? "timeout" : "aborted";
  return deadline !== undefined && Date.now() > deadline ? "timeout" : undefined;
}

/** Calls `look` whenever a control may have changed, until the function that it gives is called. */
function watch({ signal, deadline }: Controls, look: () => void): () => void {
  const target = signal as Partial<AbortSignal> | undefined;
  const isPolled = target && !target.addEventListener;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const wait = (): void => {
    if (!isPolled && deadline === undefined) return;
    const delay = isPolled ? POLL_MS : Number(deadline) + 1 - Date.now();
    const wake = (): void => {
      wait();
      look();
    };
    timer = setTimeout(wake, Math.min(delay, LONGEST_DELAY_MS));
  };
  wait();
  target?.addEventListener?.("abort", look);
  return () => {
    clearTimeout(timer);
    target?.removeEventListener?.("abort", look);
  };
}

/** With `isBounded`, a stopped call tells the bounds on the order that it had proved. */
export function send(
  plain: Request,
  controls: Controls,
  { extension, isBounded }: { extension?: Origin; isBounded?: boolean } = {},
): Promise<unknown> {
  const mayStop = Boolean(controls.signal) || controls.deadline !== undefined;
  const hears = {
    progress: Boolean(controls.onProgress),
    bounds: Boolean(controls.onBounds || (isBounded && mayStop)),
  };
  const deadline = controls.deadline === undefined ? undefined : Number(controls.deadline);
  return new Promise((resolve, reject) => {
    let bounds: OrderBounds | undefined;
    const call: Call = {
      request: { ...plain, hears, extension, deadline },
      hear(reply) {
        try {
          if ("progress" in reply) controls.onProgress?.(reply.progress);
          else if ("bounds" in reply) {
            bounds = reply.bounds;
            controls.onBounds?.({ ...bounds });
          } else if ("error" in reply) call.fail(unpack(reply.error));
          else {
            unwatch();
            resolve(unpack(reply.value));
          }
        } catch (error) {
          call.fail(error);
        }
      },
      fail(error) {
        unwatch();
        withdraw(call);
        reject(error);
      },
    };
    function hasStopped(): boolean {
      const reason = reasonToStop(controls);
      if (!reason) return false;
      const error = new InterruptedError(reason);
      call.fail(isBounded && bounds ? new GaloisInterruptedError(error, bounds) : error);
      return true;
    }
    const unwatch = watch(controls, hasStopped);
    if (!hasStopped()) submit(call);
  });
}
