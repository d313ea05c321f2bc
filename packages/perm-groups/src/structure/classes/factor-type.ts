// An element permutes the copies of T in a chief factor T^k. After a whole cycle it acts on a copy
// as an element of the group L that the copy's normaliser induces. Conjugation keeps the classes in L
// of those elements, and moves the pattern that they make only by the group on the copies.

import { fewGenerators } from "../../groups/builder.js";
import { groupOfOrder, type PermGroup } from "../../groups/group.js";
import {
  conjugate,
  cycleLengths,
  cycles,
  cycleType,
  identity,
  type Perm,
  permKey,
  sign,
} from "../../permutations/perm.js";
import type { SimpleFactor } from "../../series/simple-factor.js";
import { actionOnFactors } from "../radical.js";

/** To these orders, the classes of L and the patterns on the copies are listed as they are met. */
const [LOCAL_ORDER, TOP_ORDER] = [10_000n, 400n];

/** Numbers the orbits of a group on lists, in the order in which they are asked for. */
function orbitNumbers(
  H: PermGroup,
  act: (list: readonly number[], g: Perm) => number[],
): (list: readonly number[]) => number {
  const numbers = new Map<string, number>();
  let count = 0;
  return (list) => {
    const known = numbers.get(permKey(list));
    if (known !== undefined) return known;
    numbers.set(permKey(list), count);
    const orbit = [list];
    for (const member of orbit) {
      for (const g of H.perms) {
        const image = act(member, g);
        if (numbers.size < numbers.set(permKey(image), count).size) orbit.push(image);
      }
    }
    return count++;
  };
}

/** In a group of even permutations, cycles of odd and distinct lengths have an orientation. */
function orientedTypes(L: PermGroup): (a: Perm) => number {
  const isEven = L.isEven();
  const numbers = new Map<string, number>();
  return (a) => {
    const type = cycleType(a);
    let key = `${type}`;
    if (isEven && type.every((length, i) => length % 2 === 1 && length !== type[i - 1])) {
      const fixed = a.filter((image, point) => image === point);
      const listed = cycles(a).sort((c, d) => c.length - d.length);
      key += ` ${sign([fixed, ...listed].flat())}`;
    }
    return numbers.get(key) ?? numbers.set(key, numbers.size).size - 1;
  };
}

/** A function that is constant on each conjugacy class of `G`. */
export function factorType(G: PermGroup, factor: SimpleFactor): (g: Perm) => string {
  const { count, moves, cocycle } = factor;
  const n = factor.type.degree;
  const action = actionOnFactors(G, [factor]);
  const L = fewGenerators(groupOfOrder(n, cocycle.flat(), undefined));
  const top = groupOfOrder(count, moves, undefined);
  const classOf = L.order() <= LOCAL_ORDER ? orbitNumbers(L, conjugate) : orientedTypes(L);
  // A pattern is a permutation of the copies, and then the class at each.
  const patternOf = orbitNumbers(top, (pattern, g) => {
    const image = conjugate(pattern.slice(0, count), g);
    for (let f = 0; f < count; f++) image.push(0);
    for (let f = 0; f < count; f++) image[count + g[f]] = pattern[count + f];
    return image;
  });
  return (g) => {
    const y = action.map(g);
    const move = identity(count).map((f) => Math.floor(y[f * n] / n));
    const lengths = cycleLengths(move);
    const classes = lengths.map((length, f) =>
      classOf(
        identity(n).map((x) => {
          let point = f * n + x;
          for (let step = 0; step < length; step++) point = y[point];
          return point - f * n;
        }),
      ),
    );
    if (top.order() <= TOP_ORDER) return `${patternOf([...move, ...classes])}`;
    return `${classes.map((c, f) => `${lengths[f]}:${c}`).sort()}`;
  };
}
