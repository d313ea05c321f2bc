import type { Command } from "./command.js";
import type { Job, Task } from "./job.js";
import { printable } from "./layout.js";

export interface Failure {
  readonly error: string;
  readonly bounds?: object;
}

/** Turns what became of a task into its record in the output. */
export interface Renderer {
  result(task: Task, result: object): string;
  failure(task: Task, failure: Failure): string;
}

export function toJson(value: unknown): string {
  return JSON.stringify(value, (_, item) => (typeof item === "bigint" ? `${item}` : item));
}

function textRenderer(command: Command): Renderer {
  const brief = command.brief ?? command.describe;
  const record = ({ line }: Task, text: string): string =>
    printable(line === undefined ? text : `line ${line}: ${text}`);
  return {
    result: (task, result) =>
      record(task, task.line === undefined ? command.describe(result) : brief(result)),
    failure: (task, { error }) => record(task, task.line === undefined ? error : `error: ${error}`),
  };
}

function jsonRenderer(): Renderer {
  const record = ({ line }: Task, fields: object): string => toJson({ line, ...fields });
  return { result: record, failure: record };
}

export async function createRenderer(job: Job, command: Command): Promise<Renderer> {
  return job.style === "json" ? jsonRenderer() : textRenderer(command);
}
