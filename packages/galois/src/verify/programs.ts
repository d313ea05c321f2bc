import type { Perm } from "@galoisjs/perm-groups";
import { checkpoint } from "@galoisjs/polys";
import type { List, Ring } from "./arithmetic/polynomials.js";
import {
  bitsOf,
  largestDegree,
  ofDegree,
  ofInteger,
  plus,
  type Size,
  times,
} from "./arithmetic/size.js";
import { asBigint, asInteger, asList, type Claims, demand } from "./claims.js";

/** A few steps can describe a polynomial that no machine could evaluate. */
const MOST_DEGREE = 100_000n;
const MOST_BITS = 1_000_000n;

type Operation = "add" | "sub" | "mul";
type Step =
  | { readonly kind: "variable"; readonly point: number }
  | { readonly kind: "constant"; readonly value: bigint }
  | { readonly kind: Operation; readonly left: number; readonly right: number };

/** A polynomial over Z in the roots, as the steps that compute it. */
export type Program = readonly Step[];

const OPERATIONS = new Map<unknown, Operation>([
  ["+", "add"],
  ["-", "sub"],
  ["*", "mul"],
]);

/** The value of every step. */
function stepsOf<T>(
  program: Program,
  ring: Pick<Ring<T>, Operation | "fromInteger">,
  input: (point: number) => T,
): T[] {
  const values: T[] = [];
  for (const step of program) {
    if (step.kind === "variable") values.push(input(step.point));
    else if (step.kind === "constant") values.push(ring.fromInteger(step.value));
    else values.push(ring[step.kind](values[step.left], values[step.right]));
    if (values.length % 16 === 1) checkpoint();
  }
  return values;
}

/** The value when variable i is `inputs[perm[i]]`. */
export const run = <T>(program: Program, ring: Ring<T>, inputs: List<T>, perm: Perm): T =>
  stepsOf(program, ring, (point) => inputs[perm[point]])[program.length - 1];

const SIZES = { add: plus, sub: plus, mul: times, fromInteger: ofInteger };

/** Bounds the value, if `variable` bounds each variable. */
export const sizeOfValue = (program: Program, variable: Size): Size =>
  stepsOf(program, SIZES, () => variable)[program.length - 1];

/** The `invariant` of a witness, in `degree` variables. */
export function readProgram(witness: Claims, degree: number): Program {
  const program = witness.list("invariant").map((entry, position): Step => {
    const [operation, ...operands] = asList(entry, "a step");
    const [a, b] = operands;
    const kind = OPERATIONS.get(operation);
    demand(operands.length === (kind ? 2 : 1), "a step has the wrong number of operands");
    if (operation === "x")
      return { kind: "variable", point: asInteger(a, "a variable", 1, degree) - 1 };
    if (operation === "int") return { kind: "constant", value: asBigint(a, "a constant") };
    demand(kind, "a step has no known operation");
    const [left, right] = [a, b].map((operand) =>
      asInteger(operand, "an operand", 0, position - 1),
    );
    return { kind, left, right };
  });
  demand(program.length > 0, "an invariant has no steps");
  // Every step is evaluated, whatever becomes of its value. A bound stops at the first too large.
  const guarded = (size: Size): Size => {
    demand(
      largestDegree(size) <= MOST_DEGREE && bitsOf(size) <= MOST_BITS,
      "an invariant is too large to check",
    );
    return size;
  };
  const sum = (a: Size, b: Size): Size => guarded(plus(a, b));
  const sizes = { ...SIZES, add: sum, sub: sum, mul: (a: Size, b: Size) => guarded(times(a, b)) };
  stepsOf(program, sizes, () => ofDegree(1));
  return program;
}
