import { derivedSeries } from "@galoisjs/perm-groups";
import { describeGroup } from "@galoisjs/perm-groups/internal";
import { type ControlOptions, LimitError, Random, rational, type ZPoly } from "@galoisjs/polys";
import {
  checkDigits,
  complexField,
  complexRoots,
  formatComplex,
  MAX_DIGITS,
  roundRoot,
} from "@galoisjs/polys/complex";
import { checkOptions, reportProgress, withControl } from "@galoisjs/polys/internal";
import { type PolynomialInput, polynomialText } from "../fields/index.js";
import { rationalBase } from "../fields/rationals/index.js";
import { chooseModel, type Model, modelPolynomial } from "../fields/rationals/model.js";
import { type GaloisGroupResult, galoisGroup } from "../galois-group.js";
import { OPTIONS_OF } from "../options.js";
import { checkedDegree, type DegreeLimit, degreeLimit } from "../splitting/limit.js";
import { integerPolynomial } from "../splitting/numbered-roots.js";
import { checkedOrder, evaluateTower } from "./check.js";
import { type CyclotomicClosure, cyclotomicClosure } from "./cyclotomic-closure.js";
import { constant, Formulas, scaled } from "./formulas.js";
import { KummerTower, towerBound } from "./kummer.js";
import { printTower, type Radical } from "./print.js";
import { cyclicSteps } from "./series.js";

export interface RadicalOptions extends ControlOptions, DegreeLimit {
  /** Only Q. */
  readonly field?: string;
  /** Also give the roots as numbers, to this many digits. */
  readonly digits?: number;
}

export interface RadicalSolution {
  readonly solvable: boolean;
  /** The name of the Galois group. */
  readonly group: string;
  readonly order: bigint;
  /** Why there is no formula, if there is none. */
  readonly reason?: string;
  /** The tower, from the bottom. Empty if the polynomial is not solvable. */
  readonly radicals: readonly Radical[];
  /** The distinct roots in the tower's names, in the order of `complexRoots`. */
  readonly roots: readonly string[];
  readonly rootsLatex: readonly string[];
  /** The same roots as numbers, solvable or not. */
  readonly values?: readonly string[];
}

const CHECKED_DIGITS = 60;
/** Towers are tried, and the shortest kept, while their degrees add up to no more than this. */
const SEARCH_DEGREE = 200;
const MOST_TOWERS = 8;

/** Whether a polynomial over Q is solvable by radicals and, if so, its roots. */
export function solveByRadicals(
  polynomial: PolynomialInput,
  options: RadicalOptions = {},
): RadicalSolution {
  checkOptions("solveByRadicals", options, OPTIONS_OF.solveByRadicals, arguments);
  const limit = degreeLimit(options, "radicals");
  const { digits } = options;
  if (digits !== undefined) checkDigits(digits);
  return withControl(options, () => {
    const text = polynomialText(polynomial);
    const f = integerPolynomial(rationalBase.equation(text)) ?? [];
    const galois = galoisGroup(text);
    const { solvable, name: group, order } = galois;
    if (!solvable) {
      const values =
        digits === undefined ? undefined : complexRoots(f, { digits }).map(formatComplex);
      const none = { radicals: [], roots: [], rootsLatex: [] };
      return {
        solvable,
        group,
        order,
        reason: reasonFor(galois),
        ...none,
        ...(values && { values }),
      };
    }
    const degree = checkedDegree("the splitting field", order, limit);
    const model = chooseModel(f);
    const closure = cyclotomicClosure(modelPolynomial(f, model) ?? [], degree, limit);
    return { solvable, group, order, ...checkedTower(f, model, closure, digits) };
  });
}

/** The shortest of a few towers, with its text read back, evaluated and found to give the roots. */
function checkedTower(f: ZPoly, model: Model, closure: CyclotomicClosure, digits?: number) {
  const degree = Number(closure.group.order());
  const count = Math.max(1, Math.min(MOST_TOWERS, Math.floor(SEARCH_DEGREE / degree)));
  reportProgress(`radicals for a field of degree ${degree}`);
  // Clustered roots need more digits to be told apart, and so do terms that nearly cancel.
  for (let effort = 1; CHECKED_DIGITS * effort <= MAX_DIGITS; effort *= 3) {
    const { C, printed } = Array.from({ length: count }, (_, attempt) =>
      towerFor(model, closure, effort, attempt > 0 ? new Random(attempt) : undefined),
    ).reduce((best, next) => (next.length < best.length ? next : best));
    const values = evaluateTower(C, printed.radicals, printed.roots);
    const checked = CHECKED_DIGITS * effort;
    const exact = complexRoots(f, { digits: Math.max(checked, digits ?? 0) });
    const order = checkedOrder(
      C,
      values,
      exact.map((root) => roundRoot(root, checked)),
    );
    if (!order) continue;
    return {
      radicals: printed.radicals,
      roots: order.map((i) => printed.roots[i]),
      rootsLatex: order.map((i) => printed.rootsLatex[i]),
      ...(digits && { values: exact.map((root) => formatComplex(roundRoot(root, digits))) }),
    };
  }
  throw new LimitError(`the radicals could not be checked with ${MAX_DIGITS} digits`);
}

function towerFor(model: Model, closure: CyclotomicClosure, effort: number, random?: Random) {
  const { group, place, ordering, unity } = closure;
  const steps = cyclicSteps(group, [...unity.values()], place, ordering, random);
  const guard = 20 + Math.ceil(towerBound(place, steps).bits * Math.log10(2));
  const C = complexField(effort * (CHECKED_DIGITS + guard));
  const formulas = new Formulas(C);
  const kummer = new KummerTower(place, ordering, steps, unity, formulas);
  const unshift = constant(rational(-model.shift));
  const printed = printTower(
    closure.roots.map((point) =>
      scaled(formulas.sum([kummer.root(point), unshift]), 1n, model.scale),
    ),
  );
  const lines = [
    ...printed.radicals.map((line) => `${line.name} = ${line.formula}`),
    ...printed.roots,
  ];
  return { C, printed, length: lines.join().length };
}

function reasonFor({ name, order, degree, transitive, group }: GaloisGroupResult): string {
  const whole = `its Galois group ${name}, of order ${order}, is not solvable`;
  if (transitive && name === `A${degree}`) return `${whole}: it is simple, and not abelian`;
  if (transitive && name === `S${degree}`) {
    return `${whole}: its derived series stops at A${degree}, which is simple and not abelian`;
  }
  const last = derivedSeries(group).at(-1) ?? group;
  if (last.order() === order) return `${whole}: it is its own derived subgroup`;
  return `${whole}: its derived series stops at ${describeGroup(last)}, of order ${last.order()}`;
}
