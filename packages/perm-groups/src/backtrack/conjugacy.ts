import {
  chainOf,
  checkGroup,
  checkSameDegree,
  checkSubgroup,
  normalises,
  PermGroup,
} from "../groups/group.js";
import {
  checkPerm,
  commute,
  conjugate,
  cycleType,
  identity,
  type Perm,
} from "../permutations/perm.js";
import { ConjugacySide } from "./conjugacy-refiner.js";
import { memberRefiners, memberTest } from "./group-refiners.js";
import type { Refiner } from "./refiner.js";
import { searchCoset } from "./search.js";
import { intersection, problemIn, subgroupKeeping } from "./stabilisers.js";
import { cycleLabels, labelRefiner, permsRefiner } from "./structure-refiners.js";

/** Something that permutations carry to others of its kind. */
interface Structure {
  readonly refiners: (thorough: boolean) => Refiner[];
  readonly keeps: (g: Perm) => boolean;
  /** Automorphisms that lie in the group searched. */
  readonly known: PermGroup | undefined;
}

function elementsIn(G: PermGroup, perms: readonly Perm[]): Structure {
  const keeps = (g: Perm): boolean => perms.every((a) => commute(a, g));
  return {
    refiners: () => [labelRefiner(cycleLabels(G.degree, perms)), permsRefiner(perms)],
    keeps,
    known: undefined,
  };
}

/** `side` is that of `H`, and `left` that of the group that is to be carried to it. */
function subgroupIn(G: PermGroup, side: ConjugacySide, left = side): Structure {
  const H = side.root.group;
  return {
    refiners: (thorough) => [side.refiner(left, thorough)],
    keeps: (g) => normalises(g, H),
    known: H.perms.every(memberTest(G)) ? H : intersection(G, H),
  };
}

function carry(G: PermGroup, a: Structure, b: Structure, test: (g: Perm) => boolean): Perm | null {
  const one = identity(G.degree);
  if (test(one)) return one;
  const isMember = memberTest(G);
  return searchCoset({
    left: problemIn(G, a.refiners, a.keeps, a.known),
    knownRight: b.known,
    refiners(thorough) {
      const member = memberRefiners(G, thorough);
      return [
        [...member, ...a.refiners(thorough)],
        [...member, ...b.refiners(thorough)],
      ];
    },
    test: (g) => test(g) && isMember(g),
  });
}

/**
 * The elements of `G` that commute with a permutation, or with a whole group.
 *
 * @example
 * ```js
 * import { centraliser, symmetricGroup } from "@galoisjs/perm-groups";
 *
 * console.log(centraliser(symmetricGroup(4), [1, 0, 3, 2]).order()); // 8n
 * ```
 */
export function centraliser(G: PermGroup, target: Perm | PermGroup): PermGroup {
  checkGroup(G);
  if (target instanceof PermGroup) checkSameDegree(G, target);
  else checkPerm(target, G.degree);
  const { refiners, keeps } = elementsIn(G, target instanceof PermGroup ? target.perms : [target]);
  return subgroupKeeping(G, refiners, keeps);
}

/**
 * The elements g of `G` with H^g = H. `H` need not lie in `G`.
 *
 * @example
 * ```js
 * import { normaliser, parseGroup } from "@galoisjs/perm-groups";
 *
 * console.log(normaliser(parseGroup("S7"), parseGroup("C7")).order()); // 42n
 * ```
 */
export function normaliser(G: PermGroup, H: PermGroup): PermGroup {
  checkSameDegree(G, H);
  const { refiners, keeps, known } = subgroupIn(G, new ConjugacySide(H));
  return subgroupKeeping(G, refiners, keeps, known);
}

/** Some g in `G` with g^-1 a g = b, or null. */
export function conjugatingElement(G: PermGroup, a: Perm, b: Perm): Perm | null {
  checkGroup(G);
  checkPerm(a, G.degree);
  checkPerm(b, G.degree);
  if (cycleType(a).join() !== cycleType(b).join()) return null;
  const test = (g: Perm): boolean => a.every((image, i) => b[g[i]] === g[image]);
  return carry(G, elementsIn(G, [a]), elementsIn(G, [b]), test);
}

/** Some g in `G` with H^g = K, or null. */
export function conjugatingSubgroups(G: PermGroup, H: PermGroup, K: PermGroup): Perm | null {
  checkSameDegree(G, H);
  checkSameDegree(G, K);
  if (H.order() !== K.order()) return null;
  const chain = chainOf(K);
  const test = (g: Perm): boolean => H.perms.every((h) => chain.contains(conjugate(h, g)));
  const left = new ConjugacySide(H);
  return carry(G, subgroupIn(G, left), subgroupIn(G, new ConjugacySide(K), left), test);
}

/** The largest subgroup of `H` that is normal in `G`. */
export function core(G: PermGroup, H: PermGroup): PermGroup {
  checkSubgroup(G, H);
  for (let C = H; ; ) {
    const g = G.perms.find((generator) => !normalises(generator, C));
    if (!g) return C;
    C = intersection(C, C.conjugate(g));
  }
}
