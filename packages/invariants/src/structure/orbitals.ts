import { generatorsOf, orbitalsOf, type Perm, type PermGroup } from "@galoisjs/perm-groups";
import { perGroup } from "../pairs/pair.js";

/** An orbit on ordered pairs of points. */
export interface Orbital {
  /** Each pair (a, b) as the number a n + b, ascending. */
  readonly codes: number[];
  /** Whether it holds (b, a) with (a, b). */
  readonly symmetric: boolean;
}

/** The orbitals, and for each pair the position of its own. */
export function listOrbitals(n: number, generators: readonly Perm[]): [Orbital[], Int32Array] {
  const { labels } = orbitalsOf(n, generators);
  const list: Orbital[] = [];
  for (let a = 0; a < n; a++) {
    for (let b = 0; b < n; b++) {
      const label = labels[a * n + b];
      list[label] ??= { codes: [], symmetric: labels[b * n + a] === label };
      list[label].codes.push(a * n + b);
    }
  }
  return [list, labels];
}

export const orbitals: (G: PermGroup) => [Orbital[], Int32Array] = /* @__PURE__ */ perGroup((G) =>
  listOrbitals(G.degree, generatorsOf(G)),
);

/** The orbital of G that holds one of a subgroup. */
export function enclosingOrbital(G: PermGroup, { codes }: Orbital): Orbital {
  const [list, labels] = orbitals(G);
  return list[labels[codes[0]]];
}

/** The orbits of H on pairs of distinct points that are not orbits of G, the shortest first. */
export function newOrbitals(G: PermGroup, H: PermGroup): Orbital[] {
  const isNew = (orbital: Orbital): boolean =>
    orbital.codes[0] % (G.degree + 1) !== 0 &&
    orbital.codes.length < enclosingOrbital(G, orbital).codes.length;
  return orbitals(H)[0]
    .filter(isNew)
    .sort((a, b) => a.codes.length - b.codes.length);
}

/** One ordered pair for each 2-set of an orbital on n points. */
export function twoSetsOf({ codes, symmetric }: Orbital, n: number): [number, number][] {
  const pairs = codes.map((code): [number, number] => [Math.floor(code / n), code % n]);
  return symmetric ? pairs.filter(([a, b]) => a < b) : pairs;
}
