import { identity } from "@galoisjs/perm-groups";
import { discriminant, rational, ringPower, type ZPoly } from "@galoisjs/polys";
import { primeDivisors } from "@galoisjs/polys/integers";
import type { Padic } from "@galoisjs/polys/padic";
import { clearDenominators, factorDegreesModP } from "@galoisjs/polys/univariate";
import { centredPower, kummerGroup, normOf, unevenTurns } from "../blocks/kummer.js";
import { choosePlace } from "../cycle-types/choose-place.js";
import { Survey } from "../cycle-types/survey.js";
import { RationalEquation } from "../fields/rationals/equation.js";
import type { Model } from "../fields/rationals/model.js";
import { positionsAmong, type StemProblem } from "./below.js";
import { mayHaveBlocks, overStem, PAST_CATALOGUE } from "./over-stem.js";
import { renumbering, show, showAsItIs } from "./shown.js";
import type { Evidence, NumberedRoots, Strategy } from "./strategy.js";

/** Below this degree a batch has the few groups of a descent ready. */
const LEAST_DEGREE = 14;
/** Am is simple from here on. */
const LEAST_BLOCKS = 5;
/** A third or more of the primes that are tried show what is sought, if it is there. */
const TRIES = 200;

/** For g(x^k), or a shift of it, where g has the group Sm or Am. Kummer theory gives the rest. */
export const byKummer: Strategy = overStem(mayHaveBlocks, asKummer, () => LEAST_DEGREE);

function asKummer(problem: StemProblem): Evidence | null {
  const { equation, settings } = problem;
  const { model, f, g, k } = centredPower(equation.polynomial);
  if (k === 1 || g.length <= LEAST_BLOCKS) return null;
  const below = new Survey(new RationalEquation(equation.base, g), settings.seed, true);
  const turns = below.provesAlternating() && unevenTurns(f, g, k, TRIES);
  const group = turns && kummerGroup(g, k, discriminant(unscaled(g, model.scale ** BigInt(k))));
  if (!turns || !group) return null;
  const m = g.length - 1;
  const shown = group.degree < PAST_CATALOGUE ? show(group) : showAsItIs(group, false);
  const renumbered = renumbering(() => group, shown);
  return {
    shown,
    unproved: [],
    roots() {
      const { place, ordering } = numberRoots(problem, model, k, normOf(g, k));
      return { place, ordering: renumbered.ordering(ordering) };
    },
    proof: () => ({
      method: "kummer",
      scale: `${model.scale}`,
      shift: `${model.shift}`,
      exponent: k,
      ...renumbered.proof(),
      places: below.witnesses(),
      turns: turns.map((prime) => ({
        prime,
        roots: factorDegreesModP(f, prime) ?? [],
        blocks: factorDegreesModP(g, prime) ?? [],
      })),
    }),
    explain: () => [
      `Up to a shift, the polynomial is g(x^${k}), and cycle types show that the group of g holds A${m} (Jordan). An automorphism permutes the ${m} blocks of roots, and multiplies each by a root of unity.`,
      `Powers of Frobenius at ${turns.join(", ")} use different roots of unity on different blocks. So all choices whose product is 1 occur, and what is left is read from the constant term and the discriminant of g.`,
    ],
  };
}

/** The polynomial of the roots over `scale`. Its discriminant is far smaller, and the same up to squares. */
const unscaled = (g: ZPoly, scale: bigint): ZPoly =>
  clearDenominators(g.map((c, i) => rational(c, scale ** BigInt(g.length - 1 - i))));

function numberRoots(
  { equation, settings }: StemProblem,
  model: Model,
  k: number,
  { rank, base }: { rank: number; base: bigint },
): NumberedRoots {
  const place = equation.open(Number(choosePlace(new Survey(equation, settings.seed), false).name));
  const { ring } = place.residues();
  const roots = place.residuesIn(model);
  const firsts = [
    ...new Map(roots.map((root) => [ringPower(ring, root, k).join(), root])).values(),
  ];
  const isOne = (a: Padic, exponent: number): boolean =>
    ring.equals(ringPower(ring, a, exponent), ring.one);
  const over = ring.inv(roots[0]);
  const zeta = roots
    .map((root) => ring.mul(root, over))
    .find((z) => isOne(z, k) && !primeDivisors(k).some((l) => isOne(z, k / l))) as Padic;
  const turned = (a: Padic): Padic[] =>
    identity(k).map((i) => ring.mul(a, ringPower(ring, zeta, i)));
  const others = firsts.slice(1).reduce((a, b) => ring.mul(a, b));
  firsts[0] = turned(firsts[0]).find((a) =>
    ring.equals(ringPower(ring, ring.mul(a, others), k / rank), ring.fromInteger(base)),
  ) as Padic;
  return { place, ordering: positionsAmong(roots, firsts.flatMap(turned)) };
}
