import { isResidue, primeField } from "./finite-fields.js";
import { primeFactors, squareRoot } from "./integers.js";

export const isSquare = (d: bigint): boolean => squareRoot(d) ** 2n === d;

export function unitsModulo(n: number): number[] {
  const primes = primeFactors(n);
  return Array.from({ length: n }, (_, k) => k).filter((k) => primes.every((p) => k % p > 0));
}

/**
 * The sign that ζ -> ζ^k gives to √d, or null if that is outside the n-th cyclotomic field. Its
 * quadratic subfields come from the products of the prime discriminants that divide n.
 */
export function signOfRoot(d: bigint, n: number): ((k: number) => number) | null {
  let fields = [{ value: 1n, sign: (_: number): number => 1 }];
  const adjoin = (value: number, fixes: (k: number) => boolean): void => {
    fields = fields.flatMap((old) => [
      old,
      { value: old.value * BigInt(value), sign: (k) => old.sign(k) * (fixes(k) ? 1 : -1) },
    ]);
  };
  if (n % 4 === 0) adjoin(-4, (k) => k % 4 === 1);
  if (n % 8 === 0) adjoin(8, (k) => k % 8 === 1 || k % 8 === 7);
  for (const p of primeFactors(n).filter((p) => p > 2))
    adjoin(p % 4 === 1 ? p : -p, (k) => isResidue(primeField(BigInt(p)), BigInt(k % p)));
  return fields.find(({ value }) => isSquare(value * d))?.sign ?? null;
}
