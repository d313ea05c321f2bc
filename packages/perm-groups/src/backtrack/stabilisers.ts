import { InputError } from "@galoisjs/polys";
import { checkGroup, checkSameDegree, type PermGroup } from "../groups/group.js";
import { isYoung, youngSubgroup } from "../groups/standard.js";
import { classesOf, setImage } from "../orbits/orbits.js";
import { checkPoints, identity, type Perm, permKey } from "../permutations/perm.js";
import { memberRefiners, memberTest } from "./group-refiners.js";
import type { Refiner } from "./refiner.js";
import { type SubgroupProblem, searchSubgroup } from "./search.js";
import { labelRefiner, matrixRefiner, setsRefiner } from "./structure-refiners.js";

/** The problem of the elements of `G` that keep a structure. */
export function problemIn(
  G: PermGroup,
  refiners: (thorough: boolean) => Refiner[],
  keeps: (g: Perm) => boolean,
  known?: PermGroup,
): SubgroupProblem {
  const isMember = memberTest(G);
  return {
    degree: G.degree,
    refiners: (thorough) => [...memberRefiners(G, thorough), ...refiners(thorough)],
    test: (g) => keeps(g) && isMember(g),
    known,
  };
}

/** The subgroup of the elements of `G` that keep a structure. */
export function subgroupKeeping(
  G: PermGroup,
  refiners: (thorough: boolean) => Refiner[],
  keeps: (g: Perm) => boolean,
  known?: PermGroup,
): PermGroup {
  return G.perms.every(keeps) ? G : searchSubgroup(problemIn(G, refiners, keeps, known));
}

/** The elements of `G` with `labels[i^g] = labels[i]`. */
export function labelStabiliser(G: PermGroup, labels: readonly number[]): PermGroup {
  const keeps = (g: Perm): boolean => labels.every((label, i) => labels[g[i]] === label);
  if (!isYoung(G)) return subgroupKeeping(G, () => [labelRefiner(labels)], keeps);
  const cells = G.orbits().flatMap((orbit) =>
    classesOf(orbit.map((point) => labels[point])).map((cell) => cell.map((k) => orbit[k])),
  );
  return youngSubgroup(G.degree, cells);
}

export function setStabiliser(G: PermGroup, set: readonly number[]): PermGroup {
  checkGroup(G);
  checkPoints(set, G.degree, "the set");
  const labels = new Array<number>(G.degree).fill(0);
  for (const point of set) labels[point] = 1;
  return labelStabiliser(G, labels);
}

/** The elements of `G` that permute the sets. */
export function setSystemStabiliser(G: PermGroup, sets: readonly (readonly number[])[]): PermGroup {
  const one = identity(G.degree);
  const family = new Map(sets.map((set) => [permKey(setImage(set, one)), set]));
  const refiner = setsRefiner([...family.values()]);
  const keeps = (g: Perm): boolean => sets.every((set) => family.has(permKey(setImage(set, g))));
  return subgroupKeeping(G, () => [refiner], keeps);
}

/** The elements of `G` with `colours[i^g][j^g] = colours[i][j]`. */
export function colouringStabiliser(
  G: PermGroup,
  colours: readonly (readonly number[])[],
): PermGroup {
  const n = G.degree;
  if (colours.length !== n || colours.some((row) => row.length !== n)) {
    throw new InputError(`a colouring of pairs must be a square table of size ${n}`);
  }
  const labels = new Int32Array(n * n);
  for (let i = 0; i < n; i++) labels.set(colours[i], i * n);
  const refiners = [labelRefiner(colours.map((row, i) => row[i])), matrixRefiner(n, labels)];
  const keeps = (g: Perm): boolean => {
    for (let i = 0; i < n; i++) {
      const row = colours[i];
      const image = colours[g[i]];
      for (let j = 0; j < n; j++) if (image[g[j]] !== row[j]) return false;
    }
    return true;
  };
  return subgroupKeeping(G, () => refiners, keeps);
}

/**
 * The elements of both groups, which must have one degree.
 *
 * @example
 * ```js
 * import { intersection, parseGroup } from "@galoisjs/perm-groups";
 *
 * console.log(intersection(parseGroup("A5"), parseGroup("5T3")).order()); // 10n
 * ```
 */
export function intersection(G: PermGroup, H: PermGroup): PermGroup {
  checkSameDegree(G, H);
  const [small, large] = G.order() <= H.order() ? [G, H] : [H, G];
  return subgroupKeeping(small, (thorough) => memberRefiners(large, thorough), memberTest(large));
}
