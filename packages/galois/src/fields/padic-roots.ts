import type { ZPoly } from "@galoisjs/polys";
import { InputError } from "@galoisjs/polys";
import { PadicRoots, type ResidueRoots } from "@galoisjs/polys/internal";
import { asInteger, asList } from "../certificate/shapes.js";

/** The roots above those of `residues`, of another polynomial that is the same modulo p. */
export function rootsAbove(residues: PadicRoots, f: ZPoly): PadicRoots {
  return new PadicRoots(f, residues.p, residues);
}

export function readResidues(value: unknown): number[] {
  return asList(value, "a polynomial modulo the prime").map((c) => asInteger(c, "a coefficient"));
}

/** The `modulus` and `roots` of a certificate's place, checked. */
export function restoreRoots(f: ZPoly, p: number, place: Record<string, unknown>): PadicRoots {
  const given: ResidueRoots = {
    modulus: readResidues(place.modulus),
    residues: asList(place.roots, "the roots").map(readResidues),
  };
  const roots = new PadicRoots(f, p, given);
  if (roots.degree % p === 0) throw new InputError("the prime divides the degree of the modulus");
  return roots;
}
