import {
  conjugatingSubgroups,
  indexTwoCharacters,
  maximalSubgroups,
  type PermGroup,
  shortCosets,
} from "@galoisjs/perm-groups";
import { raised } from "./arithmetic/size.js";
import { checkBundles } from "./bundles.js";
import { type Claims, demand } from "./claims.js";
import { areIndependent } from "./fields/squares.js";
import { readGroup } from "./read.js";
import type { Roots } from "./roots.js";
import { readSquares } from "./witnesses/squares.js";

const MOST_SHORT_COSETS = 2_000_000;

/** Given that the Galois group lies in `group`, checks that it lies in no maximal subgroup. */
export function checkNoSubgroup(roots: Roots, group: PermGroup, proof: Claims): void {
  // The Galois group is transitive on each factor, which rules out subgroups with more orbits.
  demand(group.orbits().length === roots.parts.length, "the group splits the roots of a factor");
  const skipIndexTwo = proof.has("squares");
  if (skipIndexTwo) {
    const { values } = readSquares(roots, group, proof);
    demand(
      values.length === indexTwoCharacters(group).length,
      "the sign invariants do not cover the subgroups of index 2",
    );
    demand(areIndependent(roots.base, values), "the Galois group lies in a subgroup of index 2");
  }
  const skipPrimes = checkBundles(roots, group, proof);
  const excluded = proof.records("exclusions").map((entry) => checkExclusion(roots, group, entry));
  if (group.orbits().some((orbit) => BigInt(orbit.length) === group.order())) return;
  for (const maximal of maximalSubgroups(group, {
    transitiveOnly: true,
    skipIndexTwo,
    skipPrimes,
  })) {
    const alike = excluded.filter((subgroup) => subgroup.order() === maximal.order());
    const isConjugate = (subgroup: PermGroup): boolean => {
      const g = conjugatingSubgroups(group, maximal, subgroup);
      return g !== null && group.contains(g) && maximal.conjugate(g).equals(subgroup);
    };
    demand(
      alike.some((subgroup) => subgroup.equals(maximal)) || alike.some(isConjugate),
      `no witness rules out a maximal subgroup of order ${maximal.order()}`,
    );
  }
}

/** Returns a subgroup, no conjugate of which holds the Galois group. */
function checkExclusion(roots: Roots, group: PermGroup, witness: Claims): PermGroup {
  const subgroup = readGroup(witness, roots.degree);
  demand(subgroup.isSubgroupOf(group), "an excluded group is not a subgroup");
  const count = witness.integer("shortCosets", 0, MOST_SHORT_COSETS);
  let alive = shortCosets(group, subgroup, roots.frobenius, count + 1);
  demand(
    alive.length === count,
    "a subgroup has another number of short cosets than its witness gives",
  );
  if (count === 0) return subgroup;

  const program = roots.invariantOf(witness, subgroup);
  const trials = witness.records("trials").map((trial) => {
    const conjugates = roots.conjugates(program, trial);
    const size = raised(conjugates.size, trial.integer("strength", 1));
    return { conjugates, approximations: roots.refinements(size) };
  });
  // Each trial gets its first approximation before any gets its second.

  for (const trial of trials) {
    const { done, value: approximation } = trial.approximations.next();
    if (done) continue;
    const { at, size } = trial.conjugates;
    alive = alive.filter((coset) => approximation.isSmall(at(approximation, [coset])[0], size));
    if (alive.length === 0) return subgroup;
    trials.push(trial);
  }
  demand(false, `a maximal subgroup of order ${subgroup.order()} is not ruled out`);
}
