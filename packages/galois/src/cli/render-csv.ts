import { stringify } from "csv-stringify/sync";
import type { Command } from "./command.js";
import type { Job, Task } from "./job.js";
import { toJson } from "./json.js";
import { columnsToJson, type Renderer } from "./renderer.js";

/** A spreadsheet runs a cell that begins like a formula, unless an apostrophe stands first. */
function inert(text: string): string {
  const isFormula = /^(\s*[-+=@\uFF0B\uFF0D\uFF1D\uFF20]|[\t\r])/.test(text);
  return isFormula && !/^[-+]?\d+(\.\d+)?$/.test(text) ? `'${text}` : text;
}

function cellOf(value: unknown): string {
  if (value === undefined || value === null) return "";
  if (Array.isArray(value) && value.every((item) => typeof item === "string"))
    return value.join(", ");
  return typeof value === "object" ? toJson(value) : String(value);
}

// Where the list separator is a semicolon, an unquoted one would start a new cell.
const row = (cells: readonly string[]): string =>
  stringify([cells.map(inert)], { eof: false, quoted_match: /[;\t\r\n]/ });

export function csvRenderer(job: Job, command: Command): Renderer {
  const { columns: passing = [], irregular = false } = job.passing ?? {};
  const fields = [...command.columns, ...(command.extraColumns?.(job.options) ?? []), "error"];
  const own = ["line", ...fields, "other columns", "key"];
  const renamed = (name: string): string => {
    const next = `input ${name}`;
    return passing.includes(next) ? renamed(next) : next;
  };
  const later = job.asReleased ? [] : (command.laterColumns ?? []);
  const givingWay = (name: string): string =>
    passing.includes(name) ? givingWay(`result ${name}`) : name;

  function record({ line = 1, columns = [], key = "" }: Task, result: object): string {
    const given = new Map(columns.map(([name, text]) => [name, text]));
    const others = columns.filter(([name]) => !passing.includes(name));
    return row([
      `${line}`,
      ...passing.map((name) => given.get(name) ?? ""),
      ...fields.map((field) => cellOf((result as Record<string, unknown>)[field])),
      ...(irregular ? [others.length > 0 ? columnsToJson(others) : ""] : []),
      ...(job.keyed ? [key] : []),
      ...later.map((field) => cellOf((result as Record<string, unknown>)[field])),
    ]);
  }

  const header = row([
    "line",
    ...passing.map((name) => (own.includes(name) ? renamed(name) : name)),
    ...fields,
    ...(irregular ? ["other columns"] : []),
    ...(job.keyed ? ["key"] : []),
    ...later.map(givingWay),
  ]);
  return { header, result: record, failure: record };
}
