import type { Invocation } from "../cli/arguments.js";
import type { Job, Task } from "../cli/job.js";
import type { Host } from "../cli/main.js";
import { complain, EXIT, writeOutput } from "../cli/terminal.js";
import { readLines } from "./input/lines.js";
import { schedule } from "./schedule.js";
import { Threads } from "./threads.js";

async function* tasksOf(file: string): AsyncGenerator<Task[]> {
  for await (const lines of readLines(file)) {
    yield lines
      .map(({ number, text }) => ({ line: number, input: text.trim() }))
      .filter(({ input }) => input !== "" && !input.startsWith("#"));
  }
}

export async function runBatch(invocation: Invocation, file: string, host: Host): Promise<number> {
  const { name, options, settings } = invocation;
  const style = settings.json ? "json" : "text";
  const job: Job = { command: name, options, timeout: settings.timeout, style };
  const interrupt = new AbortController();
  process.once("SIGINT", () => interrupt.abort());
  const stop = interrupt.signal;
  const runner = new Threads({
    ...settings,
    workerFile: host.workerFile,
    stop,
    onInterrupted: ({ line }, known) => complain(`line ${line}: ${known}`),
  }).runner(job);
  let failed = false;
  await schedule(
    tasksOf(file),
    runner,
    (outcomes) => {
      failed ||= outcomes.some(({ status }) => status === "failed");
      writeOutput(outcomes.map(({ text }) => `${text}\n`).join(""));
    },
    stop,
  );
  if (stop.aborted) return EXIT.interrupted;
  return failed ? EXIT.failed : EXIT.done;
}
