import { identity, symmetricGroup } from "@galoisjs/perm-groups";
import { type Field, InputError, multivariateRing } from "@galoisjs/polys";
import { choosePlace } from "../cycle-types/choose-place.js";
import { Survey } from "../cycle-types/survey.js";
import type { Equation, Place } from "../fields/base-field.js";
import { type Expression, Expressions } from "./expression.js";
import type { NumberedRoots } from "./numbered-roots.js";

/** A polynomial in x1 .. xn, multiplied out: so its images are told apart as polynomials. */
export function readInvariant<K>(field: Field<K>, text: string, n: number): Expression<K> {
  const ring = multivariateRing(field, n);
  try {
    const terms = ring.terms(ring.parse(text)).map(({ coefficient, exponents }) => ({
      coefficient,
      factors: new Map([...exponents.entries()].filter(([, e]) => e > 0)),
    }));
    return new Expressions(field).sum(terms);
  } catch (error) {
    if (error instanceof InputError) error.message = `in the invariant: ${error.message}`;
    throw error;
  }
}

/** The roots under Sn, for which any numbering serves and the Galois group is not needed. */
export function underSymmetricGroup<K>(equation: Equation<K>, seed: number): NumberedRoots<K> {
  const n = equation.degree;
  const open = (): Place<K> => choosePlace(new Survey(equation, seed), false).open() as Place<K>;
  return {
    equation,
    group: symmetricGroup(n),
    roots: () => ({ place: open(), ordering: identity(n) }),
  };
}
