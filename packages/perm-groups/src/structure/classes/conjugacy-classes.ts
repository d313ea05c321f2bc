import { checkOptions, OPTION, withControl } from "@galoisjs/polys";
import { centraliser } from "../../backtrack/conjugacy.js";
import { checkGroup, groupOfOrder, type PermGroup } from "../../groups/group.js";
import { identity, isIdentity, multiply, type Perm, permOrder } from "../../permutations/perm.js";
import type { SimpleFactor } from "../../series/simple-factor.js";
import { Limit, type ListOptions } from "../limit.js";
import { movedOrbits, naturalGiant } from "../orders.js";
import { hasChiefSeries, radicalOf } from "../radical.js";
import type { Found } from "./class.js";
import { giantClasses, partitionCount } from "./giants.js";
import { liftClass } from "./lifting.js";
import { sampledClasses } from "./sampling.js";

export interface ConjugacyClass {
  readonly representative: Perm;
  /** The number of its elements. */
  readonly size: bigint;
  /** The order of each of them. */
  readonly order: bigint;
}

/**
 * The conjugacy classes, by the order of their elements and then by size. The `limit` on their
 * number is 100,000 by default.
 *
 * @example
 * ```js
 * import { conjugacyClasses, symmetricGroup } from "@galoisjs/perm-groups";
 *
 * console.log(conjugacyClasses(symmetricGroup(4)).map(({ size }) => size)); // [ 1n, 3n, 6n, 8n, 6n ]
 * console.log(conjugacyClasses(symmetricGroup(20)).length); // 627
 * ```
 */
export function conjugacyClasses(G: PermGroup, options: ListOptions = {}): ConjugacyClass[] {
  checkOptions("conjugacyClasses", options, { limit: OPTION.number }, arguments);
  const limit = new Limit("conjugacy classes", options, 100_000, checkGroup(G).degree);
  return withControl(options, () => {
    const classes = classesOf(G, limit).map(({ representative, size }) => ({
      representative: representative.slice(),
      size,
      order: permOrder(representative),
    }));
    if (classes.reduce((sum, { size }) => sum + size, 0n) !== G.order())
      throw new Error("the sizes of the conjugacy classes do not add up to the order");
    return classes.sort((a, b) => Number(a.order - b.order) || Number(a.size - b.size));
  });
}

function classesOf(G: PermGroup, limit: Limit): Found[] {
  const natural = naturalGiant(G);
  if (natural) return giantClasses(natural.giant, G.degree, natural.points, limit);
  const factors = directFactors(G);
  if (!factors) return classesByRadical(G, limit);
  const [left, right] = factors.map((factor) => classesOf(factor, limit));
  limit.check(left.length * right.length);
  return left.flatMap((a) =>
    right.map((b) => ({
      representative: multiply(a.representative, b.representative),
      size: a.size * b.size,
    })),
  );
}

/** The parts of `G` on one of its longer orbits and on the rest, if it is their product. */
function directFactors(G: PermGroup): PermGroup[] | undefined {
  const orbits = movedOrbits(G).sort((a, b) => b.length - a.length);
  if (orbits.length < 2) return undefined;
  for (const orbit of orbits.slice(0, 4)) {
    const inside = new Set(orbit);
    const parts = [true, false].map((side) => {
      const generators = G.perms.map((g) => g.map((y, x) => (inside.has(x) === side ? y : x)));
      const moving = generators.filter((g) => !isIdentity(g));
      return groupOfOrder(G.degree, moving, undefined);
    });
    if (parts[0].order() * parts[1].order() === G.order()) return parts;
  }
  return undefined;
}

/** In a chief factor An^k, elements with different multisets of cycle types are not conjugate. */
function fewestClasses({ type, count }: SimpleFactor): number {
  const types = type.name === `A${type.degree}` ? partitionCount(type.degree) / 2 : 4;
  let multisets = 1;
  for (let i = 0; i < count; i++) multisets *= (types + i) / (i + 1);
  return Math.floor(multisets);
}

function classesByRadical(G: PermGroup, limit: Limit): Found[] {
  if (!hasChiefSeries(G)) return sampledClasses(G, [], limit);
  const { group: R, layers, top, simpleFactors } = radicalOf(G);
  for (const factor of simpleFactors) limit.check(fewestClasses(factor));
  if (top && layers.length === 0) return sampledClasses(G, simpleFactors, limit);
  const classes: Found[] = [];
  const emit = (found: Found): void => limit.check(classes.push(found));
  if (!top) {
    const one = { representative: identity(G.degree), size: 1n };
    liftClass(R, layers, one, { solvable: [], top: [], topOrder: 1n }, emit);
    return classes;
  }
  // The identity needs the most vectors, so it comes first: a refusal then comes at once.
  const above = classesOf(top.image, limit).sort((a, b) => Number(a.size - b.size));
  for (const { representative, size } of above) {
    const C = centraliser(top.image, representative);
    liftClass(
      R,
      layers,
      { representative: top.preimage(representative), size },
      { solvable: [], top: C.perms.map((c) => top.preimage(c)), topOrder: C.order() },
      emit,
    );
  }
  return classes;
}
