import { checkpoint, InputError, LimitError, Random } from "@galoisjs/polys";
import { actionOnBlocks, actionOnCosets } from "../actions/actions.js";
import { actionByRule, type Homomorphism, trustedHomomorphism } from "../actions/homomorphism.js";
import { ChainBuilder } from "../groups/builder.js";
import { randomInGiant } from "../groups/giants.js";
import { chainOf, checkGroup, checkSubgroup, type PermGroup } from "../groups/group.js";
import { directSum, type Perm, sign } from "../permutations/perm.js";
import { naturalGiant } from "./orders.js";

/** The most points that a quotient may need. */
const MOST_POINTS = 10_000n;
/** How many bases are tried for each action, and how many elements at each of their levels. */
const [BASES, ELEMENTS] = [6, 6];

/**
 * The map from `G` onto a permutation group, its `image`, with the normal subgroup `N` as its
 * kernel. The degree is kept small, though not the least possible, and is at most 10,000.
 *
 * @example
 * ```js
 * import { describeGroup, parseGroup, quotientMap } from "@galoisjs/perm-groups";
 *
 * console.log(describeGroup(quotientMap(parseGroup("S4"), parseGroup("V4")).image)); // S3
 * ```
 */
export function quotientMap(G: PermGroup, N: PermGroup): Homomorphism {
  checkSubgroup(checkGroup(G), N);
  if (!N.isNormalIn(G)) throw new InputError("the second group is not normal in the first");
  if (N.order() === 1n) return actionByRule(G, G.degree, (g) => g.slice());
  if (N.order() === G.order()) return actionByRule(G, 1, () => [0]);
  if (naturalGiant(G)) return actionByRule(G, 2, (g) => (sign(g) > 0 ? [0, 1] : [1, 0]));
  const rng = new Random();
  let map = actionOnBlocks(G, N.orbits());
  while (map.image.order() * N.order() < G.order()) {
    const K = map.kernel();
    const U = Array.from({ length: BASES }, () => avoiding(G, N, K, rng)).reduce((A, B) =>
      B.order() > A.order() ? B : A,
    );
    if (BigInt(map.image.degree) + G.order() / U.order() > MOST_POINTS) {
      throw new LimitError(
        `found no action of the quotient, of order ${G.order() / N.order()}, within the limit of ${MOST_POINTS} points`,
      );
    }
    const [old, more] = [map.image, actionOnCosets(G, U).image];
    const images = old.perms.map((g, j) => directSum(g, more.perms[j]));
    map = trustedHomomorphism(G, old.degree + more.degree, images);
  }
  return map;
}

/**
 * A large subgroup that holds N but not K, so that the action on its cosets cuts K down. It grows
 * from N by the point stabilisers of a random base, the smallest first.
 */
function avoiding(G: PermGroup, N: PermGroup, K: PermGroup, rng: Random): PermGroup {
  const chain = chainOf(G, randomInGiant("symmetric", G.degree, rng));
  let U = N;
  const tryWith = (elements: readonly Perm[]): boolean => {
    checkpoint();
    const builder = new ChainBuilder(U);
    for (const g of elements) builder.add(g);
    if (K.perms.every((k) => builder.contains(k))) return false;
    U = builder.toGroup();
    return true;
  };
  for (let level = G.degree - 1; level >= 0; level--) {
    if (chain.lengths[level] === 1 || tryWith(chain.generators(level))) continue;
    const orbit = chain.orbit(level);
    for (let i = 0; i < ELEMENTS; i++)
      tryWith([chain.transversal(level, orbit[rng.below(orbit.length)]) as Perm]);
  }
  for (let i = 0; i < ELEMENTS; i++) tryWith([G.random(rng)]);
  return U;
}
