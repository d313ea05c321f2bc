// The comments of shells, GAP, Magma, PARI, Mathematica, Macaulay2 and TeX.
import { UsageError } from "../../cli/command.js";
import { hasWord, shown } from "./cells.js";
import type { Line } from "./lines.js";

/** PARI's `%1 = ` is no comment. A rule, such as Markdown draws under a header, is one. */
export const isBlankOrComment = (trimmed: string): boolean =>
  trimmed === "" ||
  trimmed === "\x1a" ||
  /^(?:#|\/\/|\\\\|%(?!\d+\s*=)|-- +\p{L}{2}|```|\\hline$|(?=[|:+ ]*[-=_]{3})[-=_|:+\s]+$)/u.test(
    trimmed,
  );

const MARK = /"[^"]*"|#|\\\\|\/\/|%(?!o?\d+\s*[=)])|\s--\s+(?=\p{L})/gu;

/** The text before its comment, or why it is not plain that there is one. */
export function withoutComment(text: string): { text: string; error?: string } {
  if (!/[#%\\]|\/\/|--/.test(text)) return { text };
  for (const { 0: mark, index } of text.matchAll(MARK)) {
    if (mark[0] === '"') continue;
    const [before, after] = [text.slice(0, index), text.slice(index + mark.length)];
    // A cell of a row may begin with such a mark.
    if (/[\t,;|]/.test(before.slice(-1)) && after.includes(before.slice(-1))) continue;
    const couldBeOperand = after.trim() !== "" && !hasWord(after.slice(0, 200));
    if (mark !== "#" && mark !== "\\\\" && couldBeOperand && !/[;,]$/.test(before.trimEnd())) {
      if (!/\s/.test(before.slice(-1) + after[0]) || mark.includes("-")) continue;
      if (!/[=:]|\p{L}{2}/u.test(after.slice(0, 200))) {
        const operation = mark === "%" ? "a remainder" : "a division";
        const error = `${shown(mark + after)} is a comment, or ${operation}: begin a comment with #, and divide with /`;
        return { text: before.trimEnd(), error };
      }
    }
    return { text: before.trimEnd() };
  }
  return { text };
}

const OPENING = /(?<![^\s;,])[/(]\*(?!\))/;

/** Takes out block comments. A line that holds nothing else becomes a comment of the plain kind. */
export async function* withoutBlockComments(
  runs: AsyncIterable<readonly Line[]>,
): AsyncGenerator<readonly Line[]> {
  let open: { readonly closing: string; readonly line: number } | undefined;
  function strip(line: Line): Line {
    const { number, text } = line;
    if (text === null || (!open && !text.includes("/*") && !text.includes("(*"))) return line;
    let [kept, rest] = ["", text];
    for (;;) {
      if (open) {
        const end = rest.indexOf(open.closing);
        if (end < 0) break;
        [open, rest] = [undefined, rest.slice(end + 2)];
      }
      const at = rest.search(OPENING);
      const before = rest.slice(0, at);
      // Within a row, (*) and its like are the marks of footnotes.
      const isNote = at > 0 && rest[at] === "(" && !rest.includes("*)", at + 2);
      if (at < 0 || isNote || /["#]|\\\\|\/\/ |^\s*(?:%\D|\/\/)/.test(before)) {
        kept += rest;
        break;
      }
      open = { closing: rest[at] === "/" ? "*/" : "*)", line: number };
      [kept, rest] = [kept + before, rest.slice(at + 2)];
    }
    if (kept === text) return line;
    return kept.trim() === "" ? { number, text: `# ${text}` } : { number, text: kept };
  }
  for await (const lines of runs) yield lines.map(strip);
  if (open) throw new UsageError(`the comment that begins on line ${open.line} is not closed`);
}
