import { existsSync } from "node:fs";
import { setImmediate as turn } from "node:timers/promises";
import { type Invocation, jobOf } from "../cli/arguments.js";
import { checkBatchUsage } from "../cli/check.js";
import { settleHeapsAfter } from "../cli/engine.js";
import type { Job, Task } from "../cli/job.js";
import { createRenderer } from "../cli/render.js";
import {
  clearStatus,
  complain,
  EXIT,
  onTerminal,
  showStatus,
  stopOnSignals,
  writeError,
} from "../cli/terminal.js";
import type { Host } from "./host.js";
import { readBytes, sizeOnDisk } from "./input/lines.js";
import { openSource, type Source } from "./input/tasks.js";
import { localRunner } from "./local.js";
import { claimOutputFile, STDOUT } from "./output.js";
import { Progress } from "./progress.js";
import { type Runner, schedule } from "./schedule.js";

const REFRESH_MS = 250;
/** How long the count of the inputs may hold up the work at a time. */
const COUNTING_MS = 20;
/** Even the easiest lines fill the time that a worker takes to start, in a file of this size. */
const LONG_BYTES = 1 << 18;

async function sourceOf(invocation: Invocation, onGuess?: (note: string) => void): Promise<Source> {
  const { command, options, settings } = invocation;
  if (settings.file === undefined) {
    const task = {
      line: 1,
      input: invocation.input ?? "",
      options: { fromDocument: invocation.document !== undefined },
    };
    return { columns: [], irregular: false, tasks: [[task]] };
  }
  const fieldByRow = "field" in options && options.field === undefined;
  const { column, numbered, wrapped, monic } = settings;
  const { field, descending } = options as { field?: string; descending?: boolean };
  const given = { column, numbered, wrapped, monic, field, descending };
  const wanted = { spec: command.input, fieldByRow, ...given };
  return openSource(readBytes(settings.file), wanted, { encoding: settings.encoding, onGuess });
}

/** Every n-th task from the i-th, so that shards are alike however the file is sorted. */
async function* shardOf(
  source: Source,
  [i, n]: readonly number[] = [1, 1],
  prepare?: (task: Task) => Task,
): AsyncGenerator<readonly Task[]> {
  let place = 0;
  for await (const run of source.tasks) {
    const mine = run.filter(() => place++ % n === i - 1);
    yield prepare ? mine.map(prepare) : mine;
  }
}

/** Shows the bar until told to stop. A file on disk is read a second time, for its length. */
function showProgress(progress: Progress, invocation: Invocation): () => void {
  if (!onTerminal()) return () => {};
  const { file, shard } = invocation.settings;
  async function countInputs(): Promise<void> {
    if (sizeOnDisk(file) === undefined) return;
    let total = 0;
    let since = Date.now();
    for await (const run of shardOf(await sourceOf(invocation), shard)) {
      total += run.length;
      if (Date.now() < since + COUNTING_MS) continue;
      await turn();
      since = Date.now();
    }
    progress.total = total;
  }
  // The first reading reports any fault in the file.
  countInputs().catch(() => {});
  const isTyping = file === "-" && process.stdin.isTTY;
  const timer = setInterval(() => isTyping || showStatus(progress.bar()), REFRESH_MS);
  return () => clearInterval(timer);
}

async function runnerFor(
  job: Job,
  { settings }: Invocation,
  host: Host,
  stop: AbortSignal,
): Promise<Runner | null> {
  if (settings.redis !== undefined) {
    return (await import("./cluster.js")).clusterRunner(settings.redis, job, host, stop);
  }
  const onInterrupted = ({ line }: Task, known: string): void => complain(`line ${line}: ${known}`);
  const long = (sizeOnDisk(settings.file) ?? 0) > LONG_BYTES;
  return localRunner(job, { ...settings, workerFile: host.workerFile, stop, onInterrupted, long });
}

function interrupted(path: string | undefined): number {
  complain(path === undefined ? "interrupted" : `interrupted; --resume finishes ${path}`);
  return EXIT.interrupted;
}

export async function runBatch(invocation: Invocation, host: Host): Promise<number> {
  const { command, settings } = invocation;
  const path = settings.output;
  checkBatchUsage(invocation);
  // A file that exists is refused before any wait for input, and none is made if the input is bad.
  let file = path !== undefined && existsSync(path) ? await claimOutputFile(path, settings) : null;
  const source = await sourceOf(invocation, complain);
  if (path !== undefined) file ??= await claimOutputFile(path, settings);
  const { columns, irregular } = source;
  const resume = path === undefined ? undefined : await import("./resume.js");
  let job: Job = {
    ...jobOf(invocation),
    passing: { columns, irregular },
    keyed: path !== undefined,
  };
  if (path !== undefined && file?.resuming && resume)
    job = await resume.asBegun(path, job, command);
  const { header } = await createRenderer(job, command);
  const progress = new Progress();

  const all = shardOf(source, settings.shard, resume?.keyer(job));
  const { keep, tasks } =
    path !== undefined && file?.resuming && resume
      ? await resume.skipAnswered(path, all, { command, header }, (outcome) =>
          progress.add(outcome),
        )
      : { keep: 0, tasks: all };

  const stop = stopOnSignals();
  const runner = await runnerFor(job, invocation, host, stop);
  if (!runner) return interrupted(path);
  progress.begin();
  const hideProgress = showProgress(progress, invocation);
  try {
    const output = file?.begin(keep) ?? STDOUT;
    if (header !== undefined && keep === 0) output.write(`${header}\n`);
    await schedule(tasks, runner, stop, (outcomes) => {
      for (const outcome of outcomes) progress.add(outcome);
      void settleHeapsAfter(outcomes.length, "main");
      if (output === STDOUT && onTerminal(1)) clearStatus();
      output.write(outcomes.map(({ text }) => `${text}\n`).join(""));
    });
    output.close();
  } finally {
    hideProgress();
    clearStatus();
    await runner.close();
  }

  const forPeople = settings.file !== undefined && (onTerminal() || job.style === "text");
  if (settings.summary ?? forPeople) writeError(`${progress.summary()}\n`);
  if (progress.done === 0 && !stop.aborted) {
    complain("there was no input");
    // A check of nothing, such as of the output of a run that crashed, must not pass.
    if (command.failed) return EXIT.failed;
  }
  if (!stop.aborted) return progress.failed > 0 ? EXIT.failed : EXIT.done;
  return interrupted(path);
}
