// Joins the lines of an input that a program or a person wrapped. A piece of a polynomial is a
// polynomial too, so where the break could also end an input, the lines fail together.
import { depthOf, mainVariable, numbersIn, shown, termDegrees } from "./cells.js";
import type { Wanted } from "./columns.js";
import { MAX_LINE_BYTES, tooLong } from "./lines.js";
import { OUTPUT_LABEL, PROMPT } from "./markers.js";

/** One line or several, with the indent of the first. */
export interface Piece {
  readonly number: number;
  /** The number of its last line, if it has several. */
  readonly last?: number;
  readonly text: string;
  /** The line as it stands in the file, if that had a comment. */
  readonly written?: string;
  /** How wide it was printed, if that is not the length of the text. */
  readonly width?: number;
  readonly error?: string;
  /** Whether it is whole and in need of no cleaning. Two such lines are never one input. */
  readonly plain?: boolean;
  /** Whether it belongs with the lines just above and below it. */
  readonly binds?: boolean;
}

export interface WrapHints {
  /** The first few lines that are not comments. */
  readonly head: readonly string[];
  /** Whether the second line cannot be more of the first, as the layout of the file shows. */
  apart(first: string, second: string): boolean;
}

/** To "glue" is to join with no space between. */
type Verdict = "apart" | "join" | "glue" | "unsure";

/** Nobody wraps a line shorter than this. */
const MIN_WIDTH = 40;
/** Most margins lie past this. */
const LONG_WIDTH = 60;
const USUAL_WIDTHS = [40, 50, 60, 64, 70, 72, 75, 76, 78, 79, 80, 90, 100, 120, 132];
/** No input has this many brackets open at the end of a line. */
export const MAX_DEPTH = 500;
/** How many lines show the degree before a break. A long coefficient may fill several. */
const LOOK_BACK = 8;
const SIGN = /[-+−–]/;
const OPERATOR = /[-+−–*/^·⋅×=]/;
const MAGMA_DISPLAY = /^(?:Permutation|Symmetric) group .*acting on/;

const indentOf = (text: string): number => text.length - text.trimStart().length;

/** Whether the terms after a break go on falling, or rising, in degree. Undefined if not known. */
function inOrder(before: string, after: string): boolean | undefined {
  const left = before.slice(lastCellAt(before));
  const cell = after.split(/[\t;|,=]/, 1)[0];
  // The term that a backslash breaks has no degree yet.
  const right = cell.endsWith("\\") ? cell.replace(/(?:^|[-+])[^-+]*$/, "") : cell;
  const variable = mainVariable(left);
  if (variable === undefined) return undefined;
  const [first, second] = [termDegrees(left, variable), termDegrees(right, variable)];
  if (first && first[0] > 0 && first.at(-1) === 0 && !/\p{L}/u.test(left.replaceAll(variable, "")))
    return false;
  if (!first?.length || !second?.length) return undefined;
  // With a second letter, as over Q(t), several terms may have one degree.
  const least = /\p{L}/u.test((left + right).replaceAll(variable, "")) ? 0 : 1;
  const [last, step] = [first[first.length - 1], second[0] - first[first.length - 1]];
  if (first.length > 1 && first[first.length - 2] < last) return step >= least;
  return -step >= least && (second.length < 2 || second[1] <= second[0]);
}

/** Whether the degrees of terms only fall, or only rise. */
const isOneRun = (degrees: readonly number[]): boolean =>
  degrees.length > 1 &&
  [1, -1].some((way) => degrees.every((d, i) => i === 0 || (d - degrees[i - 1]) * way > 0));

/**
 * Whether two lines show a break inside a term by themselves: a piece is not as polynomials are
 * written, or the cut term has just the degree that the two before it lead to.
 */
function showsCut(before: string, after: string): boolean {
  const variable = mainVariable(before) ?? "x";
  const [left, right, whole] = [before, after, before + after].map(
    (text) => termDegrees(text, variable) ?? [],
  );
  if (/\^[01]$/.test(before) || /^\d+$/.test(after)) return true;
  if ([left, right].some((degrees) => degrees.length > 1 && !isOneRun(degrees))) return true;
  const k = left.length - 1;
  return k > 1 && whole[k] - whole[k - 1] === whole[k - 1] - whole[k - 2];
}

const lastCellAt = (text: string): number =>
  Math.max(...[..."\t;|=:"].map((mark) => text.lastIndexOf(mark))) + 1;

interface Open {
  readonly first: Piece;
  readonly parts: string[];
  latest: Piece;
  depth: number | undefined;
  size: number;
  error: string | undefined;
  answered: boolean;
}

export class Unwrapper {
  private open: Open | undefined;
  private widest: number;
  /** Whether some input above was wrapped. */
  private hasJoined = false;
  private readonly margins: ReadonlySet<number>;
  private readonly allEndInCommas: boolean;

