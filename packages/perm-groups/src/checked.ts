// The public forms of functions whose callers inside the package need no checks.

import { InputError } from "@galoisjs/polys";
import * as stabilisers from "./backtrack/stabilisers.js";
import * as identifying from "./catalogue/identify.js";
import * as blocks from "./groups/blocks.js";
import * as builder from "./groups/builder.js";
import { chainOf, checkGroup, type PermGroup } from "./groups/group.js";
import * as setOrbits from "./groups/set-orbit.js";
import * as standard from "./groups/standard.js";
import * as characters from "./maximal/characters.js";
import * as orbitals from "./orbits/orbitals.js";
import * as orbits from "./orbits/orbits.js";
import * as perms from "./permutations/perm.js";
import { checkDegree, checkList, checkPerm, checkPoints, type Perm } from "./permutations/perm.js";

type Points = readonly number[];

/** Whole numbers from 0 to below `bound`, which may repeat. */
function below(bound: number, values: Points, what: string): Points {
  for (let i = checkList(values, what).length - 1; i >= 0; i--) {
    if (!Number.isInteger(values[i]) || values[i] < 0 || values[i] >= bound)
      throw new InputError(`${what} must hold whole numbers from 0 to ${bound - 1}`);
  }
  return values;
}

/** A copy of the generators. Loops run faster on it than on the frozen `G.generators`. */
export function generatorsOf(G: PermGroup): number[][] {
  return checkGroup(G).perms.map((g) => g.slice());
}

/** The same group on few generators: seldom much above the least possible number. */
export function fewGenerators(G: PermGroup): PermGroup {
  return builder.fewGenerators(checkGroup(G));
}

/** Some x such that G^x is the catalogue's own copy of the transitive group `G`. */
export function conjugatorToCatalogue(G: PermGroup): Perm {
  return identifying.conjugatorToCatalogue(checkGroup(G)).slice();
}

/** A basis of Hom(G, C2). Entry j of a character is its value, 0 or 1, on `G.generators[j]`. */
export function indexTwoCharacters(G: PermGroup): number[][] {
  return characters.indexTwoCharacters(checkGroup(G)).map((values) => values.slice());
}

/** The product of the symmetric groups on disjoint sets of points. */
export function youngSubgroup(degree: number, cells: readonly Points[]): PermGroup {
  checkDegree(degree);
  const copies = checkList(cells, "the cells").map((cell) => checkList(cell, "a cell").slice());
  checkPoints(copies.flat(), degree, "the union of the cells");
  return standard.youngSubgroup(degree, copies);
}

/** Whether `G` is the product of the symmetric groups on its orbits. */
export function isYoung(G: PermGroup): boolean {
  return standard.isYoung(checkGroup(G));
}

function permsOn(degree: number, generators: readonly Perm[]): readonly Perm[] {
  checkDegree(degree);
  for (const g of checkList(generators, "the generators")) checkPerm(g, degree);
  return generators;
}

/** The orbits of the group that some permutations generate: each ascending, by least point. */
export function orbitsOf(degree: number, generators: readonly Perm[]): number[][] {
  return orbits.orbitsOf(degree, permsOn(degree, generators));
}

/** One of those orbits, in the order of a breadth-first search from `point`. */
export function orbitOf(degree: number, generators: readonly Perm[], point: number): number[] {
  return orbits.orbitOf(degree, permsOn(degree, generators), below(degree, [point], "a point")[0]);
}

/** For each point, the least point of its orbit. */
export function orbitLeaders(degree: number, generators: readonly Perm[]): number[] {
  return orbits.orbitLeaders(degree, permsOn(degree, generators));
}

/** The orbits on ordered pairs: the pair (i, j) lies in the orbital `labels[i * degree + j]`. */
export function orbitalsOf(degree: number, generators: readonly Perm[]): orbitals.Orbitals {
  return orbitals.orbitalsOf(degree, permsOn(degree, generators));
}

/** The finest invariant partition with all of `points` in one part. It may be trivial. */
export function minimalBlockSystem(G: PermGroup, points: Points): blocks.BlockSystem {
  return blocks.minimalBlockSystem(G, below(checkGroup(G).degree, points, "the points"));
}

/** The image of a set of points, ascending. */
export function setImage(set: Points, g: Perm): number[] {
  checkPerm(g, g?.length);
  return orbits.setImage(below(g.length, set, "the set"), g);
}

