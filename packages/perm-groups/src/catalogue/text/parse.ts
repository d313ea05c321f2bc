import {
  type ControlOptions,
  checkOptions,
  hasControls,
  InputError,
  LimitError,
  OPTION,
  withControl,
} from "@galoisjs/polys";
import type { PermGroup } from "../../groups/group.js";
import { directProduct, wreathProduct } from "../../groups/standard.js";
import { readGenerators, withDegree } from "./generators.js";
import { readNamedGroup } from "./named.js";
import { limitDegree, Scanner } from "./scanner.js";
import { readSystemGroup } from "./systems.js";

const MAX_LENGTH = 500_000;
/** The most factors in a product, and the deepest that its brackets may nest. */
const MAX_FACTORS = 256;

/** Reads products of named groups: ^ binds tightest, then wr, then x. */
function readProduct(scanner: Scanner): PermGroup {
  let factors = 0;
  const count = (more: number): void => {
    factors += more;
    if (factors <= MAX_FACTORS) return;
    throw new LimitError(`the product is past the limit of ${MAX_FACTORS} factors and brackets`);
  };

  function primary(): PermGroup {
    count(1);
    if (!scanner.accept(/\(/y)) {
      return (
        readNamedGroup(scanner) ?? scanner.expected('a group such as 8T18, S6 or "(1,2,3),(1,2)"')
      );
    }
    const G = direct();
    scanner.expect(/\)/y, '")"');
    return G;
  }

  function power(): PermGroup {
    const G = primary();
    if (!scanner.accept(/\^/y)) return G;
    const exponent = Number(scanner.expect(/[1-9]\d*/y, "a positive exponent")[0]);
    count(exponent - 1);
    limitDegree(G.degree * exponent);
    return directProduct(...new Array<PermGroup>(exponent).fill(G));
  }

  function wreath(): PermGroup {
    let G = power();
    while (scanner.accept(/wr|≀/y)) {
      const top = power();
      limitDegree(G.degree * top.degree);
      G = wreathProduct(G, top);
    }
    return G;
  }

  function direct(): PermGroup {
    const groups = [wreath()];
    while (scanner.accept(/[x×]/y)) groups.push(wreath());
    if (scanner.peek(/[:.]/y)) {
      scanner.fail("an extension does not determine a group: give a label or generators instead");
    }
    limitDegree(groups.reduce((total, G) => total + G.degree, 0));
    return groups.length === 1 ? groups[0] : directProduct(...groups);
  }

  return direct();
}

function readGroup(scanner: Scanner, degree: number | undefined): PermGroup {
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
  if (!scanner.peek(/\[|\((?!\s*(?:[(\p{L}]|\d+[Tt]))/uy)) return readProduct(scanner);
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
 * Reads a label (`8T18`), a name (`S6`, `D5`, `M11`, `PSL(3,2)`, `C2 wr S4`), generators
 * (`(1,2,3),(1,2)`), or a group as GAP, Sage or Magma prints it. A `degree` above the group's own
 * adds fixed points.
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
  if (typeof text !== "string") throw new InputError("a group must be given as text");
  if (text.length > MAX_LENGTH) {
    throw new LimitError(`the text of a group is past the limit of ${MAX_LENGTH} characters`);
  }
  if (degree !== undefined && (!Number.isInteger(degree) || degree < 1)) {
    throw new InputError(`the degree must be a positive integer, not ${degree}`);
  }
  limitDegree(degree ?? 1);
  // GAP ends a broken line with a backslash, even in the middle of a number.
  const scanner = new Scanner(text.replace(/\\\r?\n/g, ""));
  scanner.accept(/\p{L}\w*\s*:?=/uy);
  const G = readGroup(scanner, degree);
  scanner.accept(/;{1,2}/y);
  if (scanner.at < scanner.text.length) scanner.expected("the end");
  return withDegree(G, degree ?? G.degree);
}
