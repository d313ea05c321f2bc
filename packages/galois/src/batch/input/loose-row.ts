// A line of a file that has no header. It may hold other cells beside its input.
import type { Column, Task } from "../../cli/job.js";
import {
  formulaRank,
  hasWord,
  looksLikeGroup,
  mainVariable,
  NUMBER,
  numbersIn,
  shown,
  splitOutside,
  termDegrees,
  unquoted,
} from "./cells.js";
import { columnNumber, matchingColumns, rowTask, type Wanted } from "./columns.js";
import { cellTask } from "./markers.js";

/** Labels of groups and of the LMFDB's fields, and lists: no formula goes on with one of these. */
const LABEL = /^(?:\d+T\d+|[SACDVFQM]\d+|\d+(?:\.\d+){2,}|".*"|\[(?:.*,.*)?\]|GF\(.*\))$/;
const FACTORED = /^[-+−]?\d[\d^*·]*$/;
const NUMBER_IN_BRACKETS = /^[([][-+]?\d+[)\]]$/;

export interface Cells {
  readonly cells: readonly string[];
  /** Set if the line could also be one formula. */
  readonly doubtful?: boolean;
  /** Set if it is more likely one formula, unless other lines have cells. */
  readonly faint?: boolean;
}

const endsInOperator = (text: string): boolean => /[-+−–*/^=·⋅×,]/.test(text.slice(-1));

function endsInConstant(formula: string): boolean {
  const degrees = termDegrees(formula, mainVariable(formula) ?? "x");
  return degrees !== null && degrees.length > 1 && (degrees.at(-1) === 0 || degrees[0] === 0);
}

