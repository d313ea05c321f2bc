import { InputError, type ZPoly } from "@galoisjs/polys";
import { isProvedPrime } from "@galoisjs/polys/integers";
import { localStructure } from "./montes.js";
import { residuesAtPrime } from "./residue-rings.js";

/** The primes above p, in the field of a monic irreducible g. */
export function primesAt(g: ZPoly, p: bigint): { e: number; f: number }[] {
  if (!isProvedPrime(p)) throw new InputError(`${p} is not a prime`);
  return localStructure(g, residuesAtPrime(p))
    .primes.map(({ e, f }) => ({ e, f }))
    .sort((a, b) => a.e - b.e || a.f - b.f);
}
