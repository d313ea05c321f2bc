import { blockSystems, identity } from "@galoisjs/perm-groups";
import {
  checkpoint,
  type FiniteField,
  InputError,
  once,
  type Poly,
  Random,
  ringPower,
} from "@galoisjs/polys";
import { finiteExtension } from "@galoisjs/polys/internal";
import { polyMul } from "@galoisjs/polys/univariate";
import { properDivisors } from "../cycle-types/criteria.js";
import { Survey } from "../cycle-types/survey.js";
import type { NumberedRoots } from "../elements/numbered-roots.js";
import type { Equation } from "../fields/base-field.js";
import { RationalPlace } from "../fields/rationals/place.js";
import { blockField } from "../roots/block-field.js";
import { closureOnPairs } from "./closure.js";
import { rationalBlockFields } from "./rational-subfields.js";

/** Most primitive groups show themselves at this many places. */
const PLACES = 30;

export interface StemSubfield<K> {
  readonly polynomial: Poly<K>;
  /** A root of it, as a polynomial in a root of the equation. */
  readonly embedding: Poly<K>;
  /** The points at which the embedding has the same value as at the first. */
  block(): readonly number[];
}

export function checkIrreducible(equation: Equation): void {
  const factors = equation.factors().map(({ text }) => `(${text})`);
  if (factors.length === 1) return;
  throw new InputError(
    `the polynomial is reducible, so it defines no field: its factors are ${factors.join(" * ")}`,
  );
}

/**
 * The fields between the base and the field of one root, both included, by increasing degree. They
 * are the block systems of the Galois group.
 */
export function subfieldsOf<K>(
  equation: Equation<K>,
  solved: () => NumberedRoots<K>,
): StemSubfield<K>[] {
  checkIrreducible(equation);
  const { base, degree } = equation;
  const x = [base.field.zero, base.field.one];
  const bottom = { polynomial: x, embedding: [], block: () => identity(degree) };
  if (degree === 1) return [bottom];
  const proper = base.isFinite ? finiteSubfields(equation) : withoutGroup(equation, solved);
  return [
    bottom,
    ...proper,
    { polynomial: equation.coefficients(), embedding: x, block: () => [0] },
  ];
}

/** The group may be hard. Cycle types, or the orbits on pairs of roots, usually spare it. */
function withoutGroup<K>(equation: Equation<K>, solved: () => NumberedRoots<K>): StemSubfield<K>[] {
  const survey = new Survey(equation, 0, true);
  survey.sample(PLACES, () => survey.blockSizes.length === 0);
  if (survey.blockSizes.length === 0) return [];
  const closure = closureOnPairs(survey) as NumberedRoots<K> | null;
  if (!closure) return properSubfields(solved());
  // The blocks on the points of the group are found only if they are asked for.
  const numbered = once(() => properSubfields(solved()));
  return properSubfields(closure).map((subfield) => ({
    ...subfield,
    block() {
      const text = equation.base.format(subfield.embedding);
      const same = numbered().find(({ embedding }) => equation.base.format(embedding) === text);
      if (!same) throw new Error("a subfield has two generators at two places");
      return same.block();
    },
  }));
}

/** Over GF(q) there is one subfield of each degree m, and some trace to it generates it. */
function finiteSubfields<K>(equation: Equation<K>): StemSubfield<K>[] {
  const { base, degree } = equation;
  const constants = base.field as FiniteField<K>;
  const field = finiteExtension(constants, equation.coefficients(), "x");
  const random = new Random();
  const conjugates = (a: Poly<K>): Poly<K>[] => {
    const list = [a];
    while (list.length < degree)
      list.push(ringPower(field, list[list.length - 1], constants.order));
    return list;
  };
  return properDivisors(degree).map((m) => {
    for (let a: Poly<K> = [constants.zero, constants.one]; ; a = field.random(random)) {
      checkpoint();
      const all = conjugates(a);
      const traces = all
        .slice(0, m)
        .map((_, r) => all.filter((_, i) => i % m === r).reduce(field.add));
      if (traces.some((trace, r) => r > 0 && field.equals(trace, traces[0]))) continue;
      const minimal = traces.reduce<Poly<Poly<K>>>(
        (f, root) => polyMul(field, f, [field.neg(root), field.one]),
        [field.one],
      );
      const polynomial = minimal.map((c) => c[0] ?? constants.zero);
      return {
        polynomial,
        embedding: traces[0],
        block: () => identity(degree / m).map((i) => i * m),
      };
    }
  });
}

function properSubfields<K>({
  equation: { base },
  group,
  roots,
}: NumberedRoots<K>): StemSubfield<K>[] {
  const length = ({ polynomial }: StemSubfield<K>): number => base.format(polynomial).length;
  const fieldOf = once((): ((blocks: number[][]) => { minimal: Poly<K>; generator: Poly<K> }) => {
    const { place } = roots();
    return place instanceof RationalPlace
      ? (rationalBlockFields(place) as never)
      : (blocks) => blockField(base.field, place, blocks);
  });
  return (group.isPrimitive() ? [] : blockSystems(group))
    .map((blocks) => {
      const { ordering } = roots();
      const ofRoots = blocks.map((block) => block.map((point) => ordering[point]));
      const { minimal, generator: embedding } = fieldOf()(ofRoots);
      return {
        polynomial: minimal,
        embedding,
        block: () => blocks.find((b) => b.includes(0)) ?? [],
      };
    })
    .sort((a, b) => a.polynomial.length - b.polynomial.length || length(a) - length(b));
}
