import { type Field, multivariateRing, type Rational, rationals } from "@galoisjs/polys";
import { overCommonDenominator } from "@galoisjs/polys/univariate";
import type { Relation } from "./relations.js";

/** The relations as text: over Q with coprime integer coefficients, and elsewhere monic. */
export function formatIdeal<K>(field: Field<K>, relations: readonly Relation<K>[]): string[] {
  if ((field as Field<unknown>) !== rationals) return format(field, relations);
  return format(rationals, (relations as readonly Relation<Rational>[]).map(integral));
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
