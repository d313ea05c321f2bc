import { InputError } from "../errors.js";
import type { Program } from "../rings/program.js";

/**
 * A program whose steps write to registers that are reused, so that memory follows its width and
 * not its length. The first registers are the variables, and the constants come next.
 */
export interface RegisterCode {
  /** Four numbers a step: the operation (1 add, -1 subtract, 0 multiply), target, left, right. */
  readonly steps: readonly number[];
  readonly variables: number;
  readonly constants: readonly bigint[];
  readonly registers: number;
  readonly result: number;
}

function compile(program: Program): RegisterCode {
  if (program.length === 0) throw new InputError("a program needs at least one step");
  const lastUse = new Array<number>(program.length).fill(-1);
  const constants: bigint[] = [];
  let variables = 0;
  for (let i = 0; i < program.length; i++) {
    const step = program[i];
    const isEarlier = (k: number): boolean => Number.isInteger(k) && k >= 0 && k < i;
    if (step[0] === "int") constants.push(BigInt(step[1]));
    else if (step[0] === "x" && Number.isInteger(step[1]) && step[1] >= 1) {
      variables = Math.max(variables, step[1]);
    } else if (step[0] !== "x" && isEarlier(step[1]) && isEarlier(step[2])) {
      lastUse[step[1]] = i;
      lastUse[step[2]] = i;
    } else throw new InputError(`step ${i} of a program names no variable or earlier step`);
  }
  const fixed = variables + constants.length;
  const location: number[] = [];
  const free: number[] = [];
  const steps: number[] = [];
  let registers = fixed;
  let nextConstant = variables;
  for (let i = 0; i < program.length; i++) {
    const step = program[i];
    if (step[0] === "x") location.push(step[1] - 1);
    else if (step[0] === "int") location.push(nextConstant++);
    else {
      const a = location[step[1]];
      const b = location[step[2]];
      if (a >= fixed && lastUse[step[1]] === i) free.push(a);
      if (b >= fixed && lastUse[step[2]] === i && b !== a) free.push(b);
      const target = free.pop() ?? registers++;
      location.push(target);
      if (step[0] !== "*") steps.push(step[0] === "+" ? 1 : -1, target, a, b);
      // A constant factor goes on the left, where it is treated as a scalar.
      else if (b >= variables && b < fixed) steps.push(0, target, b, a);
      else steps.push(0, target, a, b);
    }
  }
  return { steps, variables, constants, registers, result: location[program.length - 1] };
}

const compiled = new WeakMap<Program, RegisterCode>();

export function registerCode(program: Program): RegisterCode {
  let code = compiled.get(program);
  if (code === undefined) {
    code = compile(program);
    compiled.set(program, code);
  }
  return code;
}
