import { CommanderError } from "commander";
import { parseArguments } from "./arguments.js";
import { UsageError } from "./command.js";
import { runSingle } from "./single.js";
import { complain, EXIT, messageOf } from "./terminal.js";

/** What only the file that loaded the bundle can supply. */
export interface Host {
  readonly workerFile: string;
  importModule(name: string): Promise<unknown>;
}

function statusOf(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.usage;
  complain(messageOf(error));
  return error instanceof UsageError ? EXIT.usage : EXIT.failed;
}

async function run(argv: readonly string[], host: Host): Promise<number> {
  const invocation = await parseArguments(argv);
  const { file } = invocation.settings;
  if (file === undefined) return runSingle(invocation);
  return (await import("../batch/run.js")).runBatch(invocation, file, host);
}

export async function main(argv: readonly string[], host: Host): Promise<never> {
  process.exit(await run(argv, host).catch(statusOf));
}
