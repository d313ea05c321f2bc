import { InputError } from "@galoisjs/polys";
import { isPrime } from "@galoisjs/polys/integers";
import { bitCount, checkFieldSize, checkLength, type FieldSize } from "../words/space.js";
import { LinearCode } from "./linear-code.js";

const range = (n: number): number[] => Array.from({ length: n }, (_, i) => i);

function checkAtLeast(value: number, least: number, what: string): void {
  if (Number.isInteger(value) && value >= least) return;
  throw new InputError(`${what} must be an integer, ${least} or more, not ${value}`);
}

/** The perfect code of distance 3 with r check digits, of length (q^r - 1) / (q - 1). */
export function hammingCode(q: FieldSize, r: number): LinearCode {
  checkFieldSize(q);
  checkAtLeast(r, 2, "the number of check digits");
  checkLength((q ** r - 1) / (q - 1));
  // One column for each line: the numbers whose leading digit in base q is 1.
  const columns = range(r).flatMap((top) => range(q ** top).map((rest) => q ** top + rest));
  const checks = range(r).map((i) => columns.map((column) => Math.floor(column / q ** i)));
  return new LinearCode(q, columns.length, checks).dual();
}

/** The values on F2^m of the polynomials of degree at most r. */
export function reedMullerCode(r: number, m: number): LinearCode {
  checkAtLeast(r, 0, "the order of a Reed-Muller code");
  checkAtLeast(m, r, "the number of variables");
  checkLength(2 ** m);
  const points = range(2 ** m);
  const monomials = points.filter((monomial) => bitCount(monomial) <= r);
  const rows = monomials.map((monomial) =>
    points.map((x) => ((x & monomial) === monomial ? 1 : 0)),
  );
  return new LinearCode(2, points.length, rows);
}

/** A cyclic code of odd prime length p and dimension (p + 1) / 2. It needs q to be a square mod p. */
export function quadraticResidueCode(q: FieldSize, p: number): LinearCode {
  checkFieldSize(q);
  checkLength(p);
  const points = range(p);
  const squares = new Set(points.slice(1).map((x) => (x * x) % p));
  if (p === 2 || !isPrime(p) || !squares.has(q % p)) {
    throw new InputError(
      `the length must be an odd prime modulo which ${q} is a non-zero square, not ${p}`,
    );
  }
  // The cyclic codes that multiplication by squares preserves have idempotents that are constant on
  // 0, on the squares and on the rest. Only the two quadratic residue codes have this dimension.
  for (let choice = 0; ; choice++) {
    const [atZero, elsewhere] = [choice % q, Math.floor(choice / q)];
    const word = points.map((x) => (x === 0 ? atZero : elsewhere + (squares.has(x) ? 1 : 0)));
    const code = new LinearCode(
      q,
      p,
      points.map((shift) => [...word.slice(shift), ...word.slice(0, shift)]),
    );
    if (code.dimension === (p + 1) / 2) return code;
  }
}

/** The perfect [23, 12, 7] code over F2, or the perfect [11, 6, 5] code over F3. */
export function golayCode(q: FieldSize): LinearCode {
  return quadraticResidueCode(q, q === 2 ? 23 : 11);
}
