import { checkpoint, Random } from "@galoisjs/polys";
import { chainOf } from "../groups/group.js";
import { conjugate, cycleLengths, type Perm } from "../permutations/perm.js";
import { elementType } from "./fingerprints/census.js";
import type { Profile } from "./fingerprints/profile.js";

/** Far more than any group of the catalogue needs: it stops the search if a table is wrong. */
const MOST_SAMPLES = 10_000_000;

/**
 * Some x with a^x = g and C^x inside G, where a is the first generator of C. It lays the cycles of
 * a on those of g in every way that takes the orbitals of C to orbitals of G of the same colour.
 */
function alignCycles(C: Profile, G: Profile, g: Perm): Perm | undefined {
  const n = G.degree;
  const [a, ...others] = C.group.perms;
  const chain = chainOf(G.group);
  const [from, to] = [C.orbitals.orbitOf, G.orbitals.orbitOf];
  const [fromColours, toColours] = [C.pairs.colours, G.pairs.colours];
  const [fromLengths, toLengths] = [cycleLengths(a), cycleLengths(g)];
  const x = new Array<number>(n).fill(-1);
  const taken = new Uint8Array(n);
  const orbitalImage = new Int32Array(C.orbitals.sizes.length).fill(-1);
  const orbitalTaken = new Uint8Array(G.orbitals.sizes.length);
  const trail: number[] = [];

  // As a and g keep orbitals, the pairs at one point of a cycle stand for those at all its points.
  const fits = (start: number): boolean => {
    for (let point = 0; point < n; point++) {
      if (x[point] < 0) continue;
      const pair = n * start + point;
      const image = n * x[start] + x[point];
      if (orbitalImage[from[pair]] === to[image]) continue;
      if (orbitalImage[from[pair]] >= 0 || orbitalTaken[to[image]]) return false;
      if (fromColours[pair] !== toColours[image]) return false;
      orbitalImage[from[pair]] = to[image];
      orbitalTaken[to[image]] = 1;
      trail.push(from[pair]);
    }
    return true;
  };

  const extend = (): boolean => {
    const start = x.indexOf(-1);
    if (start < 0) return others.every((b) => chain.contains(conjugate(b, x)));
    const length = fromLengths[start];
    // x times a power of g serves as well as x, so the first cycle need not be turned.
    let turns = 0;
    for (let target = 0; target < n; target++) {
      if (taken[target] || toLengths[target] !== length || (turns >> target) & 1) continue;
      for (let k = 0, i = start, j = target; k < length; k++, i = a[i], j = g[j]) {
        x[i] = j;
        taken[j] = 1;
        if (start === 0) turns |= 1 << j;
      }
      const mark = trail.length;
      if (fits(start) && extend()) return true;
      while (trail.length > mark) {
        const orbital = trail.pop() as number;
        orbitalTaken[orbitalImage[orbital]] = 0;
        orbitalImage[orbital] = -1;
      }
      for (let k = 0, i = start; k < length; k++, i = a[i]) {
        taken[x[i]] = 0;
        x[i] = -1;
      }
    }
    return false;
  };
  return extend() ? x : undefined;
}

/**
 * Given catalogue groups of the order of G, one of which is conjugate to it, finds which, and an x
 * with C^x = G. Such an x takes the first generator of C to some g in G, and then every conjugate
 * of g in G is reached by some x too. So random elements g are tried for all candidates at once,
 * and no time goes on proving that the others fail. The tables have first generators with small
 * centralisers, which makes g common and its alignments few. The answer is checked by membership.
 */
export function matchCandidates(
  G: Profile,
  candidates: readonly Profile[],
): { index: number; conjugator: Perm } {
  const types = candidates.map((C) => elementType(C.group.perms[0], C.pairs.colours));
  const rng = new Random();
  for (let sample = 1; sample <= MOST_SAMPLES; sample++) {
    if (sample % 256 === 0) checkpoint();
    const g = G.group.random(rng);
    const type = elementType(g, G.pairs.colours);
    for (let index = 0; index < candidates.length; index++) {
      const conjugator = types[index] === type && alignCycles(candidates[index], G, g);
      if (conjugator) return { index, conjugator };
    }
  }
  throw new Error(`no catalogue group of degree ${G.degree} is conjugate to the group`);
}