  constructor(
    private readonly wanted: Wanted,
    private readonly hints: WrapHints,
  ) {
    const widths = hints.head.map(({ length }) => length);
    this.widest = Math.max(0, ...widths);
    const repeated = widths.filter((width, i) => width >= LONG_WIDTH && width === widths[i + 1]);
    this.margins = new Set([...USUAL_WIDTHS, ...repeated]);
    this.allEndInCommas = hints.head.every((text) => text.trimEnd().endsWith(","));
  }

  /** Whether an input waits for the next line, and whether it is plainly not whole. */
  get state(): "empty" | "whole" | "broken" {
    if (!this.open || this.open.answered) return "empty";
    if (this.open.first === this.open.latest && this.open.first.plain) return "whole";
    const end = this.open.latest.text.trimEnd().slice(-1);
    return end === "\\" || OPERATOR.test(end) || this.depth(this.open) > 0 ? "broken" : "whole";
  }

  /** The start of the input that waits, while that has two lines at most. */
  get beginning(): Piece | undefined {
    const { open } = this;
    if (!open || open.answered || open.parts.length > 2 || open.error) return undefined;
    return open.parts.length === 1 ? open.first : { ...open.first, text: open.parts.join("\n") };
  }

  discard(): void {
    this.open = undefined;
  }

  /** Takes a line, and gives the input before it if that is now known to be whole. */
  read(piece: Piece): Piece | undefined {
    const { open } = this;
    let verdict = open ? this.judge(open, piece) : "apart";
    this.widest = Math.max(this.widest, piece.width ?? piece.text.length);
    if (!open || verdict === "apart") {
      // A session shows what was typed, and then its value.
      const isEcho =
        open && OUTPUT_LABEL.test(piece.text.trimStart()) && PROMPT.test(open.first.text);
      const whole = isEcho ? undefined : this.flush();
      this.begin(piece, piece.error);
      return whole;
    }
    if (open.answered) {
      const error = `this goes on from line ${open.first.number}, which came so much earlier that it was answered alone: read the input from a file`;
      this.begin(piece, error);
      return undefined;
    }
    const { latest, parts } = open;
    this.hasJoined ||= verdict !== "unsure" && !piece.binds && !latest.binds;
    if (verdict === "unsure" && this.wanted.wrapped)
      verdict = /\d$/.test(latest.text) && /^\s*\d/.test(piece.text) ? "glue" : "join";
    if (verdict === "unsure")
      open.error ??= `line ${piece.number}, ${shown(piece.text.trim())}, is more of the ${this.wanted.spec.name} above it, or is one of its own: give --wrapped or --no-wrapped`;
    open.error = piece.binds ? piece.error : (open.error ?? piece.error);
    open.depth = this.depth(open) + depthOf(piece.text);
    open.latest = piece;
    open.size += piece.text.length;
    if (open.size > MAX_LINE_BYTES) {
      open.error = tooLong();
      parts.splice(1);
    }
    const broken = parts[parts.length - 1].trimEnd();
    if (broken.endsWith("\\")) {
      parts[parts.length - 1] = broken.slice(0, -1);
      parts.push(piece.text.trimStart());
    } else if (verdict === "glue")
      parts.push(
        /\d$/.test(latest.text) && this.wanted.wrapped ? piece.text.trimStart() : piece.text,
      );
    else {
      parts[parts.length - 1] = broken;
      // Magma tells by the indent where one generator ends.
      const keepsLines = MAGMA_DISPLAY.test(parts[0].trimStart());
      parts.push(keepsLines ? `\n${piece.text}` : ` ${piece.text.trimStart()}`);
    }
    return undefined;
  }

  /** Gives the input that waits. A line that then turns out to go on from it is an error. */
  flush(): Piece | undefined {
    const { open } = this;
    if (!open || open.answered) return undefined;
    open.answered = true;
    const { first, parts, error } = open;
    if (parts.length === 1 && error === first.error) return first;
    return { number: first.number, text: parts.join(""), error };
  }

  private begin(piece: Piece, error: string | undefined): void {
    const { text } = piece;
    const size = text.length;
    this.open = {
      first: piece,
      parts: [text],
      latest: piece,
      depth: undefined,
      size,
      error,
      answered: false,
    };
  }

