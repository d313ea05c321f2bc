import { identity, type PermGroup, permKey, setImage } from "@galoisjs/perm-groups";
import { LimitError, type Program } from "@galoisjs/polys";
import { chainOrbitSum } from "../orbit-sums/chain-sum.js";
import { bestOf } from "../pairs/choice.js";
import type { Effort, Pair } from "../pairs/pair.js";
import { buildProgram } from "../programs/builder.js";
import { hornerSum, hornerTails } from "../programs/horner.js";
import { compareCost } from "../programs/measures.js";
import { Orbit } from "../structure/orbit.js";
import {
  type Monomial,
  type SeparatingMonomial,
  separatingMonomials,
} from "../structure/separating-monomials.js";

export type { Monomial };

const TERM_LIMIT = 2_000_000;
/** A longer orbit is not listed, but summed through the stabiliser chain. */
const HORNER_LIMIT = 200_000;
const tooLong = (): LimitError =>
  new LimitError(`the orbit sum is past the limit of ${TERM_LIMIT} terms`);

/** The sum of some monomials of one degree, in Horner form. */
export function monomialSum(monomials: readonly Monomial[], effort: Effort): Program {
  const tails = hornerTails(monomials[0].length).slice(0, effort === "first" ? 1 : undefined);
  const programs = tails.map((tail) =>
    buildProgram((builder) => {
      const terms = monomials.map((monomial) => ({ factors: builder.variables(monomial) }));
      return hornerSum(builder, terms, tail);
    }),
  );
  return programs.sort(compareCost)[0];
}

/** The sum of a monomial's orbit under H. */
export function monomialOrbitSum(H: PermGroup, monomial: Monomial, effort: Effort): Program {
  const orbit = new Orbit<Monomial>(H, monomial, { image: setImage, key: permKey }, TERM_LIMIT);
  if (!orbit.complete) throw tooLong();
  return monomialSum(orbit.objects, effort);
}

/**
 * The generic construction (Fieker and Klüners, section 4): the orbit sum of a monomial that has
 * a shorter orbit under H than under G. There always is one, in every characteristic.
 */
export function* orbitSum(pair: Pair): Iterable<Program> {
  const { G, H, bound, effort } = pair;
  if (bound <= 2 * G.degree) return;
  // Horner's rule seldom saves a factor of more than ten, and the additions take time too.
  const monomials = separatingMonomials(pair).filter(({ length }) => length <= 10 * bound);
  function* sumOf({ monomial, length }: SeparatingMonomial): Iterable<Program> {
    const exponents = identity(H.degree).map((point) => monomial.filter((x) => x === point).length);
    yield length > HORNER_LIMIT
      ? chainOrbitSum(H, exponents)
      : monomialOrbitSum(H, monomial, effort);
  }
  const rivals = monomials.filter(
    ({ length }, i) => i === 0 || length <= Math.min(2 * monomials[0].length, 10_000),
  );
  yield* bestOf(pair, rivals.slice(0, 3).map(sumOf));
}
