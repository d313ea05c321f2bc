import { checkpoint } from "@galoisjs/polys";
import { nextPrime } from "@galoisjs/polys/integers";
import { factorDegreesModP } from "@galoisjs/polys/univariate";
import type { Stem } from "../stem/stem.js";

/** Primes for each root, before a search gives up. A class of one element shows once in n primes. */
const PRIMES_PER_ROOT = 4;
const LEAST_PRIMES = 200;

/** The primes past `first` that are 1 modulo `modulus` and keep f squarefree, with the cycle types there. */
export function* cycleTypes(
  { f, accepts }: Stem,
  first: number,
  modulus = 1,
): Generator<{ p: number; type: number[]; seen: number }> {
  for (
    let p = nextPrime(first), seen = 0;
    seen < PRIMES_PER_ROOT * f.length + LEAST_PRIMES;
    p = nextPrime(p)
  ) {
    checkpoint();
    const type = (p - 1) % modulus === 0 && accepts(p) && factorDegreesModP(f, p);
    if (type) yield { p, type, seen: seen++ };
  }
}

/** Whether all the cycles have one length, as they do in a regular group. */
export const isUniform = (type: readonly number[]): boolean => type[0] === type.at(-1);
