// A lone input runs on the main thread, since a worker would double the time of an easy one.

import { existsSync } from "node:fs";
import { withControl } from "@galoisjs/polys";
import { Answerer, explainError } from "./answer.js";
import { type Invocation, jobOf } from "./arguments.js";
import { checkUsage } from "./check.js";
import { type CommonOptions, UsageError } from "./command.js";
import { chooseCompilerBudget } from "./engine.js";
import type { Outcome } from "./job.js";
import { killAfter, killable } from "./killable.js";
import { reservedNameWarning } from "./reserved-names.js";
import { clearStatus, complain, EXIT, onTerminal, showStatus, writeOutput } from "./terminal.js";

const QUIET_MS = 300;
const REDRAW_MS = 50;

function progressOnTerminal(): ((message: string) => void) | undefined {
  if (!onTerminal()) return undefined;
  let next = Date.now() + QUIET_MS;
  return (message) => {
    if (Date.now() < next) return;
    next = Date.now() + REDRAW_MS;
    showStatus(message);
  };
}

/** Prints the command's stream, if it has one for this input. */
function streamed(
  invocation: Invocation,
  input: string,
  control: CommonOptions,
  workerFile: string,
): { error?: string } | null {
  const { command, options, settings } = invocation;
  if (!command.stream) return null;
  const { jobs, shard } = settings;
  const { style } = jobOf(invocation);
  const all = { ...options, ...control, style, jobs, shard, workerFile };
  let writing = false;
  try {
    return withControl(all, () => {
      const blocks = command.stream?.(input, all);
      if (!blocks) return null;
      for (const block of blocks) {
        writing = true;
        clearStatus();
        writeOutput(block);
        writing = false;
      }
      return {};
    });
  } catch (error) {
    if (writing) throw error;
    return { error: explainError(error) };
  }
}

export async function runSingle(invocation: Invocation, workerFile: string): Promise<number> {
  const { input = "", document, settings } = invocation;
  const job = jobOf(invocation);
  const answerer = await Answerer.create(job);
  await chooseCompilerBudget();
  const task = { input };
  let known = "";
  const control: CommonOptions = {
    fromDocument: document !== undefined,
    deadline: settings.timeout && Date.now() + 1000 * settings.timeout,
    onProgress: progressOnTerminal(),
    onLikely: (text) => {
      clearStatus();
      if (onTerminal()) complain(text);
    },
    onKnown: (text) => {
      known = `; ${text}`;
    },
  };

  const timeout = killAfter(settings.timeout);
  const ended = killable(
    (): Outcome | null => {
      try {
        withControl(control, () => checkUsage(invocation));
      } catch (error) {
        if (error instanceof UsageError) throw error;
        return answerer.fail(task, explainError(error));
      }
      const stream = streamed(invocation, input, control, workerFile);
      if (!stream) return answerer.answer(task, control);
      return stream.error === undefined ? null : answerer.fail(task, stream.error);
    },
    { timeout, breakOnSigint: true },
  );
  clearStatus();
  if (ended === null) return EXIT.done;
  const outcome = typeof ended === "string" ? answerer.fail(task, ended + known) : ended;
  const { header } = answerer.renderer;
  if (outcome.status !== "done" && job.style === "text") complain(outcome.text);
  else writeOutput(`${header === undefined ? "" : `${header}\n`}${outcome.text}\n`);
  const formula = invocation.command.input.notation === "polynomial" ? input : "";
  const warning = reservedNameWarning(`${formula} ${job.options.field ?? ""}`);
  if (warning && outcome.status === "done") complain(warning);
  if (outcome.status === "failed" && existsSync(input))
    complain("to read that file, give it to --file");
  if (ended === "interrupted") return EXIT.interrupted;
  return outcome.status === "done" ? EXIT.done : EXIT.failed;
}
