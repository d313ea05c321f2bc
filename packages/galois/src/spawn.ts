// This file sits directly in src/, so that "../dist" is the same folder from dist/. Bundlers for the
// web find the worker only if it is named in just this form, and none sees an import of Node's.

/** A worker thread of Node, or a Web Worker. */
export interface Thread {
  send(message: unknown): void;
  /** Whether the thread keeps a process alive. */
  hold(isHeld: boolean): void;
  end(): void;
}

export function spawn<T>(hear: (message: T) => void, fail: (cause: string) => void): Thread {
  const node = globalThis.process?.getBuiltinModule?.("node:worker_threads");
  if (node) {
    // Flags such as --input-type are for the main script, and would stop a worker.
    const options = { execArgv: [] };
    const worker = new node.Worker(new URL("../dist/async-worker.js", import.meta.url), options);
    worker.on("message", hear).on("error", ({ message }) => fail(message));
    worker.on("exit", (status) => fail(`it ended with status ${status}`));
    return {
      send: (message) => worker.postMessage(message),
      hold: (isHeld) => (isHeld ? worker.ref() : worker.unref()),
      end() {
        worker.unref();
        void worker.terminate();
      },
    };
  }
  const worker = new Worker(new URL("../dist/async-worker.js", import.meta.url), {
    type: "module",
  });
  worker.onmessage = ({ data }) => hear(data);
  worker.onerror = ({ message }) => fail(message ?? "its script could not be loaded");
  return {
    send: (message) => worker.postMessage(message),
    hold() {},
    end: () => worker.terminate(),
  };
}

export function processorCount(): number {
  const os = globalThis.process?.getBuiltinModule?.("node:os");
  return os?.availableParallelism() ?? globalThis.navigator?.hardwareConcurrency ?? 1;
}
