import type { Perm } from "@galoisjs/perm-groups";
import { Random, type Ring } from "@galoisjs/polys";
import { type Program, residue } from "@galoisjs/polys/internal";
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
      else if (step[0] === "int")
        values[i] = residue(Number(BigInt(step[1]) % BigInt(PRIME)), PRIME);
      else {
        const a = values[step[1]];
        const b = values[step[2]];
        values[i] = residue(step[0] === "*" ? a * b : step[0] === "+" ? a + b : a - b, PRIME);
      }
    }
    return values[program.length - 1];
  };
  const value = valueAt(point);
  return (g) => valueAt(g.map((image) => point[image])) === value;
}

function probeModulo(program: Program, degree: number, p: number, rng: Random): Probe {
  const q = BigInt(p);
  const k = Math.ceil(40 / Math.log2(p));
  const random = (): bigint[] => Array.from({ length: k }, () => rng.bigintBelow(q));
  const tail = random();
  const fromInteger = (n: bigint): bigint[] =>
    tail.map((_, i) => (i === 0 ? ((n % q) + q) % q : 0n));
  const sub = (a: bigint[], b: bigint[]): bigint[] => a.map((c, i) => (c + q - b[i]) % q);
  const equals = (a: bigint[], b: bigint[]): boolean => a.every((c, i) => c === b[i]);
  const zero = fromInteger(0n);
  const ring: Ring<bigint[]> = {
    zero,
    one: fromInteger(1n),
    fromInteger,
    sub,
    equals,
    add: (a, b) => a.map((c, i) => (c + b[i]) % q),
    neg: (a) => sub(zero, a),
    isZero: (a) => equals(a, zero),
    mul: (a, b) =>
      a.reduceRight(
        (r, c) => r.map((_, i) => ((r[i - 1] ?? 0n) + r[k - 1] * tail[i] + c * b[i]) % q),
        zero,
      ),
  };
  const point = Array.from({ length: degree }, random);
  const value = evaluateProgram(program, ring, point);
  return (g) =>
    equals(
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
