import { census } from "./census.js";
import { hashOrder, mix } from "./hash.js";
import { orbitalSigns } from "./orbitals.js";
import type { Profile } from "./profile.js";

/** Above this order, a conjugacy test is cheaper than a look at the elements. */
const CENSUS_ORDER = 1000n;

/** The characters "sign on an orbital": which of them are trivial, equal, or products of two. */
function signs({ degree, group, orbitals, pairs }: Profile): number {
  const { ordered, unordered } = orbitalSigns(degree, group.perms, orbitals);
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

/** The fingerprints, cheap ones first. After any change here, the tables must be remade. */
export const STAGES: readonly ((profile: Profile) => number)[] = [
  ({ group }) => mix(hashOrder(group.order()), group.isEven() ? 0 : 1),
  ({ pairs }) => pairs.hash,
  signs,
  ({ triples }) => triples.hash,
  ({ group, triples }) => (group.order() <= CENSUS_ORDER ? census(group, triples.colours) : 0),
];
