import { derivedSeries, describeGroup } from "@galoisjs/perm-groups";
import { InputError, LimitError, Random, reportProgress } from "@galoisjs/polys";
import {
  type Complex,
  complexField,
  formatComplex,
  MAX_DIGITS,
  roundRoot,
} from "@galoisjs/polys/complex";
import { polyCompose, polyMonic } from "@galoisjs/polys/univariate";
import { checkedDegree } from "../elements/limit.js";
import type { NumberedRoots } from "../elements/numbered-roots.js";
import { type ComplexList, coordinatesOf, type Embedding } from "../splitting/complex-roots.js";
import type { Shown } from "../strategies/strategy.js";
import { checkedOrder, evaluateTower } from "./check.js";
import { type CyclotomicClosure, cyclotomicClosure } from "./cyclotomic-closure.js";
import { Formulas, scaled } from "./formulas.js";
import { KummerTower, towerBound } from "./kummer.js";
import { printTower } from "./print.js";
import { cyclicSteps } from "./series.js";

const CHECKED_DIGITS = 60;
/** Towers are tried, and the shortest kept, while their degrees add up to no more than this. */
const SEARCH_DEGREE = 200;
const MOST_TOWERS = 8;

/**
 * The shortest of a few towers for a solvable group, with its text read back, evaluated and found
 * to give the complex roots. The formulas come in the order of those.
 */
export function checkedTower(
  { equation, group, roots }: NumberedRoots<unknown>,
  embedding: Embedding,
  complex: ComplexList,
  limit: number,
  digits?: number,
): ReturnType<typeof printTower> & { values?: string[] } {
  const { field } = equation.base;
  const taken = [...(field.symbols?.keys() ?? [])].find((name) => /^[rza]\d+$/.test(name));
  if (taken) throw new InputError(`radicals use names such as ${taken}: give the field another`);
  const size = checkedDegree("the splitting field", group.order(), limit);
  const [shift, scale] = roots().place.model;
  const back = [field.neg(shift), field.one].map((c) => field.mul(c, field.inv(scale)));
  const f = polyMonic(field, polyCompose(field, equation.coefficients(), back));
  const closure = cyclotomicClosure(equation.base, f, size, limit);
  const degree = Number(closure.group.order());
  const count = Math.max(1, Math.min(MOST_TOWERS, Math.floor(SEARCH_DEGREE / degree)));
  reportProgress(`radicals for a field of degree ${degree}`);
  // Clustered roots need more digits to be told apart, and so do terms that nearly cancel.
  for (let effort = 1; CHECKED_DIGITS * effort <= MAX_DIGITS; effort *= 3) {
    const { C, constants, printed } = Array.from({ length: count }, (_, attempt) =>
      towerFor(closure, back, embedding, effort, attempt > 0 ? new Random(attempt) : undefined),
    ).reduce((best, next) => (next.length < best.length ? next : best));
    const values = evaluateTower(C, printed.radicals, printed.roots, constants);
    const checked = CHECKED_DIGITS * effort;
    const exact = complex(Math.max(checked, digits ?? 0));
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

/** `back` is the linear polynomial that takes a root of the model to one of the equation. */
function towerFor(
  closure: CyclotomicClosure,
  back: readonly unknown[],
  embedding: Embedding,
  effort: number,
  random?: Random,
) {
  const { field, group, place, ordering, unity } = closure;
  const steps = cyclicSteps(group, [...unity.values()], place, ordering, random);
  const guard = 20 + Math.ceil(towerBound(place, steps).bits * Math.log10(2));
  const C = complexField(effort * (CHECKED_DIGITS + guard));
  const constants: ReadonlyMap<string, Complex> = embedding.constants(C.precision);
  const formulas = new Formulas(C, constants);
  const kummer = new KummerTower(closure, steps, formulas);
  const [offset, [{ den: scale }]] = back.map((c) => coordinatesOf(field, c));
  const unshift = scaled(formulas.element(offset), scale);
  const printed = printTower(
    closure.roots.map((point) => scaled(formulas.sum([kummer.root(point), unshift]), 1n, scale)),
  );
  const lines = [
    ...printed.radicals.map((line) => `${line.name} = ${line.formula}`),
    ...printed.roots,
  ];
  return { C, constants, printed, length: lines.join().length };
}

/** Why an unsolvable group gives no formula. */
export function reasonFor({ name, group }: Shown): string {
  const [order, degree, transitive] = [group.order(), group.degree, group.isTransitive()];
  const whole = `its Galois group ${name}, of order ${order}, is not solvable`;
  if (transitive && name === `A${degree}`) return `${whole}: it is simple, and not abelian`;
  if (transitive && name === `S${degree}`) {
    return `${whole}: its derived series stops at A${degree}, which is simple and not abelian`;
  }
  const last = derivedSeries(group).at(-1) ?? group;
  if (last.order() === order) return `${whole}: it is its own derived subgroup`;
  return `${whole}: its derived series stops at ${describeGroup(last)}, of order ${last.order()}`;
}
