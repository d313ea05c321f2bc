import { chainOf, type PermGroup } from "../../groups/group.js";
import type { Perm } from "../../permutations/perm.js";
import { mix } from "./hash.js";
import { type Colouring, colourOrbitals, orbitals } from "./orbitals.js";

/**
 * Refines a colouring of pairs by the orbits of a transitive group on triples. Those are the
 * orbitals of the stabiliser of point 0, and the triple (i, j, k) is read by moving i to 0.
 */
export function refineByTriples(G: PermGroup, pairs: Int32Array): Colouring {
  const n = G.degree;
  const chain = chainOf(G, [0]);
  const toZero = Array.from({ length: n }, (_, i) => chain.inverseTransversal(0, i) as Perm);
  const local = orbitals(n, chain.generators(1));
  const { orbitOf, representatives, sizes } = local;
  const orbitAt = (i: number, j: number, k: number): number =>
    orbitOf[n * toZero[i][j] + toZero[i][k]];

  const sides = representatives.map((pair, orbit) => {
    const k = pair % n;
    const j = (pair - k) / n;
    return mix(mix(mix(sizes[orbit], pairs[pair]), pairs[j]), pairs[k]);
  });
  const given = new Int32Array(n * n);
  representatives.forEach((pair, orbit) => {
    const k = pair % n;
    const j = (pair - k) / n;
    const symmetries =
      (orbitAt(j, 0, k) === orbit ? 1 : 0) +
      (orbitAt(k, j, 0) === orbit ? 2 : 0) +
      (orbitAt(j, k, 0) === orbit ? 4 : 0);
    let sum = mix(sides[orbit], symmetries);
    for (let l = 0; l < n; l++) {
      const faces = mix(sides[orbitOf[n * j + l]], sides[orbitOf[n * k + l]]);
      sum = (sum + mix(faces, sides[orbitAt(j, k, l)])) | 0;
    }
    given[pair] = sum;
  });
  const triples = colourOrbitals(n, local, given, 1);

  const row = new Int32Array(n);
  for (let j = 0; j < n; j++) {
    for (let k = 0; k < n; k++) row[j] += triples.colours[n * j + k];
  }
  const colours = new Int32Array(n * n);
  for (let i = 0; i < n; i++) for (let j = 0; j < n; j++) colours[n * i + j] = row[toZero[i][j]];
  return { colours, hash: triples.hash };
}
