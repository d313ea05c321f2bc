import { PermGroup } from "@galoisjs/perm-groups";
import {
  type Field,
  InputError,
  multivariateRing,
  type Rational,
  rationals,
} from "@galoisjs/polys";
import { checkDigits, formatComplex } from "@galoisjs/polys/complex";
import { checkOptions, overCommonDenominator, withControl } from "@galoisjs/polys/internal";
import { type PolynomialInput, readEquation } from "../fields/index.js";
import { fixedPolynomial } from "../fixed-fields/fixed-field.js";
import type { FieldOptions } from "../galois-group.js";
import { OPTIONS_OF } from "../options.js";
import { checkedDegree, type DegreeLimit, degreeLimit } from "./limit.js";
import { matchedRoots } from "./match-roots.js";
import { generatorsOf, integerPolynomial, numberedRoots } from "./numbered-roots.js";
import { type Relation, relationsAmongRoots } from "./relations.js";

export interface SplittingFieldOptions extends FieldOptions, DegreeLimit {
  /** Also give one polynomial that defines the field. */
  readonly definingPolynomial?: boolean;
  /** Also give complex values of x1 .. xn, to this many digits. Over Q only. */
  readonly digits?: number;
}

export interface SplittingField {
  readonly degree: number;
  /** Relation k is the minimal polynomial of the root xk over the field of x1 .. x(k-1). */
  readonly ideal: readonly string[];
  /** The Galois group, as `galoisGroup` shows it. Point k is the root xk. */
  readonly generators: readonly string[];
  readonly definingPolynomial?: string;
  /** A zero of the ideal, proved to be one: so the generators permute these very numbers. */
  readonly values?: readonly string[];
}

/** The field of all the roots, as the triangular ideal of the relations among them. */
export function splittingField(
  polynomial: PolynomialInput,
  options: SplittingFieldOptions = {},
): SplittingField {
  checkOptions("splittingField", options, OPTIONS_OF.splittingField, arguments);
  const { definingPolynomial, digits } = options;
  const limit = degreeLimit(options, definingPolynomial ? "polynomial" : "ideal");
  if (digits !== undefined) checkDigits(digits);
  return withControl(options, () => {
    const equation = readEquation(polynomial, options.field);
    const { base } = equation;
    const f = integerPolynomial(equation);
    if (digits !== undefined && !f) throw new InputError("complex values are given over Q only");
    const labelled = numberedRoots(equation, options);
    const { group } = labelled;
    const degree = checkedDegree("the splitting field", group.order(), limit);
    const relations = relationsAmongRoots(equation, labelled);
    const overQ = relations as Relation<Rational>[];
    const trivial = new PermGroup(group.degree, []);
    return {
      degree,
      ideal: f ? format(rationals, overQ.map(integral)) : format(base.field, relations),
      generators: generatorsOf(group),
      ...(definingPolynomial && {
        definingPolynomial: fixedPolynomial(equation, group, labelled.roots(), trivial),
      }),
      ...(f &&
        digits !== undefined && { values: matchedRoots(f, overQ, digits).map(formatComplex) }),
    };
  });
}

function integral(relation: Relation<Rational>): Relation<Rational> {
  const { numerators } = overCommonDenominator(relation.map((term) => term.coefficient));
  return relation.map(({ exponents }, i) => ({
    coefficient: rationals.fromInteger(numerators[i]),
    exponents,
  }));
}

function format<K>(field: Field<K>, relations: readonly Relation<K>[]): string[] {
  const names = relations.map((_, k) => `x${k + 1}`).reverse();
  const ring = multivariateRing(field, names, { order: "lex" });
  return relations.map((relation) =>
    ring.format(
      ring.fromTerms(relation.map((term) => ({ ...term, exponents: term.exponents.toReversed() }))),
    ),
  );
}
