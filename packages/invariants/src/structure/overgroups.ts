import {
  actionOnCosets,
  centraliser,
  checkGroup,
  conjugate,
  conjugatingSubgroups,
  inverse,
  maximalSubgroups,
  type Perm,
  type PermGroup,
  rightCosets,
  shortCosets,
  symmetricGroup,
} from "@galoisjs/perm-groups";
import {
  ChainBuilder,
  chainOf,
  minimalBlockSystem,
  orbitsOf,
  permsOf,
} from "@galoisjs/perm-groups/internal";
import { checkpoint, LimitError, Random } from "@galoisjs/polys";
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
    permsOf(H).map((h) => action.map(h)),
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

/** Rules out most groups M that hold no conjugate of H. */
function mayHold(M: PermGroup, H: PermGroup): boolean {
  return (
    M.order() % H.order() === 0n &&
    (H.isEven() || !M.isEven()) &&
    M.orbits().length <= H.orbits().length &&
    orbitals(M)[0].length <= orbitals(H)[0].length
  );
}

/** Some s in G with s H s^-1 in M. Any such s is in a short coset for the element h of H. */
function carrierInto(
  G: PermGroup,
  M: PermGroup,
  H: PermGroup,
  h: Perm,
  limit: number,
): Perm | undefined {
  return shortCosets(G, M, h, limit).find((s) => {
    checkpoint();
    const back = inverse(s);
    return permsOf(H).every((g) => chainOf(M).contains(conjugate(g, back)));
  });
}

function candidatesAbove(G: PermGroup, H: PermGroup, transitiveOnly: boolean): PermGroup[] {
  return maximalSubgroups(G, { transitiveOnly }).filter((M) => mayHold(M, H));
}

function overgroupByClasses(G: PermGroup, H: PermGroup): PermGroup {
  let h: Perm | undefined;
  for (const M of candidatesAbove(G, H, H.orbits().length === G.orbits().length)) {
    if (M.order() === H.order()) continue;
    h ??= telltale(G, H);
    const s = carrierInto(G, M, H, h, SHORT_COSET_LIMIT);
    if (s) return M.conjugate(s);
  }
  return H;
}

/** A maximal subgroup of G that holds the proper subgroup H: H itself, if it is maximal. */
export function maximalOvergroup(G: PermGroup, H: PermGroup): PermGroup {
  return G.order() <= SMALL_INDEX * H.order() ? overgroupByCosets(G, H) : overgroupByClasses(G, H);
}

/** A subgroup of G that is conjugate to H in the symmetric group: a maximal one, if there is one. */
export function conjugateInside(G: PermGroup, H: PermGroup): PermGroup | undefined {
  [G, H].forEach(checkGroup);
  const S = symmetricGroup(G.degree);
  const isConjugate = (M: PermGroup): boolean =>
    M.order() === H.order() && conjugatingSubgroups(S, M, H) !== null;
  if (!mayHold(G, H)) return undefined;
  if (G.order() === H.order()) return isConjugate(G) ? G : undefined;
  if (G.order() === S.order() || (2n * G.order() === S.order() && H.isEven())) return H;
  const classes = candidatesAbove(G, H, H.isTransitive());
  const maximal = classes.find(isConjugate);
  if (maximal) return maximal;
  if (H.isSubgroupOf(G)) return H;
  try {
    const s = carrierInto(S, G, H, telltale(S, H), SHORT_COSET_LIMIT / 100);
    return s && H.conjugate(inverse(s));
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
  }
  // Too many conjugates of G hold that element: go down through the maximal subgroups instead.
  for (const M of classes) {
    const inside = conjugateInside(M, H);
    if (inside) return inside;
  }
  return undefined;
}
