// The automorphisms of the field of one root are the permutations of the roots that commute with the
// Galois group. Where the group is known they need no lattice, only an interpolation.
import { automorphisms } from "@galoisjs/number-fields";
import { automorphismBound } from "@galoisjs/number-fields/internal";
import { identity, type Perm, type PermGroup } from "@galoisjs/perm-groups";
import {
  type AlgebraicNumber,
  integers,
  type NumberField,
  numberField,
  type Polynomial,
  type Rational,
} from "@galoisjs/polys";
import { polyCompose } from "@galoisjs/polys/univariate";
import type { NumberedRoots } from "../elements/numbered-roots.js";
import type { RationalPlace } from "../fields/rationals/place.js";
import { numeratorsOf } from "../stem/at-place.js";
import { Stem } from "../stem/stem.js";
import type { Solver } from "./solver.js";

/** In these degrees, and for any larger Galois field, the group is quicker than factoring over the field. */
const [LEAST_DEGREE, LAST_DEGREE] = [12, 31];

/** All of the centraliser of a transitive group. It takes point 0 to each that its stabiliser fixes. */
function commutingWith(G: PermGroup): Perm[] {
  const generators = G.generators.map((g) => [...g]);
  return identity(G.degree).flatMap((target) => {
    const [image, reached] = [[target], [0]];
    for (const i of reached) {
      for (const g of generators) {
        if (image[g[i]] === undefined) reached.push(g[i]);
        else if (image[g[i]] !== g[image[i]]) return [];
        image[g[i]] = g[image[i]];
      }
    }
    return [image];
  });
}

/** The images of the field's generator. The group must be the proved one. */
function fromGroup(
  field: NumberField,
  { group, roots }: NumberedRoots<Rational>,
): AlgebraicNumber[] {
  const perms = commutingWith(group);
  if (perms.length === 1) return [field.generator];
  const { place, ordering } = roots() as unknown as { place: RationalPlace; ordering: Perm };
  const onRoots = perms.map((perm) => {
    const images: number[] = [];
    for (const [point, root] of ordering.entries()) images[root] = ordering[perm[point]];
    return images;
  });
  const stem = new Stem(place.source.monic);
  const numerators = numeratorsOf(stem, place, onRoots);
  if (!numerators) throw new Error("an automorphism is larger than its bound");
  const { scale, shift } = place.source.model;
  const inField = (h: readonly bigint[]): AlgebraicNumber =>
    field.element(polyCompose(integers, h, [shift, scale]));
  const overSlope = field.inv(inField(stem.derivative));
  return numerators.map((h) => {
    const { num, den } = field.sub(field.mul(inField(h), overSlope), field.fromInteger(shift));
    return field.element(num, den * scale);
  });
}

/** The identity first, and then by degree: the order does not depend on the method. */
export function automorphismsOf(solver: Solver, f: Polynomial<Rational>): AlgebraicNumber[] {
  const field = numberField(f);
  const n = field.degree;
  const bound = automorphismBound(field.modulus);
  if (bound === 1) return [field.generator];
  const usesGroup = solver.solved || (n >= LEAST_DEGREE && (n <= LAST_DEGREE || bound === n));
  const all =
    usesGroup && solver.solution().unproved.length === 0
      ? fromGroup(field, solver.numbered() as NumberedRoots<Rational>)
      : automorphisms(f);
  const rank = (a: AlgebraicNumber): number =>
    field.equals(a, field.generator) ? 0 : a.num.length;
  return all.sort((a, b) => {
    const k = a.num.findLastIndex((c, i) => c !== b.num[i]);
    return rank(a) - rank(b) || Number(a.den - b.den) || (a.num[k] > b.num[k] ? -1 : 1);
  });
}
