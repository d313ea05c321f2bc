import type { Command } from "./command.js";
import type { Job, Task } from "./job.js";
import { toJson } from "./json.js";
import { printable } from "./layout.js";

import { columnsToJson, type Renderer } from "./renderer.js";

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
