import type { PermGroup } from "../../groups/group.js";

// How names are put together. As in the ATLAS, "N : H" is a split extension, "N . Q" is any
// extension, split or not, and "[n]" is some group of order n.

/** A part longer than this is replaced by its order. */
const LONGEST_PART = 44;

export interface Named {
  readonly name: string;
  readonly order: bigint;
}

function operand({ name, order }: Named): string {
  if (name.length > LONGEST_PART) return `[${order}]`;
  return topLevelWords(name).length > 1 ? `(${name})` : name;
}

export function joinNames(left: Named, operator: ":" | "." | "wr", right: Named): string {
  return `${operand(left)} ${operator} ${operand(right)}`;
}

/** The parts of a name between the spaces that no bracket encloses. */
function topLevelWords(name: string): string[] {
  const words = [""];
  let depth = 0;
  for (const character of name) {
    if (character === "(") depth++;
    if (character === ")") depth--;
    if (character === " " && depth === 0) words.push("");
    else words[words.length - 1] += character;
  }
  return words;
}

/** The name of a direct product: nested products are flattened, and equal factors become a power. */
export function productName(names: readonly string[]): string {
  const exponents = new Map<string, number>();
  for (const name of names) {
    const words = topLevelWords(name);
    const isProduct = words.every((word, i) => i % 2 === 0 || word === "x");
    for (const factor of isProduct ? words.filter((word) => word !== "x") : [`(${name})`]) {
      const [, base, exponent] = /^(.*?)(?:\^(\d+))?$/.exec(factor) as RegExpExecArray;
      if (base !== "C1") exponents.set(base, (exponents.get(base) ?? 0) + Number(exponent ?? 1));
    }
  }
  const size = (base: string): number => Number(/^C(\d+)$/.exec(base)?.[1] ?? Infinity);
  const factors = [...exponents].sort(
    ([a], [b]) => size(a) - size(b) || a.length - b.length || (a < b ? -1 : 1),
  );
  if (factors.length === 0) return "C1";
  if (factors.length === 1 && factors[0][1] === 1) return factors[0][0].replace(/^\((.*)\)$/, "$1");
  return factors.map(([base, k]) => (k === 1 ? base : `${base}^${k}`)).join(" x ");
}

export type Lookup = (G: PermGroup) => { readonly label: string; readonly name: string } | null;

/** How a rule names the smaller groups that it builds a name from. */
export interface Namer {
  readonly name: (G: PermGroup) => string;
  readonly lookup: Lookup;
}

export function named(G: PermGroup, namer: Namer): Named {
  return { name: namer.name(G), order: G.order() };
}
