import { isPrime } from "@galoisjs/polys/integers";

// What one element shows about every permutation group that holds it. Cycle types are ascending.

/** The search for blocks gives up, and allows them, after this many steps. */
const BLOCK_SEARCH_STEPS = 2000;

export function isEvenType(type: readonly number[]): boolean {
  return type.reduce((transpositions, length) => transpositions + length - 1, 0) % 2 === 0;
}

/** Bit k is set if the element fixes some set of k points. */
export function fixedSetSizes(type: readonly number[]): bigint {
  return type.reduce((sizes, length) => sizes | (sizes << BigInt(length)), 1n);
}

/**
 * Whether a primitive group with such an element holds the alternating group, by Jordan's theorem:
 * a power is a cycle of prime length p, with p at most 3 or at most n - 3.
 */
export function isJordanType(type: readonly number[], degree: number): boolean {
  return type.some(
    (p, i) =>
      (p <= 3 || p <= degree - 3) &&
      isPrime(p) &&
      type.every((length, j) => j === i || length % p !== 0),
  );
}

/**
 * False only if the element keeps no system of blocks of this size. A cycle of m blocks is a set
 * of cycles whose lengths are multiples of m, and sum to m times the size.
 */
export function mayKeepBlocks(type: readonly number[], size: number): boolean {
  let steps = BLOCK_SEARCH_STEPS;
  const used = type.map(() => false);
  const startCycle = (): boolean => {
    const first = used.lastIndexOf(false);
    if (first < 0) return true;
    used[first] = true;
    for (let m = Math.ceil(type[first] / size); m <= type[first]; m++) {
      if (type[first] % m === 0 && fill(first - 1, m, m * size - type[first])) return true;
    }
    used[first] = false;
    return false;
  };
  const fill = (from: number, m: number, missing: number): boolean => {
    if (steps-- < 0) return true;
    if (missing === 0) return startCycle();
    for (let i = from, tried = 0; i >= 0; i--) {
      if (used[i] || type[i] === tried || type[i] > missing || type[i] % m !== 0) continue;
      tried = type[i];
      used[i] = true;
      if (fill(i - 1, m, missing - type[i])) return true;
      used[i] = false;
    }
    return false;
  };
  return startCycle();
}

export function properDivisors(n: number): number[] {
  const divisors: number[] = [];
  for (let d = 2; 2 * d <= n; d++) if (n % d === 0) divisors.push(d);
  return divisors;
}
