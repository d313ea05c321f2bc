import { bigAbs } from "@galoisjs/polys/integers";
import { type Factor, type Formula, type FormulaNode, scaled } from "./formulas.js";

/** One line of a tower: `name` is the principal root of `radicand`, of this index. */
export interface Radical {
  readonly name: string;
  /** A prime; or 1, where the line only names a root of unity or a sum that is used again. */
  readonly index: number;
  /** In the earlier names. */
  readonly radicand: string;
  /** The whole right side, as PARI reads it. */
  readonly formula: string;
  /** The whole line. */
  readonly latex: string;
}

interface Notation {
  name(letter: string, number: number): string;
  brackets(text: string): string;
  power(base: string, exponent: number): string;
  readonly times: string;
  fraction(above: string, below: readonly string[]): string;
  /** Whether a lone sum above a fraction's line needs brackets. */
  readonly bracketsAbove: boolean;
  root(radicand: string, index: number): string;
}

const TEXT: Notation = {
  name: (letter, number) => `${letter}${number}`,
  brackets: (text) => `(${text})`,
  power: (base, exponent) => `${base}^${exponent}`,
  times: "*",
  fraction: (above, below) => `${above}/${below.length > 1 ? `(${below.join("*")})` : below[0]}`,
  bracketsAbove: true,
  root(radicand, index) {
    if (index === 2) return `sqrt(${radicand})`;
    return `${/^\w+$/.test(radicand) ? radicand : `(${radicand})`}^(1/${index})`;
  },
};

const LATEX: Notation = {
  name: (letter, number) => `${letter === "z" ? "\\zeta" : letter}_{${number}}`,
  brackets: (text) => `\\left(${text}\\right)`,
  power: (base, exponent) => `${base}^{${exponent}}`,
  times: " ",
  fraction: (above, below) => `\\frac{${above}}{${below.join(" ")}}`,
  bracketsAbove: false,
  root: (radicand, index) => `\\sqrt${index === 2 ? "" : `[${index}]`}{${radicand}}`,
};

const LETTERS = { radical: "r", unity: "z", sum: "a" } as const;

/** The nodes that the formulas need a name for, in order: all but the sums that are short or used once. */
function namedNodes(formulas: readonly Formula[]): FormulaNode[] {
  const uses = new Map<FormulaNode, number>();
  const visit = ({ factors }: Formula): void => {
    for (const [node] of factors) {
      uses.set(node, (uses.get(node) ?? 0) + 1);
      if (uses.get(node) === 1) node.parts.forEach(visit);
    }
  };
  formulas.forEach(visit);
  const isShort = ({ parts }: FormulaNode): boolean =>
    parts.length === 2 &&
    parts.every(
      ({ coefficient, factors }) =>
        bigAbs(coefficient.num) < 1000n && factors.every(([node]) => node.kind !== "sum"),
    );
  return [...uses]
    .filter(([node, count]) => node.kind !== "sum" || (count > 1 && !isShort(node)))
    .map(([node]) => node)
    .sort((a, b) => a.id - b.id);
}

function writer(named: readonly FormulaNode[], notation: Notation) {
  const counts = { radical: 0, unity: 0, sum: 0 };
  const names = new Map<FormulaNode, string>();
  for (const node of named) {
    if (node.kind === "generator") {
      names.set(node, node.name);
      continue;
    }
    const number = node.kind === "unity" ? node.index : ++counts[node.kind];
    names.set(node, notation.name(LETTERS[node.kind], number));
  }
  const sum = (parts: readonly Formula[]): string =>
    parts
      .map(write)
      .reduce((text, next) =>
        next[0] === "-" ? `${text} - ${next.slice(1)}` : `${text} + ${next}`,
      );
  const factor = ([node, exponent]: Factor): string => {
    const base = names.get(node) ?? notation.brackets(sum(node.parts));
    return Math.abs(exponent) === 1 ? base : notation.power(base, Math.abs(exponent));
  };
  function write({ coefficient: { num, den }, factors }: Formula): string {
    const above = factors.filter(([, exponent]) => exponent > 0);
    const below = factors.filter(([, exponent]) => exponent < 0).map(factor);
    if (den !== 1n) below.unshift(`${den}`);
    const [[first, exponent] = []] = above;
    if (first && above.length === 1 && exponent === 1 && !names.has(first) && bigAbs(num) < 100n) {
      const text = sum(first.parts.map((part) => scaled(part, num)));
      if (below.length === 0) return text;
      return notation.fraction(notation.bracketsAbove ? notation.brackets(text) : text, below);
    }
    const words = above.map(factor);
    if (bigAbs(num) !== 1n || words.length === 0) words.unshift(`${bigAbs(num)}`);
    const top = words.join(notation.times);
    return `${num < 0n ? "-" : ""}${below.length > 0 ? notation.fraction(top, below) : top}`;
  }
  const line = (node: FormulaNode) => {
    const radicand = sum(node.parts);
    const formula = node.kind === "radical" ? notation.root(radicand, node.index) : radicand;
    return { name: names.get(node) ?? "", radicand, formula };
  };
  return { write, line };
}

export function printTower(formulas: readonly Formula[]): {
  radicals: Radical[];
  roots: string[];
  rootsLatex: string[];
} {
  const named = namedNodes(formulas);
  const [text, latex] = [writer(named, TEXT), writer(named, LATEX)];
  const lines = named.filter(({ kind }) => kind !== "generator");
  const radicals = lines.map((node) => {
    const { name, radicand, formula } = text.line(node);
    const typeset = latex.line(node);
    const index = node.kind === "radical" ? node.index : 1;
    return { name, index, radicand, formula, latex: `${typeset.name} = ${typeset.formula}` };
  });
  return { radicals, roots: formulas.map(text.write), rootsLatex: formulas.map(latex.write) };
}
