import { type BlockSystem, blockSystems } from "@galoisjs/perm-groups";
import { type FiniteField, InputError, type Poly, Random } from "@galoisjs/polys";
import {
  checkOptions,
  checkpoint,
  finiteExtension,
  polyCompose,
  polyMul,
  ringPower,
  withControl,
} from "@galoisjs/polys/internal";
import { properDivisors } from "./cycle-types/criteria.js";
import type { Equation, Place } from "./fields/base-field.js";
import { type PolynomialInput, readEquation } from "./fields/index.js";
import { type FieldOptions, seedOf } from "./galois-group.js";
import { labelledRoots } from "./labelled-roots.js";
import { OPTIONS_OF } from "./options.js";
import { blockField } from "./roots/block-field.js";
import type { Ordering } from "./roots/ordering.js";

export interface Subfield {
  readonly degree: number;
  /** The minimal polynomial of a generator. */
  readonly polynomial: string;
  /** That generator, as a polynomial in a root of the input. */
  readonly embedding: string;
}

/**
 * The fields between the base and the field of one root of an irreducible polynomial, both
 * included, by increasing degree. They are the block systems of the Galois group.
 */
export function subfields(polynomial: PolynomialInput, options: FieldOptions = {}): Subfield[] {
  checkOptions("subfields", options, OPTIONS_OF.subfields, arguments);
  return withControl(options, () => {
    const equation = readEquation(polynomial, options.field);
    if (equation.factors().length > 1) {
      const [{ text }] = equation.factors();
      throw new InputError(
        `the polynomial is reducible, so it defines no field: ${text} divides it`,
      );
    }
    const { base, degree } = equation;
    const x = base.format([base.field.zero, base.field.one]);
    const bottom = { degree: 1, polynomial: x, embedding: "0" };
    if (degree === 1) return [bottom];
    const top = { degree, polynomial: base.format(equation.coefficients()), embedding: x };
    const proper = base.isFinite
      ? finiteSubfields(equation)
      : properSubfields(equation, seedOf(options));
    return [bottom, ...proper, top];
  });
}

/** Over GF(q) there is one subfield of each degree m, and some trace to it generates it. */
function finiteSubfields(equation: Equation): Subfield[] {
  const { base, degree } = equation;
  const constants = base.field as FiniteField;
  const field = finiteExtension(constants, equation.coefficients(), "x");
  const random = new Random();
  const conjugates = (a: Poly<unknown>): Poly<unknown>[] => {
    const list = [a];
    while (list.length < degree)
      list.push(ringPower(field, list[list.length - 1], constants.order));
    return list;
  };
  return properDivisors(degree).map((m) => {
    for (let a: Poly<unknown> = [constants.zero, constants.one]; ; a = field.random(random)) {
      checkpoint();
      const all = conjugates(a);
      const traces = all
        .slice(0, m)
        .map((_, r) => all.filter((_, i) => i % m === r).reduce(field.add));
      if (traces.some((trace, r) => r > 0 && field.equals(trace, traces[0]))) continue;
      const minimal = traces.reduce<Poly<Poly<unknown>>>(
        (f, root) => polyMul(field, f, [field.neg(root), field.one]),
        [field.one],
      );
      const polynomial = base.format(minimal.map((c) => c[0] ?? constants.zero));
      return { degree: m, polynomial, embedding: base.format(traces[0]) };
    }
  });
}

function properSubfields<K>(equation: Equation<K>, seed: number): Subfield[] {
  const { group, roots } = labelledRoots(equation, seed);
  const systems = group.isPrimitive() ? [] : blockSystems(group);
  if (systems.length === 0) return [];
  const { place, ordering } = roots();
  return systems
    .map((blocks) => subfield(equation, place, ordering, blocks))
    .sort((a, b) => a.degree - b.degree || a.polynomial.length - b.polynomial.length);
}

function subfield<K>(
  { base }: Equation<K>,
  place: Place<K>,
  ordering: Ordering,
  blocks: BlockSystem,
): Subfield {
  const ofRoots = blocks.map((block) => block.map((point) => ordering[point]));
  const { minimal, generator } = blockField(base.field, place, ofRoots);
  const embedding = polyCompose(base.field, generator, place.model);
  return {
    degree: blocks.length,
    polynomial: base.format(minimal),
    embedding: base.format(embedding),
  };
}
