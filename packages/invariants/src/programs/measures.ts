import { InputError, type Program } from "@galoisjs/polys";
import { type Interpretation, interpret } from "./evaluate.js";

function degrees(ofSum: (...terms: number[]) => number): Interpretation<number> {
  return {
    variable: () => 1,
    constant: (value) => (value === 0n ? ofSum() : 0),
    add: ofSum,
    sub: ofSum,
    mul: (a, b) => a + b,
  };
}

/** The total degree, read from the steps: an upper bound, and exact unless leading terms cancel. */
export function programDegree(program: Program): number {
  return Math.max(0, interpret(program, degrees(Math.max)));
}

/** A lower bound on the degree of every term. */
export function programLowDegree(program: Program): number {
  return interpret(program, degrees(Math.min));
}

export function programMultiplications(program: Program): number {
  if (!Array.isArray(program)) throw new InputError("a program is a list of steps");
  let count = 0;
  for (const step of program) if (step?.[0] === "*") count++;
  return count;
}

/** Far above the rounding error of the few floating-point operations in one step. */
const roundUp = (x: number): number => (Number.isFinite(x) ? x + (Math.abs(x) + 1) * 2 ** -44 : x);

function log2Sum(a: number, b: number): number {
  const high = Math.max(a, b);
  return Number.isFinite(high) ? roundUp(high + Math.log2(1 + 2 ** (Math.min(a, b) - high))) : high;
}

function log2Integer(value: bigint): number {
  const size = value < 0n ? -value : value;
  const shift = Math.max(0, size.toString(16).length * 4 - 52);
  return roundUp(shift + Math.log2(Number(size >> BigInt(shift)) + (shift > 0 ? 1 : 0)));
}

/**
 * A rigorous upper bound on log2 |F(x)| for complex x with every log2 |x_i| <= `log2Variables`:
 * the program run on the bounds, with the triangle inequality for both + and -.
 */
export function programBound(program: Program, log2Variables: number): number {
  if (typeof log2Variables !== "number" || !(log2Variables < Number.POSITIVE_INFINITY)) {
    throw new InputError("the bound on the variables must be a finite number");
  }
  return interpret(program, {
    variable: () => log2Variables,
    constant: log2Integer,
    add: log2Sum,
    sub: log2Sum,
    mul: (a, b) => roundUp(a + b),
  });
}

/** Orders programs by multiplications, then degree, then length. */
export function compareCost(a: Program, b: Program): number {
  return (
    programMultiplications(a) - programMultiplications(b) ||
    programDegree(a) - programDegree(b) ||
    a.length - b.length
  );
}
