import { cycleLengths, type Perm } from "../permutations/perm.js";
import { mix, mixPair, type Refiner } from "./refiner.js";

/** For solutions that keep a label on each point. */
export function labelRefiner(labels: readonly number[]): Refiner {
  return {
    fix(_from, _to, colours): Refiner {
      for (let i = 0; i < labels.length; i++) colours[i] = mixPair(colours[i], labels[i]);
      return {};
    },
  };
}

/** For solutions that keep a label on each ordered pair: entry i * n + j. */
export function matrixRefiner(n: number, labels: Int32Array): Refiner {
  const both = new Int32Array(n * n);
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < n; j++) both[i * n + j] = mixPair(labels[i * n + j], labels[j * n + i]);
  }
  return {
    refine(colours, sums): void {
      for (let i = 0, at = 0; i < n; i++) {
        let sum = 0;
        for (let j = 0; j < n; j++) {
          const product = Math.imul(both[at++] ^ colours[j], 0x2c1b3c6d);
          sum = (sum + (product ^ (product >>> 15))) | 0;
        }
        sums[i] += sum;
      }
    },
  };
}

type Sets = readonly (readonly number[])[];

/** A family of more sets than this, for each point, is worth a glance at a part of it first. */
const SETS_PER_POINT = 8;

/**
 * For solutions that permute a family of sets. They also match the sets through corresponding
 * points, and in a large design a look at those, `near`, shows most dead ends.
 */
export function setsRefiner(sets: Sets, near = sets): Refiner {
  const refiner: Refiner = {
    glances: near !== sets,
    refine(colours, sums, round): void {
      for (const set of round === 0 ? near : sets) {
        let sum = 1;
        for (let k = 0; k < set.length; k++) sum = (sum + colours[set[k]]) | 0;
        const colour = mix(sum);
        for (let k = 0; k < set.length; k++) sums[set[k]] += colour;
      }
    },
    fix(_from, to, { length: n }): Refiner {
      if (to.length === 0 || near.length <= SETS_PER_POINT * n) return refiner;
      return setsRefiner(
        sets,
        near.filter((set) => set.includes(to[0])),
      );
    },
  };
  return refiner;
}

/** For solutions that conjugate each permutation of the left list to its partner on the right. */
export function permsRefiner(perms: readonly Perm[]): Refiner {
  const refiner: Refiner = {
    fix(_from, to, colours): Refiner {
      // The image of a point settles those of its whole orbit, in order of discovery.
      const seen = new Set(to);
      let count = 0;
      for (const point of seen) {
        colours[point] = mixPair(colours[point], count++);
        for (const g of perms) {
          seen.add(g[point]);
          colours[g[point]] = mixPair(colours[g[point]], count);
        }
      }
      return refiner;
    },
  };
  return refiner;
}

/** For each point, a hash of the lengths of its cycles in the permutations and their products. */
export function cycleLabels(n: number, perms: readonly Perm[]): number[] {
  const labels = new Array<number>(n).fill(0);
  const products = perms.slice(1).map((g, k) => perms[k].map((point) => g[point]));
  for (const g of [...perms, ...products]) {
    const lengths = cycleLengths(g);
    for (let i = 0; i < n; i++) labels[i] = mixPair(labels[i], lengths[i]);
  }
  return labels;
}
