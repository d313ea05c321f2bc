import { type BlockSystem, blockSystems } from "@galoisjs/perm-groups";
import { InputError, type Poly, polynomialRing } from "@galoisjs/polys";
import { withControl } from "@galoisjs/polys/internal";
import type { Equation, Place } from "./fields/base-field.js";
import { type PolynomialInput, readEquation } from "./fields/index.js";
import { type FieldOptions, seedOf } from "./galois-group.js";
import { labelledRoots } from "./labelled-roots.js";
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
    return [bottom, ...properSubfields(equation, seedOf(options)), top];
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
  const ring = polynomialRing(base.field);
  const embedding = generator.reduceRight<Poly<K>>(
    (value, c) => ring.add(ring.mul(value, place.model), base.field.isZero(c) ? [] : [c]),
    [],
  );
  return {
    degree: blocks.length,
    polynomial: base.format(minimal),
    embedding: base.format(embedding),
  };
}