/**
 * The images of a set, each ascending, the set first; null if there are more than `limit`.
 *
 * @example
 * ```js
 * import { dihedralGroup, setOrbit, setSystemStabiliser, symmetricGroup } from "@galoisjs/perm-groups";
 *
 * const edges = setOrbit(dihedralGroup(5), [0, 1]);
 * console.log(edges.length, setSystemStabiliser(symmetricGroup(5), edges).order()); // 5 10n
 * ```
 */
export function setOrbit(G: PermGroup, set: Points, limit = Infinity): number[][] | null {
  if (typeof limit !== "number" || Number.isNaN(limit))
    throw new InputError("the limit must be a number");
  return setOrbits.setOrbit(G, below(checkGroup(G).degree, set, "the set"), limit);
}

/** The elements of `G` that permute the sets. */
export function setSystemStabiliser(G: PermGroup, sets: readonly Points[]): PermGroup {
  const { degree } = checkGroup(G);
  for (const set of checkList(sets, "the sets")) checkPoints(set, degree, "a set");
  return stabilisers.setSystemStabiliser(G, sets);
}

/** Any integers, renumbered from 0 in the order of their appearing. */
function numbering(count: number): (labels: Points) => number[] {
  const numbers = new Map<number, number>();
  return (labels) => {
    if (checkList(labels, "the labels").length !== count || !labels.every(Number.isInteger))
      throw new InputError(`expected ${count} integer labels, one for each point`);
    return labels.map((label) => numbers.get(label) ?? numbers.set(label, numbers.size).size - 1);
  };
}

/** The elements g of `G` with `labels[i^g] = labels[i]`. */
export function labelStabiliser(G: PermGroup, labels: Points): PermGroup {
  return stabilisers.labelStabiliser(G, numbering(checkGroup(G).degree)(labels));
}

/** The elements g of `G` with `colours[i^g][j^g] = colours[i][j]`: a coloured digraph's automorphisms. */
export function colouringStabiliser(G: PermGroup, colours: readonly Points[]): PermGroup {
  const rows = checkList(colours, "the colours").map(numbering(checkGroup(G).degree));
  return stabilisers.colouringStabiliser(G, rows);
}

/** A string that is equal just for equal lists of points: a key for a `Map`. */
export function permKey(points: Points): string {
  return perms.permKey(below(2 ** 31, points, "the points"));
}

/** A base and strong generating set. Level i is the stabiliser of the first i base points. */
export interface StabiliserChain {
  /** It begins with the points that were asked for. */
  readonly base: Points;
  /** The length of the basic orbit at each level. */
  readonly lengths: Points;
  readonly degree: number;
  order(level?: number): bigint;
  generators(level?: number): Perm[];
  /** The orbit of `base[level]` under the level's group, that point first. */
  orbit(level: number): Points;
  /** An element of the level's group that takes `base[level]` to `point`, if there is one. */
  transversal(level: number, point: number): Perm | undefined;
  inverseTransversal(level: number, point: number): Perm | undefined;
  /** The element of the right coset G s with the least images of the base. */
  leastInCoset(s: Perm): Perm;
}

/**
 * The stabiliser chain of `G`, on a base that begins with the given points.
 *
 * @example
 * ```js
 * import { dihedralGroup, stabiliserChain } from "@galoisjs/perm-groups";
 *
 * console.log(stabiliserChain(dihedralGroup(5)).lengths); // [ 5, 2 ]
 * ```
 */
export function stabiliserChain(G: PermGroup, first: Points = []): StabiliserChain {
  checkPoints(first, checkGroup(G).degree, "the base");
  const chain = chainOf(G, first);
  const { degree, base, lengths } = chain;
  const at = (level: number, count = base.length): number => below(count, [level], "a level")[0];
  const on = (point: number): number => below(degree, [point], "a point")[0];
  return {
    degree,
    base: base.slice(),
    lengths: lengths.slice(),
    order: (level = 0) => chain.order(at(level, degree + 1)),
    generators: (level = 0) => chain.generators(at(level, degree + 1)).map((g) => g.slice()),
    orbit: (level) => chain.orbit(at(level)).slice(),
    transversal: (level, point) => chain.transversal(at(level), on(point))?.slice(),
    inverseTransversal: (level, point) => chain.inverseTransversal(at(level), on(point))?.slice(),
    leastInCoset(s) {
      checkPerm(s, degree);
      return chain.leastInCoset(s).slice();
    },
  };
}
