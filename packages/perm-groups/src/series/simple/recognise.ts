import type { Random } from "@galoisjs/polys";
import { chainOf, groupOfOrder, type PermGroup } from "../../groups/group.js";
import {
  commutator,
  conjugate,
  directSum,
  identity,
  inverse,
  multiply,
  type Perm,
  permOrder,
  power,
} from "../../permutations/perm.js";
import type { SimpleGroup } from "./simple-group.js";

/** An isomorphism from a permutation group to a simple group in standard form. */
export interface Recognition {
  /** The elements that map to the standard generators. */
  generators: readonly Perm[];
  /** Null for a permutation outside the group. */
  map(g: Perm): Perm | null;
}

/** Short words whose orders tell most pairs apart, each made only when it is needed. */
export function* fingerprintWords(a: Perm, b: Perm): Generator<Perm> {
  const ab = multiply(a, b);
  yield ab;
  const abb = multiply(ab, b);
  yield abb;
  yield commutator(a, b);
  const ababb = multiply(ab, abb);
  yield ababb;
  const long = multiply(ab, ababb);
  yield long;
  yield multiply(long, abb);
  yield commutator(a, multiply(b, ab));
}

const DRAWS = 400;

/**
 * One round of a search for standard generators in a group of the right order. A pair that looks
 * right is proved right by the order of the graph of the map.
 */
export function recognise(S: PermGroup, type: SimpleGroup, rng: Random): Recognition | null {
  const orders = type.generators.map(permOrder);
  const fingerprint = [...fingerprintWords(type.generators[0], type.generators[1])].map(permOrder);
  const fits = (a: Perm, b: Perm): boolean => {
    let i = 0;
    for (const word of fingerprintWords(a, b)) {
      if (permOrder(word) !== fingerprint[i++]) return false;
    }
    return true;
  };
  const pair: (Perm | undefined)[] = [undefined, undefined];
  for (let draw = 0; draw < DRAWS; draw++) {
    const g = S.random(rng);
    const order = permOrder(g);
    const side = pair[0] && order % orders[1] === 0n && (!pair[1] || draw % 2 === 0) ? 1 : 0;
    if (order % orders[side] === 0n) pair[side] = power(g, order / orders[side]);
    else if (pair[0]) pair[0] = conjugate(pair[0], g);
    const [a, b] = pair;
    const recognition = a && b && fits(a, b) && isomorphism([a, b], type);
    if (recognition) return recognition;
  }
  return null;
}

function isomorphism(generators: readonly Perm[], type: SimpleGroup): Recognition | null {
  const degree = generators[0].length;
  const pairs = generators.map((g, i) => directSum(g, type.generators[i]));
  const graph = chainOf(groupOfOrder(degree + type.degree, pairs, undefined));
  if (graph.order() !== type.order) return null;
  const one = identity(type.degree);
  const map = (g: Perm): Perm | null => {
    const residue = graph.sift(directSum(g, one));
    for (let point = 0; point < degree; point++) if (residue[point] !== point) return null;
    return inverse(residue.slice(degree).map((point) => point - degree));
  };
  return { generators, map };
}
