import { checkpoint } from "@galoisjs/polys";
import { chainOf, groupOfOrder, type PermGroup } from "../groups/group.js";
import { orbitLeaders, orbitOf } from "../orbits/orbits.js";
import type { Perm } from "../permutations/perm.js";
import type { Refiner } from "./refiner.js";
import { SearchTree, type Side } from "./tree.js";

/** The solutions must be a group: the automorphisms of one structure. */
export interface SubgroupProblem {
  readonly degree: number;
  /** A search starts with cheap refiners, and starts again with thorough ones if it goes badly. */
  refiners(thorough: boolean): Refiner[];
  test(g: Perm): boolean;
  /** Solutions known beforehand. */
  readonly known?: PermGroup;
}

/** The solutions carry one structure to another, and are a coset of the automorphisms of each. */
export interface CosetProblem {
  readonly left: SubgroupProblem;
  /** Automorphisms of the right structure that are known beforehand. */
  readonly knownRight: PermGroup | undefined;
  /** Refiners for both sides, in step with each other. */
  refiners(thorough: boolean): [Refiner[], Refiner[]];
  test(g: Perm): boolean;
}

/** The number of dead ends after which cheap refiners are given up. */
const PATIENCE = 8;
/** The number after which it pays to find all the automorphisms first, and prune with them. */
const LONG_PATIENCE = 100;

/**
 * Finds one solution below a node. Solutions come in double cosets L g R of known groups, and it
 * is enough to reach the g whose images of the base are lexicographically least.
 */
class Descent {
  deadEnds = 0;
  private readonly tree: SearchTree;
  private readonly test: (g: Perm) => boolean;
  private readonly patience: number;
  /** The lengths of the basic orbits of L. */
  private readonly lengths: number[] = [];
  /** The deepest earlier level whose basic orbit holds this base point: its image is a floor. */
  private readonly floors: number[] = [];
  private readonly images: number[] = [];

  constructor(tree: SearchTree, test: (g: Perm) => boolean, patience: number) {
    this.tree = tree;
    this.test = test;
    this.patience = patience;
  }

  get exhausted(): boolean {
    return this.deadEnds > this.patience;
  }

  /** Call it for the deepest level first. */
  useLeftOrbit(level: number, orbit: readonly number[]): void {
    this.lengths[level] = orbit.length;
    for (const point of orbit) {
      const deeper = this.tree.base.indexOf(point);
      if (deeper > level) this.floors[deeper] ??= level;
    }
  }

  /** `right` gives the stabiliser in R of the images so far; it is built only if it may pay. */
  find(side: Side | null, level: number, right?: () => PermGroup): Perm | null {
    const { tree } = this;
    checkpoint();
    const guess = side && tree.guess(side, level);
    if (guess && this.test(guess)) return guess;
    if (!side || !guess || level === tree.base.length) {
      this.deadEnds++;
      return null;
    }
    const floor = this.images[this.floors[level]] ?? -1;
    const candidates = tree.candidates(side, level);
    const count = candidates.length - (this.lengths[level] ?? 1) + 1;
    const before = this.deadEnds;
    let leaders: number[] | undefined;
    for (let k = 0; k < count && !this.exhausted; k++) {
      const image = candidates[k];
      if (image < floor) continue;
      if (right && !leaders && this.deadEnds > before + 1) {
        leaders = orbitLeaders(guess.length, right().perms);
      }
      if (leaders && leaders[image] !== image) continue;
      this.images[level] = image;
      const below = right && lazyStabiliser(right, image);
      const found = this.find(tree.child(side, level, image), level + 1, below);
      if (found) return found;
    }
    return null;
  }
}

function lazyStabiliser(group: () => PermGroup, point: number): () => PermGroup {
  let stabiliser: PermGroup | undefined;
  return () => {
    stabiliser ??= group().stabiliser(point);
    return stabiliser;
  };
}

/** Sims's method: the stabilisers of the base points in the group of solutions, deepest first. */
function climb(
  problem: SubgroupProblem,
  known: PermGroup | undefined,
  thorough: boolean,
): { group: PermGroup; complete: boolean } {
  const { degree } = problem;
  const tree = new SearchTree(degree, problem.refiners(thorough));
  const descent = new Descent(tree, problem.test, thorough ? Number.POSITIVE_INFINITY : PATIENCE);
  const chain = known && tree.base.length > 0 ? chainOf(known, tree.base) : undefined;
  const generators: Perm[] = [];
  let order = 1n;
  for (let level = tree.base.length - 1; level >= 0; level--) {
    const point = tree.base[level];
    let leaders = orbitLeaders(degree, generators);
    const adopt = (g: Perm): void => {
      generators.push(g);
      leaders = orbitLeaders(degree, generators);
    };
    for (const image of chain?.orbit(level) ?? []) {
      if (leaders[image] !== leaders[point]) adopt(chain?.transversal(level, image) as Perm);
    }
    const length = (): bigint => BigInt(orbitOf(degree, generators, point).length);
    const failed: number[] = [];
    for (const image of tree.candidates(tree.left[level], level)) {
      if ([point, ...failed].some((tried) => leaders[tried] === leaders[image])) continue;
      const sofar = (): PermGroup => groupOfOrder(degree, [...generators], order * length());
      const side = tree.child(tree.left[level], level, image);
      const found = descent.find(side, level + 1, lazyStabiliser(sofar, image));
      if (found) adopt(found);
      else failed.push(image);
      if (descent.exhausted) {
        const all = [...(known?.perms ?? []), ...generators];
        return { group: groupOfOrder(degree, all, undefined), complete: false };
      }
    }
    descent.useLeftOrbit(level, orbitOf(degree, generators, point));
    order *= length();
  }
  return { group: groupOfOrder(degree, generators, order), complete: true };
}

export function searchSubgroup(problem: SubgroupProblem): PermGroup {
  const { group, complete } = climb(problem, problem.known, false);
  return complete ? group : climb(problem, group, true).group;
}

/** One solution, or null if there is none. */
export function searchCoset(problem: CosetProblem): Perm | null {
  const attempt = (thorough: boolean, patience: number, L?: PermGroup): Perm | null | undefined => {
    const [left, right] = problem.refiners(thorough);
    const tree = new SearchTree(problem.left.degree, left);
    const descent = new Descent(tree, problem.test, patience);
    const root = tree.root(right);
    if (root && L && tree.base.length > 0) {
      const chain = chainOf(L, tree.base);
      for (let i = tree.base.length - 1; i >= 0; i--) descent.useLeftOrbit(i, chain.orbit(i));
    }
    const R = problem.knownRight;
    return descent.find(root, 0, R && (() => R)) ?? (descent.exhausted ? undefined : null);
  };
  let result = attempt(false, PATIENCE, problem.left.known);
  if (result === undefined) result = attempt(true, LONG_PATIENCE, problem.left.known);
  if (result === undefined) {
    result = attempt(true, Number.POSITIVE_INFINITY, searchSubgroup(problem.left));
  }
  return result ?? null;
}
