import type { Failure, Progress, Reply, Request, Task } from "./worker/protocol.js";

export type Outcome<T extends Task> =
  Exclude<Reply<T>, { kind: "progress" }> | { readonly kind: "stopped" };

/** Workers between tasks, which keep their compiled code and their tables. */
const idle: Worker[] = [];

/** Runs a task on a worker of its own. A busy worker reads no messages, so `signal` ends it. */
export function compute<T extends Task>(
  request: Request & { readonly task: T },
  signal: AbortSignal,
  onProgress: (progress: Progress) => void,
): Promise<Outcome<T>> {
  if (signal.aborted) return Promise.resolve({ kind: "stopped" });
  const worker =
    idle.pop() ?? new Worker(new URL("./worker/worker.ts", import.meta.url), { type: "module" });
  return new Promise((resolve) => {
    const finish = (outcome: Outcome<T>): void => {
      signal.removeEventListener("abort", stop);
      worker.onmessage = null;
      worker.onerror = null;
      const isSound = outcome.kind === "failure" ? !outcome.unexpected : outcome.kind === "result";
      if (isSound) idle.push(worker);
      else worker.terminate();
      resolve(outcome);
    };
    const stop = (): void => finish({ kind: "stopped" });
    signal.addEventListener("abort", stop);
    worker.onmessage = ({ data }: MessageEvent<Reply<T>>) =>
      data.kind === "progress" ? onProgress(data.progress) : finish(data);
    worker.onerror = ({ message }) => finish(crashed(message));
    worker.postMessage(request);
  });
}

function crashed(cause: string | undefined): Failure {
  const message = cause ? `the worker failed: ${cause}` : "the worker's script could not be loaded";
  return { kind: "failure", message, unexpected: true };
}
