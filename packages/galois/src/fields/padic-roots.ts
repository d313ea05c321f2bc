import type { ZPoly } from "@galoisjs/polys";
import { PadicRoots } from "@galoisjs/polys/padic";

/** The roots above those of `residues`, of another polynomial that is the same modulo p. */
export function rootsAbove(residues: PadicRoots, f: ZPoly): PadicRoots {
  return new PadicRoots(f, residues.p, residues);
}
