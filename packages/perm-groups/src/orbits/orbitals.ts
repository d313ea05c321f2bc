import type { Perm } from "../permutations/perm.js";

/** The orbits on ordered pairs: pair (i, j) lies in orbital `labels[i * n + j]`. */
export interface Orbitals {
  readonly labels: Int32Array;
  readonly count: number;
}

export function orbitalsOf(n: number, generators: readonly Perm[]): Orbitals {
  const labels = new Int32Array(n * n).fill(-1);
  const stack: number[] = [];
  let count = 0;
  for (let start = 0; start < n * n; start++) {
    if (labels[start] >= 0) continue;
    labels[start] = count;
    stack.push(Math.floor(start / n), start % n);
    while (stack.length > 0) {
      const j = stack.pop() as number;
      const i = stack.pop() as number;
      for (let k = 0; k < generators.length; k++) {
        const g = generators[k];
        const pair = g[i] * n + g[j];
        if (labels[pair] >= 0) continue;
        labels[pair] = count;
        stack.push(g[i], g[j]);
      }
    }
    count++;
  }
  return { labels, count };
}
