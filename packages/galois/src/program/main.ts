import { CommanderError } from "commander";
import type { Host } from "../batch/host.js";
import { type Invocation, parseArguments, parseWorkerArguments } from "../cli/arguments.js";
import { UsageError } from "../cli/command.js";
import { isSingle } from "../cli/common-options.js";
import { runSingle } from "../cli/single.js";
import { complain, EXIT, messageOf } from "../cli/terminal.js";

function statusOf(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.usage;
  complain(messageOf(error));
  return error instanceof UsageError ? EXIT.usage : EXIT.failed;
}

async function withDocument(invocation: Invocation): Promise<Invocation> {
  const { document, settings } = invocation;
  if (document === undefined) return invocation;
  const { decodeLines, joinLines, readBytes } = await import("../batch/input/lines.js");
  const lines = decodeLines(readBytes(document), {
    encoding: settings.encoding,
    onGuess: complain,
  });
  return { ...invocation, input: await joinLines(lines) };
}

async function run(argv: readonly string[], host: Host): Promise<number> {
  if (argv[0] === "worker") {
    const settings = parseWorkerArguments(argv.slice(1));
    return (await import("../batch/cluster.js")).runWorker(settings, host);
  }
  const invocation = await withDocument(await parseArguments(argv));
  if (isSingle(invocation.settings)) return runSingle(invocation, host.workerFile);
  return (await import("../batch/run.js")).runBatch(invocation, host);
}

/** Runs the command, and gives its exit status. */
export function main(argv: readonly string[], host: Host): Promise<number> {
  return run(argv, host).catch(statusOf);
}
