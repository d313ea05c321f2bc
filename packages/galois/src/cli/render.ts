import type { Command } from "./command.js";
import type { Column, Job, Task } from "./job.js";
import { toJson } from "./json.js";
import { printable } from "./layout.js";

export interface Failure {
  readonly error: string;
  readonly bounds?: object;
}

/** Turns what became of a task into its record in the output. */
export interface Renderer {
  /** The line above all the records, if there is one. */
  readonly header?: string;
  result(task: Task, result: object): string;
  failure(task: Task, failure: Failure): string;
}

export function columnsToJson(columns: readonly Column[]): string {
  const member = ([name, text, json]: Column): string =>
    `${JSON.stringify(name)}:${json ?? JSON.stringify(text)}`;
  return `{${columns.map(member)}}`;
}

function textRenderer(command: Command): Renderer {
  const brief = command.brief ?? command.describe;
  function record({ line, columns = [] }: Task, text: string): string {
    if (line === undefined) return printable(text);
    const cells = columns.map(([name, cell]) => `${name}: ${cell}`.replaceAll("\n", " "));
    return printable(`line ${line}${cells.length > 0 ? ` (${cells.join(", ")})` : ""}: ${text}`);
  }
  return {
    result: (task, result) =>
      record(task, task.line === undefined ? command.describe(result) : brief(result)),
    failure: (task, { error }) => record(task, task.line === undefined ? error : `error: ${error}`),
  };
}

function jsonRecord({ line, columns, key }: Task, fields: object): string {
  const json = toJson({ line, ...fields, key });
  return columns?.length ? `${json.slice(0, -1)},"columns":${columnsToJson(columns)}}` : json;
}

export async function createRenderer(job: Job, command: Command): Promise<Renderer> {
  if (job.style === "csv") return (await import("./render-csv.js")).csvRenderer(job, command);
  return job.style === "json" ? { result: jsonRecord, failure: jsonRecord } : textRenderer(command);
}
