import { readdirSync, readFileSync, statSync } from "node:fs";
import { basename, join } from "node:path";

/** A polynomial with a known answer. A label of "-" is none, and "?" is not known. */
export interface Case {
  readonly file: string;
  readonly line: number;
  readonly label: string;
  readonly order: string;
  readonly field: string;
  readonly polynomial: string;
}

const HEADER = "label\torder\tfield\tpolynomial";

/** The files named, with each folder replaced by the files in it. */
export function expandFolders(paths: readonly string[]): string[] {
  return paths.flatMap((path) =>
    statSync(path).isDirectory() ? readdirSync(path).map((name) => join(path, name)) : [path],
  );
}

/** The rows of a file of polynomial cases; none if it is a file of another kind. */
export function readCases(path: string): Case[] {
  const [header, ...lines] = readFileSync(path, "utf8").trimEnd().split(/\r?\n/);
  if (!header.startsWith(HEADER)) return [];
  return lines.map((text, i) => {
    const [label, order, field, polynomial] = text.split("\t");
    return { file: basename(path), line: i + 2, label, order, field, polynomial };
  });
}

/** From the label, or else the highest power of x that is written. */
export function degreeOf({ label, polynomial }: Case): number {
  const powers = [...polynomial.matchAll(/x\^(\d+)/g)].map((match) => Number(match[1]));
  return Number.parseInt(label, 10) || Math.max(1, ...powers);
}

/** At most `count` items, evenly spaced, and the same on every run. */
export function evenSample<T>(items: readonly T[], count: number): T[] {
  if (items.length <= count) return [...items];
  const step = items.length / count;
  return Array.from({ length: count }, (_, i) => items[Math.floor((i + 0.5) * step)]);
}

/** How an answer differs from the known one, if it does. */
export function discrepancy(
  known: Pick<Case, "label" | "order">,
  answer: { readonly label: string | null; readonly order: bigint | string },
): string | null {
  const label = answer.label ?? "-";
  if (`${answer.order}` === known.order && [label, "?"].includes(known.label)) return null;
  return `got ${label} of order ${answer.order}, not ${known.label} of order ${known.order}`;
}
