import {
  type ControlOptions,
  checkOptions,
  hasControls,
  InputError,
  LimitError,
  OPTION,
  withControl,
} from "@galoisjs/polys";
import { PermGroup } from "../../groups/group.js";
import { readGenerators, withDegree } from "./generators.js";
import { type Name, readProduct } from "./products.js";
import { limitDegree, Scanner } from "./scanner.js";
import { readSystemGroup } from "./systems.js";

const MAX_LENGTH = 500_000;

function readGroup(scanner: Scanner, degree: number | undefined): PermGroup | Name {
  const foreign = readSystemGroup(scanner, degree);
  if (foreign) return foreign;
  const { text } = scanner;
  if (scanner.accept(/\\langle|[<⟨]/y)) {
    const length = text.slice(scanner.at).search(/\\rangle|[>⟩]|$/);
    const G = readGenerators(scanner, scanner.at + length, degree, (list) =>
      list.replace(/\\[ ,;]/g, "  "),
    );
    scanner.expect(/\\rangle|[>⟩]/y, "a closing angle bracket");
    return G;
  }
  if (!scanner.peek(/\[|\((?!\s*(?:[(\p{L}]|\d+[Tt.]))/uy)) return readProduct(scanner);
  const lineBreak = /\)[^\S\n]*\n\s*\(/.exec(text);
  if (lineBreak && !scanner.peek(/\[/y)) {
    scanner.fail(
      "a line break between cycles is ambiguous: put a comma between generators",
      lineBreak.index + 1,
    );
  }
  let end = text.length;
  while (/[\s;]/.test(text[end - 1])) end--;
  return readGenerators(scanner, end, degree);
}

/**
 * Reads a label (`8T18`), a SmallGroup number (`16.8`), a name (`S6`, `SD16`, `GL(2,3)`, `C2 wr S4`,
 * `C7 : C3`), generators (`(1,2,3),(1,2)`), or a group as GAP, Sage or Magma prints it. A `degree`
 * above the group's own adds fixed points.
 *
 * @example
 * ```js
 * import { parseGroup } from "@galoisjs/perm-groups";
 *
 * console.log(parseGroup("C2 wr S4").order()); // 384n
 * ```
 */
export function parseGroup(
  text: string,
  options: ControlOptions & { readonly degree?: number } = {},
): PermGroup {
  checkOptions("parseGroup", options, { degree: OPTION.number }, arguments);
  const { degree } = options;
  if (hasControls(options)) return withControl(options, () => parseGroup(text, { degree }));
  if (degree !== undefined && (!Number.isInteger(degree) || degree < 1)) {
    throw new InputError(`the degree must be a positive integer, not ${degree}`);
  }
  limitDegree(degree ?? 1);
  const read = readText(text, degree);
  const G = read instanceof PermGroup ? read : read.group();
  return withDegree(G, degree ?? G.degree);
}

/** A group, or a name that may not determine one. */
export function readText(text: string, degree?: number): PermGroup | Name {
  if (typeof text !== "string") throw new InputError("a group must be given as text");
  if (text.length > MAX_LENGTH) {
    throw new LimitError(`the text of a group is past the limit of ${MAX_LENGTH} characters`);
  }
  // GAP ends a broken line with a backslash, even in the middle of a number.
  const scanner = new Scanner(text.replace(/\\\r?\n/g, ""));
  scanner.accept(/\p{L}\w*\s*:?=/uy);
  const G = readGroup(scanner, degree);
  scanner.accept(/;{1,2}/y);
  if (scanner.at < scanner.text.length) scanner.expected("the end");
  return G;
}