  private depth(open: Open): number {
    open.depth ??= /[([{<]/.test(open.first.text)
      ? depthOf(open.first.text.replace(PROMPT, ""))
      : 0;
    return open.depth;
  }

  /** Whether the line is as long as a terminal or an editor would cut it. */
  private atMargin({ text, width = text.length }: Piece): boolean {
    return width >= this.widest && (this.margins.has(width) || this.wanted.wrapped === true);
  }

  /** Whether the line could have been cut at a margin that is not a usual one. */
  private isWidest({ text, width = text.length }: Piece): boolean {
    return width >= Math.max(this.widest, MIN_WIDTH);
  }

  private judge(open: Open, next: Piece): Verdict {
    const { first, latest } = open;
    // Nearly every line of a long file is told here.
    if (
      next.plain &&
      first === latest &&
      first.plain &&
      !(/^\d/.test(next.text) && (this.atMargin(latest) || this.isWidest(latest)))
    )
      return "apart";
    const adjacent = next.number === (latest.last ?? latest.number) + 1;
    if (next.binds || latest.binds) return adjacent ? "join" : "apart";
    const [a, b] = [latest.text.trim(), next.text.trim()];
    const [end, start] = [a[a.length - 1], b[0]];
    if (end === "\\") return this.hints.apart(first.text, "") ? "apart" : "glue";
    if (this.wanted.wrapped === false || end === ";") return "apart";
    const deeper = indentOf(next.text) > indentOf(first.text);
    const depth = this.depth(open);
    if (depth > 0 && /^\d+\)/.test(b) && /[,\d]/.test(end)) return "join";
    if (this.hints.apart(first.text, b) || depth > MAX_DEPTH) return "apart";
    if (depth > 0) {
      if (this.atMargin(latest) && !deeper) return "glue";
      const goesOn = /[-+*/^,([{<|]/.test(end) || (end === ")" && start === "(");
      return deeper || goesOn || !/[\p{L}[{(]/u.test(start) || depthOf(b) < 0 ? "join" : "apart";
    }
    if (end === "=") return "join";
    if (MAGMA_DISPLAY.test(first.text.trimStart()))
      return deeper || /^(?:Order =|\(|Id\()/.test(b) ? "join" : "apart";
    if (end === ")" && start === "(" && deeper) return "unsure";
    if (this.wanted.spec.notation === "group")
      return end === "," && start === "(" ? this.afterComma(deeper) : "apart";
    if (numbersIn(a) && numbersIn(b.replace(/^,/, ""))) {
      if (/[\])}],?$/.test(a.slice(-2))) return "apart";
      if (start === ",") return "join";
      return end === "," ? this.afterComma(deeper) : "apart";
    }
    return this.judgeFormula(open, next, deeper);
  }

  private afterComma(deeper: boolean): Verdict {
    if (deeper) return "join";
    return this.allEndInCommas ? "apart" : "unsure";
  }

  private judgeFormula({ parts, latest }: Open, next: Piece, deeper: boolean): Verdict {
    const before = parts.slice(-LOOK_BACK).join("").trim();
    const b = next.text.trim();
    const [end, start] = [before[before.length - 1], b[0]];
    // No exponent goes on from here, so the next line must not share this one's error.
    if (end === "^" && (before.endsWith("^^") || /\p{L}/u.test(start))) return "apart";
    if (/[*^/·⋅×=]/.test(start) || (OPERATOR.test(end) && !SIGN.test(end))) return "join";
    if (SIGN.test(end)) {
      // A last cell may hold a lone sign, for "none" or for the parity.
      if (/[\t,;|]\s*.$/.test(before.slice(-4))) return "apart";
      const ordered = inOrder(before, b);
      if (deeper || ordered || this.wanted.wrapped) return "join";
      return ordered === false && latest.text.length < MIN_WIDTH ? "apart" : "unsure";
    }
    if (SIGN.test(start)) {
      if (b.length === 1 && /\p{L}|\$/u.test(before)) return "join";
      // A row, or a list, that begins with a negative number.
      if (/^.[\d./]+(?:\s*[\t,;|]\s*\S| +[-+]?\d)/.test(b) || !/\p{L}|\$/u.test(before))
        return "apart";
      const ordered = inOrder(before, b);
      const [spaced, plus] = [/\s/.test(b[1] ?? " "), start === "+"];
      if (ordered) return deeper || plus || spaced || !/\p{L}|\$/u.test(b) ? "join" : "unsure";
      if (plus && deeper) return "join";
      if (ordered === undefined) {
        if (spaced && (plus || deeper)) return "join";
        const isLong = latest.text.length >= LONG_WIDTH || this.isWidest(latest);
        const wraps = this.wanted.wrapped || this.hasJoined;
        return spaced || plus || deeper || isLong || wraps ? "unsure" : "apart";
      }
      return spaced && (plus || deeper) ? "unsure" : "apart";
    }
    // A break within a term, or within a number.
    const [left, right] = [before.slice(lastCellAt(before)), b.split(/[\t;|,]/, 1)[0]];
    const mayBeCut =
      this.atMargin(latest) ||
      (deeper && (/\d/.test(start) || /\d ?\p{L}/u.test(before))) ||
      (this.isWidest(latest) && (this.hasJoined || showsCut(left, right)));
    if (!mayBeCut || !/\d/.test(end)) return "apart";
    if (!/\d/.test(start) && (before.includes("*") || !/\p{L}/u.test(start))) return "apart";
    const whole = left + right;
    // The first term may be the end of one that began earlier, and the last may be cut as well.
    const cut = this.atMargin(next) || this.isWidest(next) ? -1 : undefined;
    const degrees =
      termDegrees(whole, mainVariable(whole) ?? "x")?.slice(
        parts.length > LOOK_BACK ? 1 : 0,
        cut,
      ) ?? [];
    return isOneRun(degrees) && !/^\d+\s*[\t;|,]/.test(b) ? "unsure" : "apart";
  }
}
