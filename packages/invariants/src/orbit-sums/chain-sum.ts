import { canonicalVector } from "@galoisjs/orbit-enum";
import type { Perm, PermGroup } from "@galoisjs/perm-groups";
import { chainOf, groupOfOrder } from "@galoisjs/perm-groups/internal";
import { checkpoint, LimitError, type Program } from "@galoisjs/polys";
import { buildProgram, type Node } from "../programs/builder.js";

const PART_LIMIT = 200_000;

/**
 * The orbit sum of a monomial, without listing the orbit. An orbit of one level of the stabiliser
 * chain is a union of orbits of the next, and those with the same canonical vector on the remaining
 * variables share their sum. For the symmetric group that takes 2^n parts, in place of n! terms.
 */
export function chainOrbitSum(H: PermGroup, exponents: readonly number[]): Program {
  const chain = chainOf(H);
  const { base } = chain;
  const below = base.map((_, k) =>
    groupOfOrder(H.degree, chain.generators(k + 1), chain.order(k + 1)),
  );
  const parts = new Map<string, Node>();
  return buildProgram((builder) => {
    /** The variables from `from` to the level's base point, times the sum for the later ones. */
    const term = (level: number, from: number, w: readonly number[]): Node => {
      const to = base[level] ?? H.degree;
      const powers = w
        .slice(from, to)
        .flatMap((exponent, i) =>
          exponent > 0 ? builder.power(builder.variable(from + i), exponent) : [],
        );
      const rest = w.map((exponent, point) => (point < to ? 0 : exponent));
      return builder.mul(builder.product(powers), sumFrom(level, rest));
    };
    const sumFrom = (level: number, w: readonly number[]): Node => {
      if (w.every((exponent) => exponent === 0)) return builder.constant(1);
      const key = `${level}:${w}`;
      const known = parts.get(key);
      if (known !== undefined) return known;
      checkpoint();
      const images = new Map<string, readonly number[]>();
      for (const point of chain.orbit(level)) {
        const moved = (chain.transversal(level, point) as Perm).map((source) => w[source]);
        const image = canonicalVector(below[level], moved);
        images.set(image.join(), image);
      }
      const sum = builder.sum(
        [...images.values()].map((image) => term(level + 1, base[level], image)),
      );
      if (parts.set(key, sum).size > PART_LIMIT) {
        throw new LimitError(`the orbit sum is past the limit of ${PART_LIMIT} shared parts`);
      }
      return sum;
    };
    return term(0, 0, exponents);
  });
}
