import {
  cyclicGroup,
  identity,
  type Perm,
  symmetricGroup,
  wreathProduct,
} from "@galoisjs/perm-groups";
import { type Rational, rational } from "@galoisjs/polys";
import {
  areEqual,
  divisionBy,
  evaluate,
  type List,
  powers,
  shiftRoots,
} from "../arithmetic/polynomials.js";
import { type Coordinates, integers } from "../arithmetic/rings.js";
import { asBigint, demand } from "../claims.js";
import { rationalField } from "../fields/rationals.js";
import { readPoints } from "../read.js";
import { Roots } from "../roots.js";
import type { WitnessCheck } from "./witness.js";

/**
 * The model of a factor is g(inner(x)). The values of `inner` at its roots are the roots of g, which
 * are distinct at the place, so their residues give the blocks. A chain of its own bounds the group
 * on the blocks, and the subgroup holds every permutation that the Galois group could then make.
 */
export const checkComposition: WitnessCheck = ({ roots, above, subgroup, follow }, witness) => {
  demand(roots.base === rationalField, "a composition is for a polynomial over Q");
  const inner = witness.list("inner").map((c) => asBigint(c, "a coefficient"));
  const k = inner.length - 1;
  demand(k >= 2 && inner[k] === 1n, "an inner polynomial is linear, or is not monic");
  const firsts = readPoints(witness.take("blocks"), roots.degree, "the blocks");
  const factor = roots.parts.findIndex((part) => part.includes(firsts[0]));
  demand(factor >= 0, "a composition has no blocks");
  const part = roots.parts[factor];
  const outer = outerOf(
    (roots.models[factor] as List<Rational>).map(({ num }) => num),
    inner,
  );

  const residues = roots.completion.at(1);
  const { ring } = residues;
  const starts = roots.at(residues);
  const values = starts.map((root) => evaluate(ring, inner.map(ring.fromInteger), root));
  const place = {
    scale: rational(1n),
    shift: rational(0n),
    residues: firsts.map((i) => values[i] as Coordinates),
    completion: roots.completion,
  };
  const monic = outer.map((c) => rational(c));
  const onBlocks = follow(new Roots(roots.base, [monic], place, identity(firsts.length)), witness);
  const blocks = firsts.map((i) => part.filter((j) => areEqual(ring, values[i], values[j])));

  const centre = inner[k - 1] / BigInt(k);
  const isPower = shiftRoots(integers, inner, centre).every((c, i) => i % k === 0 || c === 0n);
  const radicals = starts.map((root) => ring.add(root, ring.fromInteger(centre)));
  const points = isPower ? byPowers(roots, radicals, blocks) : blocks.flat();
  const inside = isPower ? cyclicGroup(k) : symmetricGroup(k);
  const generators = [...wreathProduct(inside, onBlocks).generators];
  for (const u of isPower ? identity(k) : []) {
    const scaled = points.map((_, i) => i - (i % k) + ((u * i) % k));
    if (new Set(scaled).size === scaled.length) generators.push(scaled);
  }
  const onPoints = (g: Perm): Perm => {
    const images = identity(roots.degree);
    for (const [i, point] of points.entries()) images[point] = points[g[i]];
    return images;
  };
  demand(
    generators.every((g) => subgroup.contains(onPoints(g))) &&
      (part.length === roots.degree || above.stabiliser(...part).isSubgroupOf(subgroup)),
    "a composition does not single out its group",
  );
};

function outerOf(f: Coordinates, inner: Coordinates): bigint[] {
  const divide = divisionBy(integers, inner);
  const outer: bigint[] = [];
  for (let rest = f; rest.length > 0; ) {
    const { quotient, remainder } = divide(rest);
    const [constant, ...others] = remainder();
    demand(others.every(integers.isZero), "the polynomial is not one in the inner polynomial");
    outer.push(constant);
    rest = quotient;
  }
  return outer;
}

/**
 * The points of each block as a, ζ a, ζ^2 a and so on, for one ζ. The ratios in a block are k distinct
 * roots of unity, so their residues tell them apart.
 */
function byPowers(roots: Roots, radicals: List<unknown>, blocks: readonly number[][]): number[] {
  const { ring, residue } = roots.completion.at(1);
  const [first] = blocks;
  const over = roots.completion.invert(radicals[first[0]]);
  const pointOf = new Map(blocks.flat().map((i) => [residue(radicals[i]), i]));
  for (const second of first) {
    const zetas = powers(ring, ring.mul(radicals[second], over), first.length);
    if (new Set(zetas.map(residue)).size < first.length) continue;
    return blocks.flatMap(([i]) =>
      zetas.map((zeta) => pointOf.get(residue(ring.mul(zeta, radicals[i]))) as number),
    );
  }
  throw new Error("the ratios of a block are not a cyclic group");
}