/** Cells that only spaces set apart are taken off both ends, as far as no formula could hold them. */
function peeled(text: string): Cells {
  // Each word has the spaces before it.
  const words: string[] = [];
  let gap = "";
  for (const word of splitOutside(text, " ")) {
    if (word !== "") words.push(gap + word);
    gap = word === "" ? `${gap} ` : " ";
  }
  const isText = (word: string): boolean => hasWord(word) && !/[-+*^]|\w\(|^\s*x/.test(word);
  let [from, doubtful, faint] = [0, false, false];
  for (; from < words.length - 1; from++) {
    const [word, next] = [words[from].trim(), words[from + 1]];
    if (/^\s*(?:[-+−*/^=]$|:?=|[*/^])/.test(next)) break;
    const isNumber = NUMBER.test(word) && (/^\s*[\d["]/.test(next) || LABEL.test(next.trim()));
    if (!isNumber && !LABEL.test(word) && !(next.startsWith("  ") && isText(word))) break;
    doubtful ||= isNumber && /^ \d{3}(?!\d)/.test(next);
  }
  const front = words.slice(0, from).map((word) => word.trim());
  let formula = words[from]?.trim() ?? "";
  for (let i = from + 1; i < words.length && words.length < 1000; formula += words[i++]) {
    const [word, wide] = [words[i].trim(), words[i].startsWith("  ")];
    if (endsInOperator(formula) || formulaRank(formula) < 2) continue;
    const isCell =
      LABEL.test(word) || (isText(word) && (wide || /^(?:\(|over$|mod(?:ulo)?$)/.test(word)));
    if (!isCell && !NUMBER.test(word) && !FACTORED.test(word) && !NUMBER_IN_BRACKETS.test(word))
      continue;
    const rest = words.slice(i).join("").trim();
    // What goes on as a formula, as "x^3 -2 + x" and "x 2 + 1" do, is no cell.
    if (!isCell && (/(?:^| )[-+−*/^](?: |$)/.test(rest) || formulaRank(rest) > 1)) continue;
    const whole = endsInConstant(formula);
    if (!isCell && /^[-+−]/.test(word)) {
      const isOdd = wide && !formula.includes("  ") && /.[-+]/.test(formula);
      faint = !whole && !isOdd;
      doubtful ||= !whole || !wide;
    } else if (!isCell && !wide) {
      doubtful ||= !whole || /^(?:\d{3}|[([].*)$/.test(word);
    }
    const back = isText(word) ? rest.split(/ {2,}/) : splitOutside(rest, " ").filter(Boolean);
    return { cells: [...front, formula, ...back], doubtful, faint };
  }
  return { cells: [...front, words.slice(from).join("").trim()], doubtful };
}

/** Whether tabs only align the terms of one formula. */
const isAligned = (cells: readonly string[]): boolean =>
  cells.slice(1).some((cell, i) => {
    const before = cells[i];
    if (before.length > 1 && endsInOperator(before) && !hasWord(before)) return true;
    return /^:?=/.test(cell) || (/^[-+] +\S/.test(cell) && !endsInConstant(before));
  });

/** The cells of a line, by the first delimiter that it has. */
function looseCells(text: string, wanted: Wanted): Cells {
  const isGroup = wanted.spec.notation === "group";
  for (const delimiter of isGroup ? "\t" : `\t;|&,${text.includes(" : ") ? ":" : ""}`) {
    if (!text.includes(delimiter)) continue;
    const cells = splitOutside(text, delimiter).map((cell) => cell.trim());
    while (cells.at(-1) === "") cells.pop();
    if (delimiter === "|" && cells[0] === "") cells.shift();
    if (cells.length < 2) continue;
    if (delimiter === "\t" && isAligned(cells))
      return isGroup ? { cells: [text] } : looseCells(text.replaceAll("\t", " "), wanted);
    if (
      delimiter === "\t" &&
      (/^[-+] /.test(cells[1]) || (/^[-+]/.test(cells[1]) && /^\p{L}\^\d+$/u.test(cells[0])))
    )
      return { cells, doubtful: true };
    // Commas that all stand between digits may be decimal points, or mark thousands.
    const doubtful = delimiter === "," && /\d,\d/.test(text) && !/\D,\S|,[^\d\s]/.test(text);
    return { cells, doubtful };
  }
  return isGroup || !text.includes(" ") ? { cells: [text] } : peeled(text);
}

/** The places of the cells that could be the input. */
export function candidates(cells: readonly string[], { spec }: Wanted): number[] {
  const where = (test: (cell: string, i: number) => boolean): number[] =>
    cells.flatMap((cell, i) => (test(unquoted(cell), i) ? [i] : []));
  if (spec.notation === "group") return where(looksLikeGroup);
  const isField = (cell: string): boolean => /^(?:QQ?|GF|F_?\d+)\s*[[(]/i.test(cell);
  const ranks = cells.map((cell) => (isField(unquoted(cell)) ? 0 : formulaRank(unquoted(cell))));
  const lists = cells.map((cell) => numbersIn(unquoted(cell)) ?? []);
  // Beside a formula, a list is a signature or a class group, unless it is long and monic.
  const isMonic = (list: readonly string[]): boolean =>
    list.length > 2 && (list[0] === "1" || list.at(-1) === "1");
  for (const least of [2, 1]) {
    if (ranks.some((rank) => rank >= least))
      return where((_, i) => ranks[i] >= least || isMonic(lists[i]));
  }
  const long = where((_, i) => lists[i].length > 2);
  return long.length > 0 ? long : where((cell, i) => lists[i].length > 1 && /^[[({]/.test(cell));
}

/** The task of a row whose input is told by its look, or by `--column`. Undefined if none fits. */
export function cellsTask(
  line: number,
  cells: readonly string[],
  wanted: Wanted,
  names: readonly string[] = [],
): Task | undefined {
  const chosen = columnNumber(wanted);
  const named = names.length === cells.length ? matchingColumns(names, wanted) : [];
  const [at, another] =
    chosen !== undefined ? [chosen] : named.length > 0 ? named : candidates(cells, wanted);
  if (at === undefined) return undefined;
  if (another !== undefined) {
    const error = `the ${wanted.spec.name} is ${shown(cells[at])}, or ${shown(cells[another])}: give --column ${at + 1} or --column ${another + 1}`;
    return { line, input: "", error };
  }
  const nameOf = (i: number): string =>
    (names.length === cells.length && names[i]) || `column ${i + 1}`;
  const others = cells.flatMap((cell, i): Column[] =>
    i === at ? [] : [[nameOf(i), unquoted(cell)]],
  );
  // The first cell has lost its marker with the line's.
  const taskOf = at === 0 && wanted.column === undefined ? rowTask : cellTask;
  return taskOf(line, unquoted(cells[at] ?? ""), others, wanted);
}

export class LooseRows {
  /** The shapes of the rows, among the first few, that can only be rows. */
  private readonly shapes = new Set<string>();
  private hasRows = false;

  constructor(
    head: readonly string[],
    private readonly wanted: Wanted,
    private readonly names: readonly string[] = [],
  ) {
    for (const text of head) {
      const split = looseCells(text, wanted);
      this.hasRows ||= split.cells.length > 1 && !split.faint && !/[\t,;|]/.test(text);
      if (split.cells.length > 1 && !split.doubtful && candidates(split.cells, wanted).length === 1)
        this.shapes.add(this.shapeOf(text, split));
    }
  }

  private shapeOf(text: string, { cells }: Cells): string {
    const delimiter = /\t|,\S/.exec(text)?.[0][0] ?? (text.includes(",") ? ", " : " ");
    const kinds = cells.map((cell) => NUMBER.test(cell) || FACTORED.test(cell));
    return `${kinds}${delimiter}${candidates(cells, this.wanted)}`;
  }

  /** Undefined if the line is one input and nothing else. */
  task(line: number, text: string): Task | undefined {
    const { wanted } = this;
    const chosen = columnNumber(wanted);
    if (chosen === undefined && wanted.spec.notation === "polynomial" && numbersIn(text))
      return undefined;
    const split = looseCells(text, wanted);
    let { cells } = split;
    if (chosen !== undefined && chosen > 0 && !/[\t;|&,]/.test(text.replace(/\[.*\]/, ""))) {
      const words = splitOutside(text, " ").filter(Boolean);
      cells = [...words.slice(0, chosen), ...peeled(words.slice(chosen).join(" ")).cells];
    }
    if (chosen === undefined && split.faint && !this.hasRows) return undefined;
    if (cells.length < 2 && !chosen) return undefined;
    const task = cellsTask(line, cells, wanted, this.names);
    if (!task && (text.includes("\t") || cells.filter((cell) => NUMBER.test(cell)).length > 2)) {
      const error = `cannot tell which cell holds the ${wanted.spec.name}: give --column N, or a range of coefficients, as in --column 2-5`;
      return { line, input: "", error };
    }
    if (!task || task.error || chosen !== undefined) return task;
    if (!split.doubtful || (!split.faint && this.shapes.has(this.shapeOf(text, split))))
      return task;
    const column = candidates(cells, wanted)[0] + 1;
    const error = `${shown(text)} is a row whose polynomial is ${shown(task.input)}, or is one formula: give --column ${column}, or write the formula with no separator in or before a number`;
    return { line, input: "", error };
  }
}
