import {
  actionOnCosets,
  centraliser,
  conjugate,
  inverse,
  maximalSubgroups,
  type Perm,
  type PermGroup,
  rightCosets,
  shortCosets,
} from "@galoisjs/perm-groups";
import {
  ChainBuilder,
  chainOf,
  minimalBlockSystem,
  orbitsOf,
} from "@galoisjs/perm-groups/internal";
import { Random } from "@galoisjs/polys";
import { checkpoint } from "@galoisjs/polys/internal";
import { orbitals } from "./orbitals.js";

/** Up to this index the cosets are listed. */
export const SMALL_INDEX = 2000n;
const SHORT_COSET_LIMIT = 2_000_000;

/** The groups between H and G are the stabilisers of the blocks of the action on the cosets. */
function overgroupByCosets(G: PermGroup, H: PermGroup): PermGroup {
  if (G.order() < 4n * H.order()) return H;
  const action = actionOnCosets(G, H);
  const { image } = action;
  const suborbits = orbitsOf(
    image.degree,
    H.generators.map((h) => action.map(h)),
  );
  for (const [coset] of suborbits.slice(1)) {
    checkpoint();
    if (minimalBlockSystem(image, [0, coset]).length === 1) continue;
    const builder = new ChainBuilder(H);
    builder.add(rightCosets(G, H)[coset]);
    return overgroupByCosets(G, builder.toGroup());
  }
  return H;
}

/** An element of H with a small centraliser in G, which lies in few conjugates of any subgroup. */
function telltale(G: PermGroup, H: PermGroup): Perm {
  const rng = new Random();
  const sample = Array.from({ length: 12 }, () => H.random(rng));
  return sample
    .map((h) => ({ h, order: centraliser(G, h).order() }))
    .reduce((a, b) => (b.order < a.order ? b : a)).h;
}

function overgroupByClasses(G: PermGroup, H: PermGroup): PermGroup {
  const sameOrbits = H.orbits().length === G.orbits().length;
  let witness: Perm | undefined;
  for (const M of maximalSubgroups(G, { transitiveOnly: sameOrbits })) {
    if (M.order() === H.order() || M.order() % H.order() !== 0n) continue;
    if (orbitals(M)[0].length > orbitals(H)[0].length) continue;
    witness ??= telltale(G, H);
    for (const s of shortCosets(G, M, witness, SHORT_COSET_LIMIT)) {
      checkpoint();
      const back = inverse(s);
      if (H.generators.every((h) => chainOf(M).contains(conjugate(h, back)))) return M.conjugate(s);
    }
  }
  return H;
}

/** A maximal subgroup of G that holds the proper subgroup H: H itself, if it is maximal. */
export function maximalOvergroup(G: PermGroup, H: PermGroup): PermGroup {
  return G.order() <= SMALL_INDEX * H.order() ? overgroupByCosets(G, H) : overgroupByClasses(G, H);
}
