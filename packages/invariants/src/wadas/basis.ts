// Bases of the invariants of one degree, along a chain of subgroups (Wadas, Algorithm 4.17).
import {
  inverse,
  type Perm,
  type PermGroup,
  rightCosets,
  setImage,
  stabiliserChain,
} from "@galoisjs/perm-groups";
import {
  type ControlOptions,
  checkOptions,
  checkpoint,
  InputError,
  LimitError,
  OPTION,
  withControl,
} from "@galoisjs/polys";
import { checkGroupAndDegree } from "../molien/series.js";
import { MonomialIndex } from "./monomials.js";

/** The orbit sums of the monomials of one degree under some group. */
export interface OrbitSums {
  readonly index: MonomialIndex;
  /** For each monomial, the sum that it is a term of. */
  readonly sumOf: Int32Array;
  /** For each sum, its first monomial and its number of terms. */
  readonly firsts: Int32Array;
  readonly sizes: Int32Array;
}

/**
 * From the basis of W to that of the union of the left cosets tW. The relative Reynolds operator
 * takes the orbit sum of m to a multiple of the sum of the distinct orbit sums of the images of m
 * by those t. Two results are proportional or have no common term, so a basis is one of each.
 */
function applyReynolds(
  { index, sumOf, firsts, sizes }: OrbitSums,
  cosets: readonly Perm[],
): OrbitSums {
  const target = new Int32Array(firsts.length).fill(-1);
  const newFirsts = new Int32Array(firsts.length);
  const newSizes = new Int32Array(firsts.length);
  let count = 0;
  for (let sum = 0; sum < firsts.length; sum++) {
    if (target[sum] >= 0) continue;
    if (count % 256 === 0) checkpoint();
    const monomial = index.monomial(firsts[sum]);
    for (const t of cosets) {
      const part = sumOf[index.indexOf(setImage(monomial, t))];
      if (target[part] >= 0) continue;
      target[part] = count;
      newSizes[count] += sizes[part];
    }
    newFirsts[count++] = firsts[sum];
  }
  return {
    index,
    sumOf: sumOf.map((sum) => target[sum]),
    firsts: newFirsts.slice(0, count),
    sizes: newSizes.slice(0, count),
  };
}

/** Climbs from the trivial group through the point stabilisers, whose indices are at most n. */
export function orbitSumsOf(G: PermGroup, degree: number): OrbitSums {
  const index = new MonomialIndex(G.degree, degree);
  const each = new Int32Array(index.count).map((_, i) => i);
  let sums: OrbitSums = {
    index,
    sumOf: each,
    firsts: each,
    sizes: new Int32Array(index.count).fill(1),
  };
  const chain = stabiliserChain(G);
  for (let level = chain.base.length - 1; level >= 0; level--) {
    sums = applyReynolds(
      sums,
      chain.orbit(level).map((point) => chain.inverseTransversal(level, point) as Perm),
    );
  }
  return sums;
}

/** The sum of the images of a monomial under a group. */
export interface OrbitSum {
  /** Of one of its terms. */
  readonly exponents: readonly number[];
  readonly terms: number;
}

/**
 * A basis of the homogeneous invariants of a degree, over any ring. It is built up `chain`, a list
 * of subgroups each inside the next, and by default up a chain of point stabilisers.
 */
export function invariantBasis(
  G: PermGroup,
  degree: number,
  options: ControlOptions & { readonly chain?: readonly PermGroup[] } = {},
): OrbitSum[] {
  checkOptions("invariantBasis", options, { chain: OPTION.list });
  const groups = [...(options.chain ?? []), G];
  for (const W of groups) checkGroupAndDegree(W, degree);
  if (groups.some((W, i) => i > 0 && !groups[i - 1].isSubgroupOf(W))) {
    throw new InputError(
      "each group of the chain must lie in the next, and the last in the whole group",
    );
  }
  return withControl(options, () => {
    let sums = orbitSumsOf(groups[0], degree);
    for (let i = 1; i < groups.length; i++) {
      sums = applyReynolds(sums, rightCosets(groups[i], groups[i - 1]).map(inverse));
    }
    checkListSize(sums.firsts.length * G.degree);
    return Array.from(sums.firsts, (first, sum) => {
      const exponents = new Array<number>(G.degree).fill(0);
      for (const point of sums.index.monomial(first)) exponents[point]++;
      return { exponents, terms: sums.sizes[sum] };
    });
  });
}

function checkListSize(exponents: number): void {
  if (exponents > 2 ** 26)
    throw new LimitError("the basis is past the limit of 2^26 exponents in all");
}
