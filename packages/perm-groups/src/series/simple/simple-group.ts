import { inverse, multiply, type Perm } from "../../permutations/perm.js";

/** A subgroup R of a simple group T, up to conjugacy in Aut(T), that gives maximal subgroups. */
export interface MaximalClass {
  generators: readonly Perm[];
  order: bigint;
  /** For each outer class, an automorphism in it that normalises R, if there is one. */
  normaliser: readonly (Perm | undefined)[];
  /** The groups A from T to Aut(T), as bit masks of outer classes, in which N_A(R) is maximal. */
  maximalIn: readonly number[];
}

/** What defines a simple group in its standard form. */
export interface SimpleGroupFacts {
  name: string;
  order: bigint;
  generators: readonly Perm[];
  /** A base of T, and the lengths of its basic orbits. */
  base: readonly number[];
  lengths: readonly number[];
  /** One automorphism in each outer class, the identity first. */
  outer: readonly Perm[];
  outerClass(automorphism: Perm): number;
  maximalClasses(): readonly MaximalClass[];
}

/**
 * A non-abelian simple group T on two generators, in a standard permutation representation whose
 * normaliser in the symmetric group is exactly Aut(T). There is one such object for each group.
 */
export interface SimpleGroup extends SimpleGroupFacts {
  degree: number;
  outerProducts: readonly (readonly number[])[];
  outerInverses: readonly number[];
}

export function simpleGroup(facts: SimpleGroupFacts): SimpleGroup {
  const { outer, outerClass } = facts;
  return {
    ...facts,
    degree: outer[0].length,
    outerProducts: outer.map((a) => outer.map((b) => outerClass(multiply(a, b)))),
    outerInverses: outer.map((a) => outerClass(inverse(a))),
  };
}

/** The outer class x^-1 o x. */
export function conjugateOuter(type: SimpleGroup, o: number, x: number): number {
  return type.outerProducts[type.outerProducts[type.outerInverses[x]][o]][x];
}

/** The subgroup of Out(T) that some outer classes generate, as a bit mask. */
export function outerSubgroup(type: SimpleGroup, generators: readonly number[]): number {
  const members = [0];
  for (const member of members) {
    for (const generator of generators) {
      const product = type.outerProducts[member][generator];
      if (!members.includes(product)) members.push(product);
    }
  }
  return members.reduce((mask, member) => mask | (1 << member), 0);
}

/** A permutation c with from[i]^c = to[i] for all i, or null. */
export function conjugatorOfLists(from: readonly Perm[], to: readonly Perm[]): Perm | null {
  const degree = from[0].length;
  const image = new Array<number>(degree).fill(-1);
  const taken = new Array<boolean>(degree).fill(false);
  // The image of one point fixes the map on its orbit, and any orbit that fits is as good as another.
  const extend = (start: number, target: number): boolean => {
    const orbit = [start];
    image[start] = target;
    taken[target] = true;
    let fits = true;
    for (let at = 0; fits && at < orbit.length; at++) {
      for (let i = 0; fits && i < from.length; i++) {
        const point = from[i][orbit[at]];
        const wanted = to[i][image[orbit[at]]];
        if (image[point] < 0 && !taken[wanted]) {
          image[point] = wanted;
          taken[wanted] = true;
          orbit.push(point);
        } else fits = image[point] === wanted;
      }
    }
    for (const point of fits ? [] : orbit) {
      taken[image[point]] = false;
      image[point] = -1;
    }
    return fits;
  };
  for (let start = 0; start < degree; start++) {
    if (image[start] < 0 && !taken.some((used, target) => !used && extend(start, target))) {
      return null;
    }
  }
  return image;
}
