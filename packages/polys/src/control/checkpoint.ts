import { InputError, InterruptedError } from "../errors.js";
import { withinCapacity } from "./capacity.js";

/** How a caller stops long work, and follows it. */
export interface ControlOptions {
  /** Stop at this time, in the milliseconds of `Date.now()`. */
  readonly deadline?: number;
  /** An `AbortSignal`, or any object whose `aborted` can change while the thread is busy. */
  readonly signal?: { readonly aborted: boolean };
  readonly onProgress?: (message: string) => void;
}

// All computation is synchronous, so the controls in force form a stack and need not be passed down.
const active: ControlOptions[] = [];

/** Whether the options can stop work, or follow it. */
export const hasControls = (options: ControlOptions): boolean =>
  options?.deadline !== undefined || Boolean(options?.signal || options?.onProgress);

/**
 * Runs `work` so that every checkpoint inside it obeys `options`, and any enclosing ones. A bigint
 * that is too large for the engine comes out as a `LimitError`.
 */
export function withControl<T>(options: ControlOptions, work: () => T): T {
  // In `list.map(f)`, the options of f are an index.
  const areOptions = typeof options === "object" ? options !== null : typeof options === "number";
  if (!areOptions || typeof work !== "function")
    throw new InputError("withControl takes an object of options, and a function");
  if (!hasControls(options)) return withinCapacity(work);
  const depth = active.length;
  active.push(options);
  try {
    checkpoint();
    return withinCapacity(work);
  } finally {
    active.length = depth;
  }
}

/** Throws `InterruptedError` if the work should stop. Call it only where caches are consistent. */
export function checkpoint(): void {
  for (const { deadline, signal } of active) {
    if (signal?.aborted) throw new InterruptedError("aborted");
    if (deadline !== undefined && Date.now() > deadline) throw new InterruptedError("timeout");
  }
}

/** Tells each `onProgress` in force, and is a checkpoint. */
export function reportProgress(message: string): void {
  for (const { onProgress } of active) onProgress?.(message);
  checkpoint();
}
