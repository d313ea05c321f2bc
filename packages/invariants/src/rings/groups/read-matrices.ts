import {
  type Field,
  GaloisError,
  InputError,
  parseElement,
  Random,
  ringPower,
} from "@galoisjs/polys";
import { isPrime } from "@galoisjs/polys/integers";
import { absoluteDegree, reductionsByPrime, UnluckyPrime } from "@galoisjs/polys/internal";
import { checkLimit, RING_LIMITS } from "../limits.js";
import {
  isMonomialMatrix,
  type Matrix,
  mapMatrix,
  rowTimesMatrix,
  shearsOf,
  unitMatrix,
} from "../matrices.js";

/** A square matrix by rows. An entry is an integer, or text such as `"(a + 1)/2"`. */
export type MatrixInput = readonly (readonly (number | bigint | string)[])[];

function readEntry<T>(field: Field<T>, entry: unknown, where: string): T {
  if (typeof entry === "bigint" || Number.isSafeInteger(entry)) {
    return field.fromInteger(BigInt(entry as bigint | number));
  }
  if (typeof entry !== "string") {
    const hint =
      typeof entry === "number"
        ? "may have been rounded: write it as a string"
        : "is not a number or a string";
    throw new InputError(`${where} ${hint}`);
  }
  try {
    return parseElement(entry, field);
  } catch (error) {
    if (error instanceof GaloisError) error.message = `${where}: ${error.message}`;
    throw error;
  }
}

/** Checks that the matrices are square, of one size, and invertible. */
export function readMatrices<T>(field: Field<T>, input: readonly MatrixInput[]): Matrix<T>[] {
  if (input.length === 0) throw new InputError("the list of matrices is empty");
  return input.map((rows, k) => {
    const name = `matrix ${k + 1}`;
    if (!Array.isArray(rows) || rows.length === 0 || !rows.every(Array.isArray)) {
      throw new InputError(`${name} is not a list of rows, as in [[[0, 1], [1, 0]]]`);
    }
    const size = rows.length;
    checkLimit(size, RING_LIMITS.variables, "variables");
    const odd = rows.findIndex((row) => row.length !== size);
    if (odd >= 0) {
      throw new InputError(
        `${name} is not square: it has ${size} rows, and row ${odd + 1} has length ${rows[odd].length}`,
      );
    }
    if (size !== input[0].length) {
      throw new InputError(
        `the matrices have mixed sizes: matrix 1 has size ${input[0].length}, and ${name} has size ${size}`,
      );
    }
    const matrix = rows.map((row, i) =>
      Array.from(row, (entry, j) =>
        readEntry(field, entry, `the entry (${i + 1}, ${j + 1}) of ${name}`),
      ),
    );
    if (!isMonomialMatrix(field, shearsOf(field, matrix).rest))
      throw new InputError(`${name} is singular`);
    return matrix;
  });
}

/** A multiple of each finite order in GL(size, Q): a prime power q in one has phi(q) <= size. */
function torsionExponent(size: number): bigint {
  let exponent = 1n;
  for (let p = 2; p <= size + 1; p++) {
    if (isPrime(p)) for (let phi = p - 1; phi <= size; phi *= p) exponent *= BigInt(p);
  }
  return exponent;
}

const PRIMES_TRIED = 2;
const PRODUCTS_TRIED = 24;

/**
 * Throws if a generator, or one of some random products, is proved modulo a prime to have infinite
 * order. An infinite group that slips through is stopped by the limit on its orbits.
 */
export function refuseInfinite<T>(field: Field<T>, matrices: readonly Matrix<T>[]): void {
  if (field.characteristic > 0n) return;
  const size = matrices[0].length;
  const exponent = torsionExponent(size * absoluteDegree(field));
  const rng = new Random(1);
  let primes = 0;
  for (const [reduction] of reductionsByPrime(field)) {
    if (reduction === undefined) continue;
    const one = unitMatrix(reduction.field, size);
    const mul = (a: Matrix<number>, b: Matrix<number>) =>
      a.map((row) => rowTimesMatrix(reduction.field, row, b));
    const check = (matrix: Matrix<number>, name: string): void => {
      if (`${ringPower({ one, mul }, matrix, exponent)}` === `${one}`) return;
      throw new InputError(`the matrices generate an infinite group: ${name} has infinite order`);
    };
    try {
      const words = matrices.map((matrix) => mapMatrix(matrix, reduction.reduce));
      for (const [k, word] of words.entries()) check(word, `matrix ${k + 1}`);
      for (let round = 0; words.length > 1 && round < PRODUCTS_TRIED + words.length; round++) {
        const i = round % words.length;
        words[i] = mul(words[i], words[(i + 1 + rng.below(words.length - 1)) % words.length]);
        check(words[i], "a product of them");
      }
      if (++primes === PRIMES_TRIED) return;
    } catch (error) {
      if (!(error instanceof UnluckyPrime)) throw error;
    }
  }
}
