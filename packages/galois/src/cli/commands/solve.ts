import {
  DEFAULT_MAX_DEGREE,
  type RadicalOptions,
  type RadicalSolution,
  solveByRadicals,
} from "@galoisjs/galois";
import type { Command } from "../command.js";
import { DIGITS, maxDegree } from "../field-options.js";
import { FIELD, POLYNOMIAL } from "../options.js";

type Options = RadicalOptions & { readonly latex?: boolean };
type Result = RadicalSolution & { readonly latex?: string };

function lines({ reason, group, order, radicals, roots, values = [] }: Result): string[] {
  return [
    reason
      ? `not solvable by radicals: ${reason}`
      : `solvable by radicals: the Galois group is ${group}, of order ${order}`,
    ...radicals.map(({ name, formula }) => `${name} = ${formula}`),
    ...roots.map((root, i) => `x${i + 1} = ${root}`),
    ...values.map((value, i) => `x${i + 1} ≈ ${value}`),
  ];
}

function typeset({ radicals, rootsLatex, values }: RadicalSolution): string {
  const number = (text: string): string =>
    text.replace(/e\+?(-?\d+)/g, " \\cdot 10^{$1}").replace("*I", "\\,i");
  const roots = rootsLatex.map(
    (root, i) => `x_{${i + 1}} = ${root}${values ? ` \\approx ${number(values[i])}` : ""}`,
  );
  const rows = [...radicals.map((line) => line.latex), ...roots].map((row) =>
    row.replace("=", "&="),
  );
  return `\\begin{aligned}\n${rows.join(" \\\\\n")}\n\\end{aligned}`;
}

export const command: Command<Options, Result> = {
  input: POLYNOMIAL,
  options: [
    DIGITS,
    { flags: "--latex", description: "print the formulas in LaTeX" },
    FIELD,
    maxDegree(`the field of the radicals: ${DEFAULT_MAX_DEGREE.radicals}`),
  ],
  columns: ["solvable", "group", "order", "reason", "radicals", "roots"],
  extraColumns: ({ digits, latex }) => [...(digits ? ["values"] : []), ...(latex ? ["latex"] : [])],
  run(input, options) {
    const solution = solveByRadicals(input, {
      field: options.field,
      digits: options.digits,
      maxDegree: options.maxDegree,
    });
    return options.latex && solution.solvable
      ? { ...solution, latex: typeset(solution) }
      : solution;
  },
  describe: (result) => result.latex ?? lines(result).join("\n"),
  brief: (result) => result.latex?.replaceAll("\n", " ") ?? lines(result).join("; "),
  tally: ({ solvable }) => (solvable ? "solvable" : "not solvable"),
};
