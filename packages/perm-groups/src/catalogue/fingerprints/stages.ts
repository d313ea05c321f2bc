import { ChainBuilder } from "../../chains/builder.js";
import { groupOfOrder, type PermGroup } from "../../groups/group.js";
import { closeUnderConjugation, derivedSubgroup } from "../../groups/normal.js";
import { commutator, multiply } from "../../permutations/perm.js";
import { census } from "./census.js";
import { hashMultiset, hashOrder, hashSequence, mix } from "./hash.js";
import { orbitalSigns } from "./orbitals.js";
import type { Profile } from "./profile.js";

export type Stage = (profile: Profile) => number;

/** The characters "sign on an orbital": which of them are trivial, equal, or products of two. */
function signs({ degree, group, orbitals, pairs }: Profile): number {
  const { ordered, unordered } = orbitalSigns(degree, group.generators, orbitals);
  const weights = new Map([[0, 1]]);
  orbitals.representatives.forEach((pair, orbit) => {
    [ordered[orbit], unordered[orbit]].forEach((character, kind) => {
      weights.set(character, ((weights.get(character) ?? 0) + mix(kind, pairs.colours[pair])) | 0);
    });
  });
  let sum = 0;
  for (const [a, first] of weights) {
    for (const [b, second] of weights) {
      sum = (sum + mix(mix(first, second), weights.get(a ^ b) ?? 0)) | 0;
    }
  }
  return sum;
}

const censusUpTo =
  (limit: bigint): Stage =>
  ({ group, triples }) =>
    group.order() <= limit ? census(group, triples.colours) : 0;

function subgroupsOfIndexTwo(profile: Profile): PermGroup[] {
  const { group } = profile;
  const builder = new ChainBuilder(profile.derived[0] ?? group);
  for (const g of group.generators) builder.add(multiply(g, g));
  const squares = [...builder.generators];
  const basis = group.generators.filter((g) => builder.add(g));
  const subgroups: PermGroup[] = [];
  for (let character = 1; character < 1 << basis.length; character++) {
    const odd = basis[31 - Math.clz32(character)];
    const even = basis.map((g, i) => ((character >> i) & 1 ? multiply(g, odd) : g));
    subgroups.push(groupOfOrder(group.degree, [...even, ...squares], group.order() / 2n));
  }
  return subgroups;
}

function lowerCentral(profile: Profile): number {
  const { group } = profile;
  let hash = 0;
  for (let last = profile.derived[0] ?? group; ; ) {
    const builder = new ChainBuilder(group.degree);
    for (const a of last.generators)
      for (const g of group.generators) builder.add(commutator(a, g));
    closeUnderConjugation(builder, group.generators);
    if (builder.order() === last.order()) return hash;
    last = builder.toGroup();
    hash = mix(hash, profile.placeOf(last));
  }
}

export const STAGES: readonly Stage[] = [
  ({ given }) => mix(hashOrder(given.order()), given.isEven() ? 0 : 1),
  ({ pairs }) => pairs.hash,
  signs,
  ({ triples }) => triples.hash,
  censusUpTo(4000n),
  (profile) => hashSequence(profile.derived.map((H) => profile.placeOf(H))),
  (profile) =>
    hashMultiset(profile.quotients.map((q) => mix(q.colour, profile.placeOf(q.action.kernel())))),
  lowerCentral,
  censusUpTo(30000n),
  (profile) =>
    hashMultiset(
      subgroupsOfIndexTwo(profile).map((H) =>
        mix(H.isEven() ? 1 : 0, mix(profile.placeOf(H), profile.placeOf(derivedSubgroup(H)))),
      ),
    ),
  censusUpTo(300000n),
];
