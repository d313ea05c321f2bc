import {
  conjugatingSubgroups,
  maximalSubgroups,
  type PermGroup,
  shortCosets,
} from "@galoisjs/perm-groups";
import { asInteger, asList, asRecord } from "../certificate/shapes.js";
import { sizeOfPower } from "../fields/size.js";
import { demand, readGroup, readTransformation } from "./read.js";
import type { Setting } from "./setting.js";
import { checkNoSquares } from "./squares.js";

const MOST_SHORT_COSETS = 2_000_000;

/** Given that the Galois group lies in `group`, checks that it lies in no maximal subgroup. */
export function checkNoSubgroup(
  setting: Setting,
  group: PermGroup,
  proof: Record<string, unknown>,
): void {
  // The Galois group is transitive on each factor, which rules out subgroups with more orbits.
  demand(
    group.orbits().length === setting.place.parts().length,
    "the group splits the roots of a factor",
  );
  const skipIndexTwo = proof.squares !== undefined;
  if (skipIndexTwo) checkNoSquares(setting, group, proof.squares);
  const excluded = asList(proof.exclusions, "the list of exclusions").map((entry) =>
    checkExclusion(setting, group, asRecord(entry, "an exclusion")),
  );
  if (group.orbits().some((orbit) => BigInt(orbit.length) === group.order())) return;
  for (const maximal of maximalSubgroups(group, { transitiveOnly: true, skipIndexTwo })) {
    const alike = excluded.filter((subgroup) => subgroup.order() === maximal.order());
    demand(
      alike.some((subgroup) => subgroup.equals(maximal)) ||
        alike.some((subgroup) => conjugatingSubgroups(group, maximal, subgroup) !== null),
      `no witness rules out a maximal subgroup of order ${maximal.order()}`,
    );
  }
}

/** Returns a subgroup, no conjugate of which holds the Galois group. */
function checkExclusion(
  setting: Setting,
  group: PermGroup,
  witness: Record<string, unknown>,
): PermGroup {
  const subgroup = readGroup(witness, setting.degree);
  demand(subgroup.isSubgroupOf(group), "an excluded group is not a subgroup");
  const count = asInteger(witness.shortCosets, "the number of short cosets", 0, MOST_SHORT_COSETS);
  let alive = shortCosets(group, subgroup, setting.frobenius, count + 1);
  demand(
    alive.length === count,
    "a subgroup has another number of short cosets than its witness gives",
  );
  if (count === 0) return subgroup;

  const program = setting.readInvariant(witness.invariant, subgroup);
  const trials = asList(witness.trials, "the list of trials").map((entry) => {
    const trial = asRecord(entry, "a trial");
    return {
      transformation: readTransformation(trial.transformation),
      strength: asInteger(trial.strength, "a strength", 1),
    };
  });
  for (const isLastPass of [false, true]) {
    for (const { transformation, strength } of trials) {
      if (alive.length === 0) break;
      const bound = setting.bound(program, transformation);
      const asked = sizeOfPower(bound, strength);
      const approximation = setting.approximate(isLastPass ? setting.generous(asked) : asked);
      const values = setting.values(approximation, program, transformation, alive);
      alive = alive.filter((_, i) => approximation.recognise(values[i], bound) !== null);
    }
  }
  demand(alive.length === 0, `a maximal subgroup of order ${subgroup.order()} is not ruled out`);
  return subgroup;
}
