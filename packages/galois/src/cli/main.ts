import { CommanderError } from "commander";
import { parseArguments, parseWorkerArguments } from "./arguments.js";
import { UsageError } from "./command.js";
import { isSingle } from "./common-options.js";
import { runSingle } from "./single.js";
import { complain, EXIT, messageOf } from "./terminal.js";

/** What only the file that loaded the bundle can supply. */
export interface Host {
  readonly workerFile: string;
  importCluster(): Promise<unknown>;
}

function statusOf(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.usage;
  complain(messageOf(error));
  return error instanceof UsageError ? EXIT.usage : EXIT.failed;
}

async function run(argv: readonly string[], host: Host): Promise<number> {
  if (argv[0] === "worker") {
    const settings = parseWorkerArguments(argv.slice(1));
    return (await import("../batch/cluster.js")).runWorker(settings, host);
  }
  const invocation = await parseArguments(argv);
  if (isSingle(invocation.settings)) return runSingle(invocation, host.workerFile);
  return (await import("../batch/run.js")).runBatch(invocation, host);
}

/** Runs the command, and gives its exit status. */
export function main(argv: readonly string[], host: Host): Promise<number> {
  return run(argv, host).catch(statusOf);
}
