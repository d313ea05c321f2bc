import type { Program } from "@galoisjs/polys";
import { type Interpretation, interpret } from "./evaluate.js";

/** A repeated subexpression is written out each time if it is no longer than this. */
const SHORT = 24;

/** A sum of signed terms, each a product of powers; a factor is a name or is in brackets. */
type Factors = ReadonlyMap<string, number>;
type Sum = { negative: boolean; factors: Factors }[];

const atom = (text: string): Sum => [{ negative: false, factors: new Map([[text, 1]]) }];

/** Numbers come first, then names in numerical order, then brackets. */
function sortKey(text: string): string {
  return text.replace(/\d+/g, (digits) => digits.padStart(8, "0")).replace(/^\(/, "~");
}

function inOrder<T>(items: readonly T[], keyOf: (item: T) => string): T[] {
  return items
    .map((item) => ({ item, key: keyOf(item) }))
    .sort((a, b) => (a.key < b.key ? -1 : Number(a.key > b.key)))
    .map(({ item }) => item);
}

function write(sum: Sum): string {
  const multiples = new Map<string, number>();
  for (const { negative, factors } of sum) {
    const powers = inOrder([...factors], ([base]) => sortKey(base.slice(0, 40)));
    const text = powers.map(([base, e]) => (e > 1 ? `${base}^${e}` : base)).join("*");
    multiples.set(text, (multiples.get(text) ?? 0) + (negative ? -1 : 1));
  }
  const terms = [...multiples].filter(([, count]) => count !== 0);
  if (terms.length === 0) return "0";
  return inOrder(terms, ([text, count]) => Number(count < 0) + sortKey(text.slice(0, 40)))
    .map(([text, count], i) => {
      const sign = i === 0 ? (count < 0 ? "-" : "") : count < 0 ? " - " : " + ";
      return sign + (Math.abs(count) === 1 ? text : `${Math.abs(count)}*${text}`);
    })
    .join("");
}

const factorsOf = (sum: Sum): Factors =>
  sum.length === 1 ? sum[0].factors : new Map([[`(${write(sum)})`, 1]]);

function times(a: Sum, b: Sum): Sum {
  const factors = new Map(factorsOf(a));
  for (const [base, e] of factorsOf(b)) factors.set(base, (factors.get(base) ?? 0) + e);
  return [{ negative: false, factors }];
}

/** How often each step is used, where the steps that raise it to one power count as one use. */
function countUses(program: Program): number[] {
  const uses = program.map(() => 0);
  const base: number[] = [];
  program.forEach((step, i) => {
    base[i] = i;
    if (step.length !== 3) return;
    if (step[0] === "*" && base[step[1]] === base[step[2]]) base[i] = base[step[1]];
    else for (const operand of [step[1], step[2]]) uses[base[operand]]++;
  });
  uses[base[program.length - 1]]++;
  return uses;
}

/**
 * A program as a formula that people and PARI read. Long subexpressions that occur twice are
 * named, in lines `t1 = ...;` before the last.
 */
export function formatProgram(program: Program): string {
  const nothing = (): null => null;
  interpret(program, {
    variable: nothing,
    constant: nothing,
    add: nothing,
    sub: nothing,
    mul: nothing,
  });
  const uses = countUses(program);
  const lines: string[] = [];
  let position = 0;
  const named = (sum: Sum): Sum => {
    const text = uses[position++] > 1 ? write(sum) : "";
    if (text.length <= SHORT) return sum;
    return atom(`t${lines.push(`t${lines.length + 1} = ${text};`)}`);
  };
  const negated = (sum: Sum): Sum =>
    sum.map(({ negative, factors }) => ({ negative: !negative, factors }));
  // A sum that nothing else uses is extended in place, or a long one would take quadratic time.
  const isFree = (operand: 1 | 2): boolean => {
    const at = program[position][operand] as number;
    return uses[at] === 1 && (program[at][0] === "+" || program[at][0] === "-");
  };
  const joined = (a: Sum, b: Sum): Sum => {
    const [sum, rest] =
      a.length >= b.length ? [isFree(1) ? a : [...a], b] : [isFree(2) ? b : [...b], a];
    for (const term of rest) sum.push(term);
    return sum;
  };
  const writing: Interpretation<Sum> = {
    variable: (point) => named(atom(`x${point + 1}`)),
    constant: (value) => named(atom(value < 0n ? `(${value})` : `${value}`)),
    add: (a, b) => named(joined(a, b)),
    sub: (a, b) => named(joined(a, negated(b))),
    mul: (a, b) => named(times(a, b)),
  };
  const result = write(interpret(program, writing));
  return [...lines, result].join("\n");
}

/** A copy that `String` and `console.log` show as a formula. Its JSON is still the list of steps. */
export function printable(program: Program): Program {
  const copy = program.slice();
  const shown = { value: (): string => formatProgram(copy) };
  return Object.defineProperties(copy, {
    toString: shown,
    [Symbol.for("nodejs.util.inspect.custom")]: shown,
  });
}
