// Seeded sample groups and brute-force answers, for the tests of this package.
import type { Random } from "@galoisjs/polys";
import { identity, multiply, type Perm, power } from "../permutations/perm.js";
import { parsePerms } from "../permutations/text.js";
import { PermGroup } from "./group.js";
import {
  alternatingGroup,
  cyclicGroup,
  dihedralGroup,
  directProduct,
  symmetricGroup,
  wreathProduct,
} from "./standard.js";

export function groupFrom(text: string, degree?: number): PermGroup {
  const generators = parsePerms(text, degree);
  return new PermGroup(generators[0].length, generators);
}

export const mathieu24 = (): PermGroup =>
  groupFrom(`(1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23),
    (3,17,10,7,9)(4,13,14,19,5)(8,18,11,12,23)(15,20,22,21,16),
    (1,24)(2,23)(3,12)(4,16)(5,18)(6,10)(7,20)(8,14)(9,21)(11,17)(13,22)(15,19)`);

export const fanoGroup = (): PermGroup => groupFrom("(1,2,3,4,5,6,7), (1,2)(3,6)");

export function randomPerm(degree: number, rng: Random): Perm {
  const g = identity(degree);
  for (let i = degree - 1; i > 0; i--) {
    const j = rng.below(i + 1);
    [g[i], g[j]] = [g[j], g[i]];
  }
  return g;
}

/** Often of small order. */
export function randomElement(G: PermGroup, rng: Random): Perm {
  return power(G.random(rng), [1, 1, 2, 3, 4, 6][rng.below(6)]);
}

export function randomSubgroup(G: PermGroup, rng: Random): PermGroup {
  const generators = Array.from({ length: 1 + rng.below(3) }, () => randomElement(G, rng));
  return new PermGroup(G.degree, generators);
}

/** A group of at most a few thousand elements, on shuffled points, with no order declared. */
export function smallGroup(rng: Random): PermGroup {
  const [C, D, S] = [cyclicGroup, dihedralGroup, symmetricGroup];
  const families = [
    () => S(rng.below(7)),
    () => alternatingGroup(6),
    fanoGroup,
    () => wreathProduct(S(2), S(4)),
    () => wreathProduct(S(3), S(3)),
    () => wreathProduct(S(4), C(2)),
    () => wreathProduct(C(2), D(6)),
    () => wreathProduct(C(3), C(4)),
    () => directProduct(S(4), S(3), S(3), S(1)),
    () => directProduct(D(4), D(4), D(5)),
  ];
  const whole = families[rng.below(families.length)]();
  const G = rng.below(3) === 0 ? randomSubgroup(whole, rng) : whole;
  return new PermGroup(G.degree, G.conjugate(randomPerm(G.degree, rng)).generators);
}

/** All elements, found with no chain. */
export function closure(G: PermGroup): Map<string, Perm> {
  const one = identity(G.degree);
  const elements = new Map<string, Perm>([[one.join(), one]]);
  for (const a of elements.values()) {
    for (const g of G.generators) {
      const product = multiply(a, g);
      if (!elements.has(product.join())) elements.set(product.join(), product);
    }
  }
  return elements;
}
