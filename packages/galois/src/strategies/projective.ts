import { conjugatingSubgroups, identity, PermGroup, symmetricGroup } from "@galoisjs/perm-groups";
import { rational, rationals } from "@galoisjs/polys";
import { inverseModP, isPrime } from "@galoisjs/polys/integers";
import { polyMonic } from "@galoisjs/polys/univariate";
import type { Proof } from "../certificate/format.js";
import type { Survey } from "../cycle-types/survey.js";
import { isModular, modularPoint } from "../elliptic/modular.js";
import type { Reduction } from "../fields/base-field.js";
import { specialise } from "../fields/rational-functions/discriminant.js";
import { RationalFunctionEquation } from "../fields/rational-functions/index.js";
import { reorder } from "../roots/ordering.js";
import { byDescent } from "./descent.js";
import { byFibres } from "./fibre.js";
import { overStem, unlessSmall } from "./over-stem.js";
import { show } from "./shown.js";
import type { Evidence, Problem, Shown, Strategy } from "./strategy.js";

/** Below this degree the descent is quick. */
const LEAST_DEGREE = 12;
/** A descent to PGL2 takes hours past this degree, if the coefficients are large. */
const LARGEST_PROVED = 24;
/** For each root. One element in n has a cycle of each of the lengths n - 1 and about n. */
const PLACES_PER_ROOT = 20;

/** The q-expansions of a level l have about 20 l^3 log l bits. */
const LARGEST_LEVEL = 101;

const isLevel = (l: number): boolean => l >= 5 && l <= LARGEST_LEVEL && isPrime(l);

/** An element of PGL2 fixes at most two points, and has one length for its other cycles. */
function fitsProjective(survey: Survey, places: number): boolean {
  const misfits = (): boolean =>
    [...survey.types.values()].some(({ cycleType: type }) =>
      type.some((length, i) => length < type[type.length - 1] && (length > 1 || i > 1)),
    );
  survey.sample(places, misfits);
  return !misfits();
}

/** PGL2, or PSL2 if it is `special`, on the points 0 to l - 1 and infinity. */
export function projectiveGroup(l: number, special = false): PermGroup {
  const line = identity(l);
  const inversion = [...line.map((x) => (x === 0 ? l : inverseModP(special ? l - x : x, l))), 0];
  const affine = line
    .slice(1)
    .map((u) => [...line.map((x) => ((special ? u * u : u) * x + 1) % l), l]);
  return new PermGroup(l + 1, [inversion, ...affine]);
}

/** For the modular polynomial Φ(x, t) at a rational t, shifted or not, where the group is all of PGL2. */
export const byModular: Strategy = overStem(
  (survey) => isLevel(survey.equation.degree - 1) && fitsProjective(survey, 12),
  (problem) => {
    const { equation, survey, settings } = problem;
    const n = equation.degree;
    if (!fitsProjective(survey, PLACES_PER_ROOT * n)) return null;
    const [long, odd] = [`1,${n - 1}`, `${n}`].map((key) => survey.types.get(key));
    const point = long && modularPoint(polyMonic(rationals, equation.coefficients()));
    if (long && point) {
      const [t, shift] = [point.t, point.shift].map((c) => rationals.format(c));
      const places = [{ place: long.name, cycleType: long.cycleType }];
      const cause = `Up to a shift, this is the modular polynomial of level ${n - 1} at j = ${t}. Frobenius at ${long.name} has a cycle of length ${n - 1}, and only the whole group is transitive with such an element and every determinant.`;
      return modular(problem, { method: "modular", t, shift, places }, cause);
    }
    if (!long || !odd) return null;
    const shown = show(projectiveGroup(n - 1));
    settings.bounds.foresee(() => shown.group);
    const isTooLong = n > LARGEST_PROVED && unlessSmall(equation) < n;
    return settings.conditional || isTooLong ? likely(shown, long, odd, PLACES_PER_ROOT * n) : null;
  },
  unlessSmall,
);

/**
 * For Φ(x, t) itself. It has degree l + 1 in t, so l + 2 values of t tell it. Its monodromy is PSL2,
 * and its constants are the quadratic field of the l-th roots of unity.
 */
export const byGenericModular: Strategy = (problem) => {
  const { equation } = problem;
  const n = equation.degree;
  if (n < (problem.settings.leastDegree ?? LEAST_DEGREE)) return null;
  if (!(equation instanceof RationalFunctionEquation) || !isLevel(n - 1)) return null;
  const { constants } = equation;
  const monic = equation.coefficients();
  const f = monic.map(({ num }) => num.map(constants.toNumber));
  if (f[0].length !== n + 1 || monic.some(({ num, den }) => den.length > 1 || num.length > n + 1))
    return null;
  if (f.flat().some(({ num, den }) => num.length > 1 || den > 1n)) return null;
  const holdsAt = (t: bigint): boolean =>
    isModular(
      specialise(constants.field, f, t).map(({ num }) => rational(num[0] ?? 0n)),
      rational(t),
    );
  if (!identity(n + 1).every((t) => holdsAt(BigInt(t)))) return null;
  const radicand = BigInt(n % 4 ? n - 1 : 1 - n);
  const special =
    constants.isComplex || constants.numbers.isSquare(constants.field.fromInteger(radicand));
  const cause = `This is the modular polynomial of level ${n - 1}, and a generic curve has ${special ? `PSL(2,${n - 1}), since the constants hold the root of ${radicand}` : "the whole group"}.`;
  return modular(problem, { method: "modular" }, cause, special);
};

function modular(problem: Problem, proof: Proof, cause: string, special = false): Evidence {
  const n = problem.equation.degree;
  const shown = show(projectiveGroup(n - 1, special));
  return {
    shown,
    unproved: [],
    roots() {
      const other = byFibres(problem) ?? byDescent(problem);
      const { place, ordering } = other.roots();
      const relabel = conjugatingSubgroups(symmetricGroup(n), shown.group, other.shown.group);
      if (!relabel) throw new Error("a descent and a theorem gave different groups");
      return { place, ordering: reorder(relabel, ordering) };
    },
    proof: () => proof,
    explain: () => [
      `The roots of a modular polynomial of level ${n - 1} belong to the subgroups of that order of an elliptic curve. Those form a projective line, so the group lies in PGL(2,${n - 1}).`,
      cause,
    ],
  };
}

/** A primitive group with cycles of the lengths n and n - 1, a prime, is PGL2 or Sn (Jones). */
function likely(shown: Shown, long: Reduction, odd: Reduction, places: number): Evidence {
  const n = shown.group.degree;
  const gap = `S${n} is ruled out only by the cycle types at ${places} primes`;
  const refuse = (): never => {
    throw new Error(`there is no proof, since ${gap}`);
  };
  return {
    shown,
    unproved: [gap],
    roots: refuse,
    proof: refuse,
    explain: () => [
      `Frobenius has a cycle of length ${n - 1} at ${long.name}, and one of length ${n} at ${odd.name}, so the group is PGL(2,${n - 1}) or S${n} (Jones). Every type that we saw fits the first, but ${gap}.`,
    ],
  };
}
