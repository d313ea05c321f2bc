import { bivariatePrimitivePart } from "../../bivariate/arithmetic.js";
import { isFiniteField } from "../../bivariate/places.js";
import { withinCapacity } from "../../control/capacity.js";
import { checkRing } from "../../control/checks.js";
import { InputError } from "../../errors.js";
import { zFactorSquarefree } from "../../factor/over-z.js";
import { factorSquarefreeOverFinite } from "../../finite-fields/cantor-zassenhaus.js";
import {
  checkedElements,
  type PolynomialOrList,
  type PolynomialValue,
} from "../../rationals/arguments.js";
import {
  clearDenominators,
  type Rational,
  rational,
  rationals,
} from "../../rationals/rationals.js";
import { ringPower } from "../../rings/power.js";
import type { Field } from "../../rings/ring.js";
import { formatPolynomialOver } from "../../text/format.js";
import { polyDivideMonic, polyGcd, polyMonic } from "../../univariate/euclid.js";
import { type Poly, polyDerivative, polyTrim } from "../../univariate/polynomial-ring.js";
import type { AlgebraicNumber, NumberField } from "../algebraic-number.js";
import {
  type FunctionField,
  overCommonPolynomial,
  type RationalFunction,
} from "../function-field.js";
import { factorBivariateBySeries } from "./bivariate-by-series.js";
import { factorBivariateOverQ } from "./bivariate-over-q.js";
import { factorSquarefreeOverNumberField } from "./over-number-field.js";

export interface Factorisation<T> {
  /** The leading coefficient. */
  readonly unit: T;
  /** Monic and irreducible, by ascending degree. */
  readonly factors: { readonly factor: Poly<T>; readonly multiplicity: number }[];
}

function kindOf(field: Field<unknown>): unknown {
  return field === rationals ? "rationals" : "kind" in field && field.kind;
}

function factorOverFunctionField<T>(
  field: FunctionField<T>,
  f: Poly<RationalFunction<T>>,
): Poly<RationalFunction<T>>[] {
  const { constants } = field;
  const whole = bivariatePrimitivePart(constants, overCommonPolynomial(constants, f).numerators);
  const factors =
    kindOf(constants) === "rationals"
      ? (factorBivariateOverQ(whole as Poly<Poly<Rational>>) as (typeof whole)[])
      : factorBivariateBySeries(constants, whole, factorSeparable);
  return factors.map((g) => g.map((c) => field.element(c, g[g.length - 1])));
}

/** Picks the algorithm for a monic f without repeated roots. The kind of field fixes the type T. */
function factorSeparable<T>(field: Field<T>, f: Poly<T>, lead?: T): Poly<T>[] {
  if (f.length <= 2) return f.length === 2 ? [f] : [];
  if (isFiniteField(field)) return factorSquarefreeOverFinite(field, f);
  const known: Field<unknown> = field;
  switch (kindOf(field)) {
    case "rationals": {
      const factors = zFactorSquarefree(clearDenominators(f as Poly<Rational>));
      return factors.map((g) => g.map((c) => rational(c, g[g.length - 1]) as T));
    }
    case "number-field":
      return factorSquarefreeOverNumberField(
        known as NumberField,
        f as Poly<AlgebraicNumber>,
        lead as AlgebraicNumber | undefined,
      ) as Poly<T>[];
    default:
      return factorOverFunctionField(
        known as FunctionField,
        f as Poly<RationalFunction<unknown>>,
      ) as Poly<T>[];
  }
}

/** g with g^p = f(x^p), if the coefficients of f are p-th powers. */
function rootOfCoefficients<T>(field: Field<T>, f: Poly<T>): Poly<T> | null {
  if (isFiniteField(field))
    return f.map((c) => ringPower(field, c, field.order / field.characteristic));
  const { constants } = field as Field<unknown> as FunctionField;
  const root = (h: Poly<unknown>): Poly<unknown> | null =>
    polyDerivative(constants, h).length > 0
      ? null
      : rootOfCoefficients(constants, deflate(constants, h));
  const roots = (f as Poly<RationalFunction<unknown>>).map(({ num, den }) => ({
    num: root(num),
    den: root(den),
  }));
  return roots.every(({ num, den }) => num && den) ? (roots as T[]) : null;
}

/** h with h(x^p) = f. */
function deflate<T>(field: Field<T>, f: Poly<T>): Poly<T> {
  return f.filter((_, i) => BigInt(i) % field.characteristic === 0n);
}

/** `lead` is the leading coefficient that f was divided by. */
function factorMonic<T>(field: Field<T>, f: Poly<T>, lead?: T): Factorisation<T>["factors"] {
  // f / gcd(f, f') holds each separable factor whose multiplicity is not a multiple of p.
  let rest = polyGcd(field, f, polyDerivative(field, f));
  const factors = factorSeparable(field, polyDivideMonic(field, f, rest).quotient, lead).map(
    (factor) => {
      for (let multiplicity = 1; ; multiplicity++) {
        const { quotient, remainder } = polyDivideMonic(field, rest, factor);
        if (remainder.length > 0) return { factor, multiplicity };
        rest = quotient;
      }
    },
  );
  if (rest.length === 1) return factors;
  // The rest is h(x^p). For an irreducible g, g(x^p) is a p-th power or is irreducible.
  const p = Number(field.characteristic);
  for (const { factor, multiplicity } of factorMonic(field, deflate(field, rest))) {
    const root = rootOfCoefficients(field, factor);
    const spread = factor.flatMap((c, i) => [
      ...new Array<T>(i > 0 ? p - 1 : 0).fill(field.zero),
      c,
    ]);
    factors.push(
      root ? { factor: root, multiplicity: multiplicity * p } : { factor: spread, multiplicity },
    );
  }
  return factors;
}

function canFactorOver(field: Field<unknown>): boolean {
  const kind = kindOf(field);
  if (kind !== "function-field")
    return kind === "rationals" || kind === "finite" || kind === "number-field";
  const { constants } = field as FunctionField;
  return kindOf(constants) !== "function-field" && canFactorOver(constants);
}

/** Factors a non-zero polynomial over Q, a finite field, a number field, or K(t) for one of those. */
export function factorOver<T>(
  polynomial: PolynomialOrList<T>,
  field: Field<T> = (polynomial as PolynomialValue<T>)?.ring as Field<T>,
): Factorisation<T> {
  checkRing(field, "inv");
  if (!canFactorOver(field)) {
    throw new InputError(
      "factoring needs Q, a finite field, a number field, or K(t) for one of those",
    );
  }
  const f = polyTrim(field, checkedElements(field, polynomial));
  if (f.length === 0) throw new InputError("the zero polynomial has no factorisation");
  const keyed = withinCapacity(() => factorMonic(field, polyMonic(field, f), f.at(-1))).map(
    (entry) => ({
      entry,
      text: formatPolynomialOver(entry.factor, field),
    }),
  );
  keyed.sort(
    (a, b) =>
      a.entry.factor.length - b.entry.factor.length ||
      a.text.length - b.text.length ||
      (a.text < b.text ? -1 : 1),
  );
  return { unit: f[f.length - 1], factors: keyed.map(({ entry }) => entry) };
}
