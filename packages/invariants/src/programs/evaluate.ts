import { InputError, type Program, type Ring } from "@galoisjs/polys";

/** What the steps of a program mean: a ring, or any other reading such as degrees or bounds. */
export interface Interpretation<T> {
  variable(point: number): T;
  constant(value: bigint): T;
  add(a: T, b: T): T;
  sub(a: T, b: T): T;
  mul(a: T, b: T): T;
}

const malformed = (position: number): InputError =>
  new InputError(
    `step ${position} of the program is not ["x", i], ["int", "n"] or an operation on earlier steps`,
  );

/** The value of the last step. A malformed program is an `InputError`. */
export function interpret<T>(program: Program, meaning: Interpretation<T>): T {
  if (!Array.isArray(program) || program.length === 0) {
    throw new InputError("a program is a non-empty list of steps");
  }
  const values = new Array<T>(program.length);
  for (let i = 0; i < program.length; i++) {
    const step: Program[number] = program[i];
    if (!Array.isArray(step as unknown)) throw malformed(i);
    if (step[0] === "x") {
      if (!Number.isInteger(step[1]) || step[1] < 1) throw malformed(i);
      values[i] = meaning.variable(step[1] - 1);
    } else if (step[0] === "int") {
      if (typeof step[1] !== "string" || !/^-?\d+$/.test(step[1])) throw malformed(i);
      values[i] = meaning.constant(BigInt(step[1]));
    } else {
      const [operator, a, b] = step;
      if (a >>> 0 !== a || b >>> 0 !== b || a >= i || b >= i) throw malformed(i);
      if (operator === "+") values[i] = meaning.add(values[a], values[b]);
      else if (operator === "-") values[i] = meaning.sub(values[a], values[b]);
      else if (operator === "*") values[i] = meaning.mul(values[a], values[b]);
      else throw malformed(i);
    }
  }
  return values[program.length - 1];
}

/** The value of a program over any commutative ring, with `values[i]` for the variable x_(i+1). */
export function evaluateProgram<T>(program: Program, ring: Ring<T>, values: readonly T[]): T {
  if (typeof ring?.mul !== "function" || typeof values?.length !== "number")
    throw new InputError("a program is evaluated in a ring, at a list of values");
  return interpret(program, {
    variable(point) {
      if (point < values.length) return values[point];
      throw new InputError(`the program uses x${point + 1}, but has ${values.length} values`);
    },
    constant: (value) => ring.fromInteger(value),
    add: (a, b) => ring.add(a, b),
    sub: (a, b) => ring.sub(a, b),
    mul: (a, b) => ring.mul(a, b),
  });
}
