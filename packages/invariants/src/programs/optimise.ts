import type { Program } from "@galoisjs/polys";
import { buildProgram, type Node, type ProgramBuilder } from "./builder.js";
import { interpret } from "./evaluate.js";
import { printable } from "./format.js";
import { hornerSum, hornerTails, type Term } from "./horner.js";
import { compareCost } from "./measures.js";

/** Longer products are left as they are: repeated squaring would blow them up. */
const FACTOR_LIMIT = 16;

/** The program with equal subexpressions merged, and unused steps removed. */
function shared(program: Program): Program {
  return buildProgram((builder) =>
    interpret(program, {
      variable: (point) => builder.variable(point),
      constant: (value) => builder.constant(value),
      add: (a, b) => builder.add(a, b),
      sub: (a, b) => builder.sub(a, b),
      mul: (a, b) => builder.mul(a, b),
    }),
  );
}

/** Whether each step is a sum that only one other sum uses, and so is a mere part of that one. */
function partialSums(program: Program): boolean[] {
  const weight = program.map(() => 0);
  for (const step of program) {
    if (step.length === 3)
      for (const operand of [step[1], step[2]]) weight[operand] += step[0] === "*" ? 2 : 1;
  }
  return program.map((step, i) => (step[0] === "+" || step[0] === "-") && weight[i] === 1);
}

/** Rebuilds each whole sum of products in Horner form. */
function inHornerForm(
  builder: ProgramBuilder,
  program: Program,
  tailOf: (degree: number) => number,
): Node {
  const partial = partialSums(program);
  const factors: (readonly Node[])[] = [];
  const termsOf = (root: number): Term[] => {
    const terms: Term[] = [];
    const pending: [number, boolean][] = [[root, false]];
    for (const [at, negative] of pending) {
      const step = program[at];
      if (step.length === 3 && (at === root || partial[at])) {
        pending.push([step[1], negative], [step[2], negative !== (step[0] === "-")]);
      } else terms.push({ factors: factors[at], negative });
    }
    return terms;
  };
  program.forEach((step, i) => {
    if (step[0] === "x") factors[i] = [builder.variable(step[1] - 1)];
    else if (step[0] === "int") factors[i] = [builder.constant(BigInt(step[1]))];
    else if (step[0] === "*") {
      const [a, b] = [factors[step[1]], factors[step[2]]];
      const short = a.length + b.length <= FACTOR_LIMIT;
      factors[i] = short ? a.concat(b) : [builder.mul(builder.product(a), builder.product(b))];
    } else if (!partial[i]) {
      const terms = termsOf(i);
      const degree = terms.reduce((most, term) => Math.max(most, term.factors.length), 0);
      factors[i] = [hornerSum(builder, terms, tailOf(degree))];
    }
  });
  return builder.product(factors[program.length - 1]);
}

/** A program for the same polynomial, with no more multiplications and often far fewer. */
export function optimiseProgram(program: Program): Program {
  const merged = shared(program);
  const rewritten = [0, 1, 2, 3].map((choice) =>
    buildProgram((builder) =>
      inHornerForm(builder, merged, (degree) => hornerTails(degree)[choice] ?? 1),
    ),
  );
  return printable([merged, ...rewritten].sort(compareCost)[0]);
}
