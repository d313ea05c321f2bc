import {
  globalModel,
  type LocalFactor,
  localFactors,
  oneSlope,
} from "@galoisjs/number-fields/internal";
import { identity, type Perm, PermGroup } from "@galoisjs/perm-groups";
import { directSum } from "@galoisjs/perm-groups/internal";
import { LimitError, ringPower, type ZPoly } from "@galoisjs/polys";
import { type Padic, PadicRoots } from "@galoisjs/polys/padic";
import { convolution } from "@galoisjs/polys/univariate";
import { choosePlace, workAt } from "../cycle-types/choose-place.js";
import { Survey } from "../cycle-types/survey.js";
import { Bounds } from "../descent/bounds.js";
import { descendFromTop, unprovedSteps } from "../descent/from-top.js";
import { wantsOrbitals } from "../descent/plan.js";
import { RationalEquation } from "../fields/rationals/equation.js";
import { rationalBase } from "../fields/rationals/index.js";
import { descendAtPrime, type LocalGroups } from "./descent.js";

/** The products in the ring of the roots that a descent at a prime adds. They call for a small ring. */
const LOCAL_PRODUCTS = 100_000;

/** The factors over Q_p, up to their fields: those of each factor over Q in turn. */
export function completionsOf(equation: RationalEquation, p: bigint): LocalFactor[] {
  return equation.factors().flatMap((factor) => localFactors(factor.source().monic, p, 0));
}

/** The groups over Q_p. The roots of each factor are consecutive points. */
export function groupsOfCompletions(factors: readonly LocalFactor[], p: bigint): LocalGroups {
  const ramified = factors.filter(({ e }) => e > 1);
  const larger = factors.filter(({ e, f }) => e * f > 1);
  const shape = larger.length === 1 && oneSlope(larger[0], p);
  if (ramified.length === 0) {
    const turns = factors.map(({ f }) => identity(f).map((i) => (i + 1) % f));
    return spread(factors, [], [joined(turns)], () => joined(turns));
  }
  if (shape) {
    const { inertia, frobenius } = affineGenerators(shape, Number(p));
    const onAll = (g: Perm): Perm =>
      joined(factors.map((factor) => (factor === larger[0] ? g : [0])));
    return spread(factors, inertia.map(onAll), [onAll(frobenius)], () => onAll(frobenius));
  }
  return throughModels(factors, p);
}

/** Solves the distinct global models over Q, and then descends at p. */
export function throughModels(factors: readonly LocalFactor[], p: bigint): LocalGroups {
  const models = factors.map((factor) => globalModel(factor, p));
  const distinct = [...new Map(models.map((model, i) => [`${model}`, i])).values()];
  const product = distinct.map((i) => models[i]).reduce((a, b) => convolution(a, b));
  const equation = new RationalEquation(rationalBase, product);
  const survey = new Survey(equation, 0);
  const findsOrbitals = survey.isIrreducible() && wantsOrbitals(survey);
  const { name } = choosePlace(survey, findsOrbitals, ({ cycleType }) => [
    workAt(cycleType, findsOrbitals, survey.blockSizes.length === 0),
    { products: LOCAL_PRODUCTS, microseconds: 0 },
  ]);
  const place = equation.open(Number(name));
  const settings = { seed: 0, conditional: false, bounds: new Bounds() };
  const descent = descendFromTop(survey, settings, place);
  const { node, ordering } = descent;
  const [gap] = unprovedSteps(descent);
  if (gap) throw new LimitError(`the group of a model over Q is not proved: ${gap}`);

  const splittings = distinct.map((i) => factors[i]);
  const { decomposition, inertia, frobenius } = descendAtPrime(
    node.group,
    place,
    ordering,
    p,
    splittings,
  );
  const parts = models.map((model) => {
    const k = equation.factors().findIndex(({ polynomial }) => `${polynomial}` === `${model}`);
    return place.parts()[k].map((root) => ordering.indexOf(root));
  });
  const onAll = (g: Perm): Perm => joined(parts.map((part) => part.map((i) => part.indexOf(g[i]))));
  return spread(factors, inertia.generators.map(onAll), decomposition.generators.map(onAll), () =>
    onAll(frobenius()),
  );
}

export const joined = (perms: readonly Perm[]): Perm => perms.reduce<Perm>(directSum, []);

function spread(
  factors: readonly LocalFactor[],
  inertia: readonly Perm[],
  others: readonly Perm[],
  frobenius: () => Perm,
): LocalGroups {
  const n = factors.reduce((sum, { e, f }) => sum + e * f, 0);
  return {
    decomposition: new PermGroup(n, [...inertia, ...others]),
    inertia: new PermGroup(n, inertia),
    frobenius,
  };
}

/**
 * With one slope, the roots are the points of a vector space over GF(p): 0 and the roots of the residual
 * polynomial. Wild inertia translates them, tame inertia multiplies by an e-th root of unity, and
 * Frobenius acts as it does on the residue field (Greve and Pauli).
 */
function affineGenerators(
  { residual, e }: { residual: ZPoly; e: number },
  p: number,
): { inertia: Perm[]; frobenius: Perm } {
  const padic = new PadicRoots(residual, p);
  const { ring, roots } = padic.at(1);
  const points = [...roots, ring.zero];
  const positions = new Map(points.map((point, i) => [`${point}`, i]));
  const permOf = (move: (point: Padic) => Padic): Perm =>
    points.map((point) => positions.get(`${move(point)}`) as number);
  const over = ring.inv(roots[0]);
  const zetas = roots
    .map((root) => ring.mul(root, over))
    .filter((ratio) => ring.equals(ringPower(ring, ratio, e), ring.one));
  return {
    inertia: [
      ...roots.map((shift) => permOf((point) => ring.add(point, shift))),
      ...zetas.map((zeta) => permOf((point) => ring.mul(point, zeta))),
    ],
    frobenius: [...padic.frobenius, roots.length],
  };
}
