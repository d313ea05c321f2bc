// What stands before an input and is no part of it: the number of a list, a bullet, or the label
// that a system gives its output. Some of them could also be a coefficient or a sign.
import { UsageError } from "../../cli/command.js";
import type { Column, Task } from "../../cli/job.js";
import { mainVariable, numbersIn, shown, termDegrees } from "./cells.js";
import { rowTask, type Wanted } from "./columns.js";
import { fieldOfCell } from "./field-cell.js";

export const PROMPT =
  /^(?:\?|(?:\([\d:]+\) )?gp ?>|gap>|sage:|julia>|>>>|>|In ?\[\d+\]:=?|\(%i\d+\))\s+/;
export const OUTPUT_LABEL = /^(?:%\d+\s*=|Out ?\[\d+\](?:\/\/\w+)?[:=]|\(%o\d+\))\s*/;
/** No formula begins like this. */
const SURE =
  /^(?:(?:\d+(?:\.\d+)*\.?|[a-zA-Z]|[ivx]+)\)|[\p{L}\d][\p{L}\d_. ]{0,30}:(?![=:])(?!\d+\s*$)|(?:\d+(?:\.\d+)+|[a-zA-Z]|[ivx]+)\.(?=\s)|\((?:[ivx]{2,}|\d+[a-z])\)(?=\s)|[•◦‣▪]|\\item|\w+\[\d+\]\s*:?=)\s*(?=\S)/u;

interface Style {
  /** Its group is the number, if it has one. */
  readonly pattern: RegExp;
  /** Whether people write coefficients so, too. */
  readonly common?: boolean;
}

