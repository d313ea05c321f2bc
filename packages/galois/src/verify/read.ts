import { programDegree } from "@galoisjs/invariants";
import { PermGroup, parsePerms } from "@galoisjs/perm-groups";
import { InputError } from "@galoisjs/polys";
import type { Program, Step } from "@galoisjs/polys/internal";
import { asBigint, asInteger, asList, asText } from "../certificate/shapes.js";
import { sizeOfProgram } from "../fields/size.js";
import type { Transformation } from "../roots/transformation.js";

/** A few steps can describe a polynomial that no machine could evaluate. */
const MOST_PROGRAM_DEGREE = 100_000;
const MOST_PROGRAM_BITS = 1_000_000;

export function demand(condition: unknown, reason: string): asserts condition {
  if (!condition) throw new InputError(reason);
}

export function readGenerators(value: unknown, degree: number): PermGroup {
  const texts = asList(value, "a list of generators").map((text) => asText(text, "a generator"));
  return new PermGroup(
    degree,
    texts.flatMap((text) => parsePerms(text, degree)),
  );
}

/** The group of a record's `generators`, which must have the record's `order`. */
export function readGroup(record: Record<string, unknown>, degree: number): PermGroup {
  const group = readGenerators(record.generators, degree);
  const order = asBigint(record.order, "an order");
  demand(
    group.order() === order,
    `generators give a group of order ${group.order()}, not ${order}`,
  );
  return group;
}

/** Distinct points, from 0. */
export function readPoints(value: unknown, degree: number, what: string): number[] {
  const points = asList(value, what).map(
    (point) => asInteger(point, `a point of ${what}`, 1, degree) - 1,
  );
  demand(new Set(points).size === points.length, `${what} repeats a point`);
  return points;
}

export function readTransformation(value: unknown): Transformation {
  const coefficients = asList(value, "a transformation").map((c) =>
    asInteger(c, "a coefficient", 0),
  );
  demand(coefficients.length >= 2, "a transformation is constant");
  return coefficients;
}

export function readProgram(value: unknown, degree: number): Program {
  const program = asList(value, "an invariant").map((entry, position): Step => {
    const [operation, a, b] = asList(entry, "a step");
    if (operation === "x") return ["x", asInteger(a, "a variable", 1, degree)];
    if (operation === "int") return ["int", String(asBigint(a, "a constant"))];
    demand(
      operation === "+" || operation === "-" || operation === "*",
      "a step has no known operation",
    );
    const earlier = (operand: unknown): number => asInteger(operand, "an operand", 0, position - 1);
    return [operation, earlier(a), earlier(b)];
  });
  demand(program.length > 0, "an invariant has no steps");
  const used = new Set([program.length - 1]);
  for (let i = program.length - 1; i >= 0; i--) {
    const step = program[i];
    demand(used.has(i), "an invariant has a step that it does not use");
    if (step.length === 3) used.add(step[1]).add(step[2]);
  }
  demand(
    programDegree(program) <= MOST_PROGRAM_DEGREE &&
      sizeOfProgram(program, { bits: 0, degree: 0 }).bits <= MOST_PROGRAM_BITS,
    "an invariant is too large to check",
  );
  return program;
}
