import type { Column, Task } from "./job.js";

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
