import { orbitalsOf } from "../../orbits/orbitals.js";
import type { Perm } from "../../permutations/perm.js";
import { hashMultiset, mix } from "./hash.js";

/** The orbits of a group on ordered pairs; the pair (i, j) has the index n i + j. */
export interface Orbitals {
  readonly orbitOf: Int32Array;
  readonly representatives: readonly number[];
  readonly sizes: readonly number[];
}

export function orbitals(n: number, generators: readonly Perm[]): Orbitals {
  const { labels, count } = orbitalsOf(n, generators);
  const representatives = new Array<number>(count).fill(0);
  const sizes = new Array<number>(count).fill(0);
  for (let pair = 0; pair < n * n; pair++) {
    if (sizes[labels[pair]]++ === 0) representatives[labels[pair]] = pair;
  }
  return { orbitOf: labels, representatives, sizes };
}

/** An invariant colour for each pair, and the hash of them all. */
export interface Colouring {
  readonly colours: Int32Array;
  readonly hash: number;
}

/**
 * Colours each orbital by its size and its colour in `given`, which must be constant on it, and
 * refines by the colours of the triangles on each pair (the Weisfeiler-Leman step).
 */
export function colourOrbitals(
  n: number,
  { orbitOf, representatives, sizes }: Orbitals,
  given: Int32Array | undefined,
  rounds: number,
): Colouring {
  let colour = representatives.map((pair, orbit) =>
    mix(mix(sizes[orbit], pair % (n + 1) === 0 ? 1 : 0), given ? given[pair] : 0),
  );
  for (let round = 0; round < rounds; round++) {
    const old = colour;
    colour = representatives.map((pair, orbit) => {
      const j = pair % n;
      const i = (pair - j) / n;
      let sum = mix(old[orbit], orbitOf[n * j + i] === orbit ? 1 : 0);
      for (let k = 0; k < n; k++) {
        const first = orbitOf[n * i + k];
        const second = orbitOf[n * k + j];
        // Which sides lie in the same orbital says more than their colours do.
        const equal =
          (first === orbit ? 1 : 0) +
          (second === orbit ? 2 : 0) +
          (first === second ? 4 : 0) +
          (first === orbitOf[n * j + k] ? 8 : 0);
        sum = (sum + mix((old[first] + equal) | 0, old[second])) | 0;
      }
      return sum;
    });
  }
  const colours = new Int32Array(n * n);
  for (let pair = 0; pair < n * n; pair++) colours[pair] = colour[orbitOf[pair]];
  return { colours, hash: hashMultiset(colour) };
}

/** For each orbital, the generators that are odd on it, and those odd on its unordered pairs. */
export function orbitalSigns(
  n: number,
  generators: readonly Perm[],
  { orbitOf, sizes }: Orbitals,
): { ordered: Int32Array; unordered: Int32Array } {
  const ordered = new Int32Array(sizes.length);
  const unordered = new Int32Array(sizes.length);
  generators.forEach((g, k) => {
    const seen = new Uint8Array(n * n);
    for (let i = 0; i < n; i++) {
      for (let j = 0; j < n; j++) {
        if (seen[n * i + j]) continue;
        const orbit = orbitOf[n * i + j];
        const reverse = orbitOf[n * j + i];
        let length = 0;
        for (let a = i, b = j; !seen[n * a + b]; a = g[a], b = g[b]) {
          seen[n * a + b] = 1;
          length++;
        }
        const odd = (~length & 1) << k;
        ordered[orbit] ^= odd;
        if (seen[n * j + i]) {
          // The cycle reverses its own pairs, so it is half as long on unordered ones.
          if (i !== j) unordered[orbit] ^= (~(length >> 1) & 1) << k;
          continue;
        }
        for (let a = j, b = i; !seen[n * a + b]; a = g[a], b = g[b]) seen[n * a + b] = 1;
        ordered[reverse] ^= odd;
        if (reverse === orbit) unordered[orbit] ^= odd;
      }
    }
  });
  return { ordered, unordered };
}
