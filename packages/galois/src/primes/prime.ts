import { InputError } from "@galoisjs/polys";
import { isProvedPrime } from "@galoisjs/polys/integers";

export type PrimeInput = bigint | number | string;

export function readPrime(input: unknown): bigint {
  const isWhole =
    typeof input === "bigint" ||
    Number.isSafeInteger(input) ||
    (typeof input === "string" && /^\d{1,1000}$/.test(input));
  if (!isWhole) throw new InputError("a prime is a bigint, a whole number below 2^53, or digits");
  const p = BigInt(input as PrimeInput);
  if (!isProvedPrime(p)) throw new InputError(`${p} is not a prime`);
  return p;
}
