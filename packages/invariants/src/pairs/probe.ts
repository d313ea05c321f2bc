import type { Perm } from "@galoisjs/perm-groups";
import { type FiniteField, finiteField, type Program, Random } from "@galoisjs/polys";
import { residueOf } from "@galoisjs/polys/integers";
import { evaluateProgram } from "../programs/evaluate.js";

/** Whether a permutation leaves a program's value at one random point as it is. */
export type Probe = (g: Perm) => boolean;

const PRIME = 2 ** 26 - 5;

function probeOverIntegers(program: Program, degree: number, rng: Random): Probe {
  const point = Array.from({ length: degree }, () => rng.below(PRIME));
  const values = new Float64Array(program.length);
  const valueAt = (inputs: readonly number[]): number => {
    for (let i = 0; i < program.length; i++) {
      const step = program[i];
      if (step[0] === "x") values[i] = inputs[step[1] - 1];
      else if (step[0] === "int") values[i] = residueOf(BigInt(step[1]), PRIME);
      else {
        const a = values[step[1]];
        const b = values[step[2]];
        values[i] = residueOf(step[0] === "*" ? a * b : step[0] === "+" ? a + b : a - b, PRIME);
      }
    }
    return values[program.length - 1];
  };
  const value = valueAt(point);
  return (g) => valueAt(g.map((image) => point[image])) === value;
}

const fields = new Map<number, FiniteField>();

/** A field of 2^14 to 2^16 elements, where tables of logarithms are fast, or else a larger one. */
function fieldOver(p: number): FiniteField {
  const tabled = Math.floor(16 / Math.log2(p));
  const degree = p ** tabled >= 2 ** 14 ? tabled : Math.ceil(24 / Math.log2(p));
  const field = fields.get(p) ?? finiteField(BigInt(p) ** BigInt(degree));
  if (fields.size >= 16) fields.clear();
  fields.set(p, field);
  return field;
}

function probeModulo(program: Program, degree: number, p: number, rng: Random): Probe {
  const ring = fieldOver(p);
  const point = Array.from({ length: degree }, () => ring.random(rng));
  const value = evaluateProgram(program, ring, point);
  return (g) =>
    ring.equals(
      value,
      evaluateProgram(
        program,
        ring,
        g.map((image) => point[image]),
      ),
    );
}

/**
 * Two different values prove that g moves the polynomial, over Z and modulo the characteristic.
 * Equal values prove nothing, but are a coincidence with probability at most degree / field size.
 */
export function probe(program: Program, degree: number, characteristic: number, seed = 0): Probe {
  const rng = new Random(seed);
  if (characteristic === 0) return probeOverIntegers(program, degree, rng);
  return probeModulo(program, degree, characteristic, rng);
}
