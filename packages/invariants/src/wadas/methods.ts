// Relative invariants of the least degree, from a basis of the invariants of H in that degree.

import { identity } from "@galoisjs/perm-groups";
import type { Program } from "@galoisjs/polys";
import { bigGcd } from "@galoisjs/polys/integers";
import { type Monomial, monomialOrbitSum } from "../constructions/orbit-sum.js";
import { leastInvariantDegree } from "../molien/series.js";
import { bestOf } from "../pairs/choice.js";
import type { Pair } from "../pairs/pair.js";
import { buildProgram } from "../programs/builder.js";
import { orbitSumsOf } from "./basis.js";

/** How many invariants are written out and compared. */
const RIVALS = 4;

interface BasisVector {
  readonly monomial: Monomial;
  readonly terms: number;
}

/** The orbit sums of H in the least useful degree, grouped by the orbit sum of G that holds them. */
function splitOrbits({ G, H }: Pair): BasisVector[][] {
  const degree = leastInvariantDegree(G, H);
  const [above, below] = [G, H].map((K) => orbitSumsOf(K, degree));
  const parts = new Map<number, BasisVector[]>();
  below.firsts.forEach((first, sum) => {
    const [whole, terms] = [above.sumOf[first], below.sizes[sum]];
    if (terms === above.sizes[whole]) return;
    const vector = { monomial: below.index.monomial(first), terms };
    if (!parts.get(whole)?.push(vector)) parts.set(whole, [vector]);
  });
  return [...parts.values()].map((vectors) => vectors.sort((a, b) => a.terms - b.terms));
}

/**
 * Method 1 (Algorithm 4.7): a vector in the kernel of the relative Reynolds operator. The operator
 * takes an orbit sum A of H to |A| / |O| times the orbit sum O of G that holds it. So its matrix has
 * one entry in each column, and |B| A - |A| B, for A and B in one O, solve the system.
 */
export function reynoldsKernel(pair: Pair): Iterable<Program> {
  function* kernelVector([A, B]: readonly BasisVector[]): Iterable<Program> {
    const divisor = Number(bigGcd(BigInt(A.terms), BigInt(B.terms)));
    yield buildProgram((builder) => {
      const variables = builder.variables(identity(pair.H.degree));
      const [a, b] = [A, B].map(({ monomial }) =>
        builder.inline(monomialOrbitSum(pair.H, monomial, pair.effort), variables),
      );
      return builder.sub(
        builder.multiple(a, B.terms / divisor),
        builder.multiple(b, A.terms / divisor),
      );
    });
  }
  const cost = ([A, B]: readonly BasisVector[]): number => A.terms + B.terms;
  const orbits = splitOrbits(pair).sort((a, b) => cost(a) - cost(b));
  return bestOf(pair, orbits.slice(0, RIVALS).map(kernelVector));
}

/** Method 2 (Algorithm 4.13): a basis vector that G moves, which is one that fills no orbit of G. */
export function movedBasisVector(pair: Pair): Iterable<Program> {
  function* orbitSum({ monomial }: BasisVector): Iterable<Program> {
    yield monomialOrbitSum(pair.H, monomial, pair.effort);
  }
  const moved = splitOrbits(pair)
    .flat()
    .sort((a, b) => a.terms - b.terms);
  return bestOf(pair, moved.slice(0, RIVALS).map(orbitSum));
}
