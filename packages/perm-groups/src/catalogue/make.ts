import { groupOfOrder, type PermGroup } from "../groups/group.js";
import { Profile } from "./fingerprints/profile.js";
import { STAGES } from "./fingerprints/stages.js";
import { identify } from "./identify.js";
import { installTable } from "./load.js";
import { nameOf } from "./names/name.js";
import { packTable } from "./table.js";
import { growTree } from "./tree.js";

/**
 * The table of all the transitive groups of one degree, given in the order of their numbers, and
 * the classes of them that no fingerprint separates. The table is in use from then on.
 */
export function makeTable(groups: readonly PermGroup[]): {
  bytes: Uint8Array;
  unseparated: (readonly number[])[];
} {
  const { degree } = groups[0];
  // Copies, so that their chains are freed with them.
  const copy = (G: PermGroup): PermGroup => groupOfOrder(degree, G.perms, G.order());
  const profiles = new Map<number, Profile>();
  const unseparated: (readonly number[])[] = [];
  const tree = growTree(
    groups.length,
    STAGES.length,
    (number, stage) => {
      const profile = profiles.get(number) ?? new Profile(copy(groups[number - 1]));
      profiles.set(number, profile);
      return STAGES[stage](profile);
    },
    (numbers) => {
      if (numbers.length > 1) unseparated.push(numbers);
      for (const number of numbers) profiles.delete(number);
    },
  );
  const entries = groups.map((G) => ({
    generators: G.perms,
    order: G.order(),
    name: nameOf(copy(G), (H) => (H.degree < degree ? identify(H) : null)),
  }));
  const bytes = packTable(entries, tree);
  installTable(degree, () => bytes);
  return { bytes, unseparated };
}
