import { integers, type ZPoly } from "@galoisjs/polys";
import { primeDivisors } from "@galoisjs/polys/integers";
import { factorDegreesModP, polyCompose } from "@galoisjs/polys/univariate";
import { decompose } from "../blocks/decompose.js";
import { centraliserOrder, type Work, workAt } from "../cycle-types/choose-place.js";
import { Survey } from "../cycle-types/survey.js";
import { RationalEquation } from "../fields/rationals/equation.js";
import { chooseModel, modelPolynomial } from "../fields/rationals/model.js";

/** Below this degree the shared nodes make the way down from Sn cheaper than any other start. */
const LEAST_DEGREE = 13;
/** With fewer cycle types than this the group is small, and the orbits on pairs get nearer to it. */
const MANY_TYPES = 10;
/** Past this degree their lattice costs more than a long descent. */
const LATTICE_DEGREE = 64;
/** With at most this many blocks of radicals, the descent is short whatever the group. */
const FEW_BLOCKS = 3;

/** Where the descent for an irreducible polynomial starts. */
export interface Plan {
  readonly survey: Survey;
  /** Where it is wanted; without it, the start is Sn or the group of the orbits on pairs. */
  readonly composition?: Composition;
}

/** The model of the polynomial is outer(inner(x)). */
export interface Composition {
  readonly inner: ZPoly;
  readonly outer: ZPoly;
  /** The c for which `inner` is a power of x + c, plus a constant. */
  readonly centre: bigint | null;
  readonly below: Plan;
}

export const wantsOrbitals = (survey: Survey): boolean =>
  survey.equation.degree >= LEAST_DEGREE && !survey.provesDoubleTransitivity();

/** `monic` is the survey's polynomial over Q, in the model of the place. */
export function planOf(survey: Survey, monic: ZPoly, seed: number): Plan {
  const n = monic.length - 1;
  if (n < LEAST_DEGREE) return { survey };
  const all = [...survey.blockSizes, n].flatMap((size) => decompose(monic, size) ?? []);
  const found = all.findLast(({ inner }) => centreOf(inner) !== null) ?? all[0];
  const [centre, blocks] = [centreOf(found.inner), found.outer.length - 1];
  const hasManyTypes = (): boolean => {
    survey.sample(12 + n, () => survey.types.size >= MANY_TYPES);
    return survey.types.size >= MANY_TYPES;
  };
  const isWorthIt =
    (centre !== null && blocks <= FEW_BLOCKS) ||
    (blocks > 1 && (n > LATTICE_DEGREE || hasManyTypes()));
  if (!isWorthIt) return { survey };

  const model = chooseModel(found.outer);
  const outer = modelPolynomial(found.outer, model) as ZPoly;
  const lower = new Survey(new RationalEquation(survey.equation.base as never, outer), seed, true);
  const inner = found.inner.with(0, model.shift);
  return { survey, composition: { inner, outer, centre, below: planOf(lower, outer, seed) } };
}

/** For a monic polynomial of degree above 2 that vanishes at 0. */
function centreOf(inner: ZPoly): bigint | null {
  const k = inner.length - 1;
  const c = inner[k - 1] / BigInt(k);
  const power = inner.map((_, i) => BigInt(i === k));
  const shifted = c === 0n ? power : polyCompose(integers, power, [c, 1n]);
  return k > 2 && inner.every((a, i) => i === 0 || a === shifted[i]) ? c : null;
}

const typeAt = ({ equation }: Survey, p: number): number[] =>
  factorDegreesModP((equation as RationalEquation).polynomial, p) ?? [];

/** The work of a plan at a prime where Frobenius has this type, layer by layer. */
export function workOfPlan(
  { survey, composition }: Plan,
  p: number,
  type: readonly number[] = typeAt(survey, p),
): Work[] {
  if (!composition) {
    const isKnown = survey.provesAlternating();
    return isKnown ? [] : [workAt(type, wantsOrbitals(survey), survey.blockSizes.length === 0)];
  }
  // A step inside the blocks has a few short cosets for each cycle on the blocks.
  const { inner, centre, below } = composition;
  const lower = typeAt(below.survey, p);
  const inside = centraliserOrder(type) / centraliserOrder(lower);
  const prime =
    centre === null && inner.length > 3 ? 0 : Math.max(...primeDivisors(inner.length - 1));
  const cosets = prime ? prime ** lower.length : Math.max(inside, 2 ** lower.length);
  return [{ products: cosets, microseconds: 0 }, ...workOfPlan(below, p, lower)];
}