const DOT: Style = { pattern: /^(\d+)\.(?:\s+(?=[^-+*\s]|-\S)|(?=[a-df-zA-DF-Z([$]))/ };
const ROUND: Style = { pattern: /^\((\d+)\)[.:]?\s*(?=[^-+*/^\s]|(?<=\s)-\S)/ };
const SQUARE: Style = { pattern: /^\[(\d+)\][.:]?\s*(?=[^-+*/^\s]|(?<=\s)-\S)/ };
const LETTER: Style = { pattern: /^\(([a-z])\)\s+(?=[^-+*/^\s]|-\S)/ };
const GAP: Style = { pattern: /^(-?\d+) {2,}(?=[\p{L}($]|-\p{L})/u };
const SPACE: Style = { pattern: /^(-?\d+) +(?=[\p{L}($]|-\p{L})/u, common: true };
const DASH: Style = { pattern: /^(\d+)\.? ?[-–—] +/, common: true };
const BULLET: Style = { pattern: /^[-–—+] +/, common: true };
const STAR: Style = { pattern: /^\* +/ };
const ENTRY: Style = { pattern: /^(\d+)(?: *[,;\t|] *| +)(?=[-+\d])/, common: true };
/** Where the list is certain, an item may begin with a sign that stands apart. */
const BEFORE_SIGN: Style = { pattern: /^(?:\d+\.|\(\d+\)|\[\d+\])\s+(?=[-+])/ };
const GROUP_NUMBER: Style = { pattern: /^(?:\(\d+\) +(?!\()|\d+ +(?=\d+T))/ };
const DOUBTFUL = [DOT, ROUND, SQUARE, GAP];
const STYLES = [...DOUBTFUL, BEFORE_SIGN, LETTER, STAR, GROUP_NUMBER, SPACE, DASH, BULLET, ENTRY];

function twoReadings(text: string, length: number): string {
  const [marker, rest] = [text.slice(0, length).trim(), text.slice(length)];
  return `${shown(marker)} marks an item ${shown(rest)} of a list, or is part of ${shown(text)}: give --numbered or --no-numbered`;
}

/** The task of a row whose cell may begin with the number of a list, as a line may. */
export function cellTask(line: number, cell: string, columns: Column[], wanted: Wanted): Task {
  const mayBeMarked =
    wanted.spec.notation === "polynomial" && wanted.numbered !== false && /^[([]?\d/.test(cell);
  const match = mayBeMarked && DOUBTFUL.map(({ pattern }) => pattern.exec(cell)).find(Boolean);
  if (!match || numbersIn(cell)) return rowTask(line, cell, columns, wanted);
  const { length } = match[0];
  if (wanted.numbered) return rowTask(line, cell.slice(length), columns, wanted);
  return { line, input: "", columns, error: twoReadings(cell, length) };
}

const placeOf = (mark: string): number =>
  /\d/.test(mark) ? Number(mark) : mark.charCodeAt(0) - 96;

/** Whether lines that all begin in a style which is common for coefficients may yet be a list. */
function mayBeList(style: Style, places: readonly number[], rests: readonly string[]): boolean {
  const counts =
    places.every((place, i) => place === places[0] + i) && (places[0] <= 1 || places.length > 2);
  const degrees = rests.map((rest) => termDegrees(rest, mainVariable(rest) ?? "x") ?? []);
  if (style === BULLET) return true;
  if (style === DASH) return counts && degrees.some((terms) => terms.includes(0));
  if (style === SPACE) {
    // Those who write a space after one coefficient write it after the others too.
    const isHabit = rests.some((rest) => /\d +\p{L}/u.test(rest));
    const isOdd = rests.some((rest) => /\d\*?\p{L}|\S[-+]\S/u.test(rest));
    const rises = places.every((place, i) => i === 0 || Math.abs(place) >= Math.abs(places[i - 1]));
    const areDegrees = degrees.every((terms, i) => terms[0] === places[i]);
    return counts || areDegrees || isOdd || (!isHabit && (rises || places.length > 2));
  }
  const lengths = rests.map((rest) => numbersIn(rest)?.length ?? 0);
  if (lengths.includes(0)) return false;
  const areSizes = [0, 1].some((more) => lengths.every((n, i) => n === places[i] + more));
  return (counts && places[0] <= 1 && places[0] >= 0) || areSizes;
}

export class Markers {
  private readonly styles: readonly Style[];
  private readonly isGroup: boolean;
  private readonly doubtful: readonly Style[];

  /**
   * `head` holds the first few inputs, and `headed` says that a header names a column before theirs.
   * Throws if they can be read in two ways.
   */
  constructor(head: readonly string[], { numbered, spec }: Wanted, headed: boolean) {
    // Single points, such as (1), may begin a permutation; a dot may not.
    const isGroup = spec.notation === "group";
    this.isGroup = isGroup;
    this.doubtful = numbered === undefined && !isGroup ? DOUBTFUL : [];
    if (numbered !== undefined) this.styles = numbered ? STYLES : [];
    else if (isGroup) this.styles = [DOT, SQUARE, GAP, SPACE, BULLET, STAR, GROUP_NUMBER];
    else this.styles = Markers.stylesOf(head, headed);
  }

  private static stylesOf(head: readonly string[], headed: boolean): Style[] {
    const lines = head.filter(
      (text) => !SURE.test(text) && !Markers.isRow(text) && !/^\p{L}{3}/u.test(text),
    );
    const sure = head.filter((text) => /^\d+[):]/.test(text)).length;
    const marked = (styles: readonly Style[]) =>
      lines.flatMap((text) => {
        const match = styles.map(({ pattern }) => pattern.exec(text)).find(Boolean);
        return match ? [{ text, place: placeOf(match[1] ?? "0"), length: match[0].length }] : [];
      });
    if (lines.length > 0 && STAR.pattern.test(lines[0])) return [STAR];
    for (const styles of [[DOT, ROUND, SQUARE], [GAP], [LETTER]]) {
      const items = marked(styles);
      // A list counts upwards, and may begin again. Coefficients do neither.
      const steps = items.slice(1).map(({ place }, i) => place - items[i].place);
      const counts =
        steps.length > 0 && steps.filter((step) => step === 1).length * 2 > steps.length;
      const rises = steps.every((step) => step > 0) && items[0]?.place === 1;
      const areFloats = items.some(({ text, length }) =>
        /\d\.(?:\s|$)/.test(text.slice(length, -1)),
      );
      if (items.length === 0 || areFloats) continue;
      if (styles[0] === LETTER ? counts && rises : counts || rises || sure > 0)
        return [...styles, BEFORE_SIGN];
    }
    for (const style of [SPACE, DASH, BULLET, ENTRY]) {
      const items = marked([style]);
      // In a list whose items begin with a digit, such as "2 3*x^2 + 1", only some lines are in doubt.
      const isSure = (text: string): boolean => /^-?\d+ +(?:-?\d|\[)/.test(text);
      const others = style === SPACE ? lines.filter(isSure).length : 0;
      const count = items.length + others;
      if (style === BULLET && items[0]?.text !== lines[0]) continue;
      if (items.length === 0 || count < (headed ? 1 : 2) || 4 * count < 3 * lines.length) continue;
      const rests = items.map(({ text, length }) => text.slice(length));
      const places = items.map(({ place }) => place);
      if (others > 0 || (headed && style === SPACE) || mayBeList(style, places, rests)) {
        const { text, length } = items.find(({ place }) => place !== 1) ?? items[0];
        throw new UsageError(twoReadings(text, length));
      }
    }
    return [];
  }

  /** A number in a cell of its own needs no deciding. */
  private static isRow = (text: string): boolean =>
    /^[^\s]+ *\t/.test(text) && numbersIn(text) === null;

  /** Whether the line is plainly a new item. */
  begins(text: string): boolean {
    if (OUTPUT_LABEL.test(text) || PROMPT.test(text) || (SURE.test(text) && !/^\w+\)/.test(text)))
      return true;
    return this.styles.some(
      (style) => (!style.common || style === BULLET) && style.pattern.test(text),
    );
  }

  /** The line without its marker, or why that is in doubt. */
  strip(line: string): { text: string; error?: string } {
    const text = line.replace(PROMPT, "").replace(OUTPUT_LABEL, "");
    const sure = SURE.exec(text);
    // Before a colon may stand a field, or the normal subgroup of an extension.
    const name = sure?.[0].includes(":") ? sure[0].replace(/\s*:\s*$/, "") : "";
    if (this.isGroup ? /\p{L}/u.test(name) : fieldOfCell(name, false)) return { text };
    if (sure) return { text: text.slice(sure[0].length) };
    for (const { pattern } of this.styles) {
      const match = pattern.exec(text);
      if (match) return { text: text.slice(match[0].length) };
    }
    const match = this.doubtful.map(({ pattern }) => pattern.exec(text)).find(Boolean);
    if (!match || Markers.isRow(text) || numbersIn(text)?.every((entry) => entry.includes(".")))
      return { text };
    return { text, error: twoReadings(text, match[0].length) };
  }
}
