import { checkpoint, InputError, Random } from "@galoisjs/polys";
import { isPrime } from "@galoisjs/polys/integers";
import { actionOnBlocks, actionOnPoints } from "../actions/actions.js";
import type { Homomorphism } from "../actions/homomorphism.js";
import { normaliser } from "../backtrack/conjugacy.js";
import { ChainBuilder, fewGenerators } from "../groups/builder.js";
import { checkGroup, groupOfOrder, type PermGroup } from "../groups/group.js";
import { identity, type Perm, permOrder, power, shown, sign } from "../permutations/perm.js";
import { finestSystem } from "../series/finest-system.js";
import { kernelGenerators } from "../series/kernel-generators.js";
import { movedOrbits, naturalGiant, primePart } from "./orders.js";

/**
 * A subgroup whose order is the largest power of the prime `p` that divides that of `G`.
 *
 * @example
 * ```js
 * import { sylowSubgroup, symmetricGroup } from "@galoisjs/perm-groups";
 *
 * console.log(sylowSubgroup(symmetricGroup(20), 3).order()); // 6561n
 * ```
 */
export function sylowSubgroup(G: PermGroup, p: number): PermGroup {
  checkGroup(G);
  if (!Number.isSafeInteger(p) || !isPrime(p))
    throw new InputError(`a Sylow subgroup needs a prime, not ${shown(p)}`);
  return sylowOf(G, p);
}

const isPGroup = (G: PermGroup, p: number): boolean => primePart(G.order(), p) === G.order();

/** Goes down to subgroups of index prime to p, as orbits and blocks show them. */
function sylowOf(given: PermGroup, p: number): PermGroup {
  checkpoint();
  const order = primePart(given.order(), p);
  if (order === 1n) return groupOfOrder(given.degree, [], 1n);
  if (order === given.order()) return given;
  const natural = naturalGiant(given);
  if (natural) {
    const generators = iteratedWreaths(given.degree, natural.points, p);
    const signs = generators.map((g) => (1 - sign(g)) / 2);
    const isHalved = p === 2 && natural.giant === "alternating";
    const even = isHalved ? kernelGenerators(generators, signs, 2) : generators;
    return groupOfOrder(given.degree, even, order);
  }
  const G = given.perms.length > 8 ? fewGenerators(given) : given;
  const through = (action: Homomorphism): PermGroup =>
    action.preimageGroup(sylowOf(action.image, p));
  if (!G.isTransitive()) {
    let H = G;
    for (const orbit of movedOrbits(G)) if (!isPGroup(H, p)) H = through(actionOnPoints(H, orbit));
    return H;
  }
  const blocks = finestSystem(G.perms, [identity(G.degree)]);
  if (blocks.length === 1) return ascend(G, sylowOf(G.stabiliser(0), p), p);
  const action = actionOnBlocks(G, blocks);
  if (!isPGroup(action.image, p)) return sylowOf(through(action), p);
  // The group permutes the blocks as a p-group, so it has a system of p larger ones.
  let coarse = blocks;
  while (coarse.length > p) {
    const [parts, { image }] = [coarse, actionOnBlocks(G, coarse)];
    coarse = finestSystem(image.perms, [identity(parts.length)]).map((block) =>
      block.flatMap((i) => parts[i]),
    );
  }
  return ascend(G, sylowOf(actionOnBlocks(G, coarse).kernel(), p), p);
}

/** A p-subgroup that is not a Sylow subgroup lies in a larger one inside its normaliser. */
function ascend(G: PermGroup, start: PermGroup, p: number): PermGroup {
  const rng = new Random();
  let P = start;
  while (P.order() < primePart(G.order(), p)) {
    const N = normaliser(G, P);
    const builder = new ChainBuilder(P);
    for (let grew = false; !grew; ) {
      checkpoint();
      const g = N.random(rng);
      const order = permOrder(g);
      grew = builder.add(power(g, order / primePart(order, p)));
    }
    P = builder.toGroup();
  }
  return P;
}

/** Generators of a Sylow subgroup of the symmetric group: Cp wr ... wr Cp for each unit of a digit. */
function iteratedWreaths(degree: number, points: readonly number[], p: number): Perm[] {
  const generators: Perm[] = [];
  for (let start = 0; points.length - start >= p; ) {
    let size = 1;
    for (; size * p <= points.length - start; size *= p) {
      const g = identity(degree);
      for (let i = 0; i < size * p; i++)
        g[points[start + i]] = points[start + ((i + size) % (size * p))];
      generators.push(g);
    }
    start += size;
  }
  return generators;
}
