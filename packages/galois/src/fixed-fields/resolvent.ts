import { buildProgram } from "@galoisjs/invariants/internal";
import { identity, multiply, type Perm, symmetricGroup } from "@galoisjs/perm-groups";
import {
  formatPolynomial,
  InputError,
  multivariateRing,
  type Rational,
  rational,
  rationals,
} from "@galoisjs/polys";
import {
  checkOptions,
  checkpoint,
  overCommonDenominator,
  type Program,
  withControl,
  zSquarefreePart,
} from "@galoisjs/polys/internal";
import { choosePlace } from "../cycle-types/choose-place.js";
import { Survey } from "../cycle-types/survey.js";
import type { Place } from "../fields/base-field.js";
import { type PolynomialInput, readEquation } from "../fields/index.js";
import { sizeOfCoefficients, sizeOfProgram } from "../fields/size.js";
import { type FieldOptions, seedOf } from "../galois-group.js";
import { OPTIONS_OF } from "../options.js";
import { exactValue } from "../roots/block-field.js";
import { fromRoots } from "../roots/polynomials.js";
import { type DegreeLimit, degreeLimit, tooLarge } from "../splitting/limit.js";
import { numberedRoots } from "../splitting/numbered-roots.js";
import type { RelationTerm } from "../splitting/relations.js";

export interface ResolventOptions extends FieldOptions, DegreeLimit {
  /** Only Q. */
  readonly field?: string;
  /** Take the images of the invariant under the Galois group, as `galoisGroup` shows it, not Sn. */
  readonly relative?: boolean;
}

export interface Resolvent {
  readonly degree: number;
  /** Monic, over Q. */
  readonly polynomial: string;
  readonly squarefree: boolean;
}

type Terms = readonly RelationTerm<Rational>[];

/**
 * The product of x - F(roots), over the distinct images F of a polynomial in x1 .. xn under Sn,
 * where n is the number of distinct roots.
 */
export function resolvent(
  polynomial: PolynomialInput,
  invariant: string,
  options: ResolventOptions = {},
): Resolvent {
  checkOptions("resolvent", options, OPTIONS_OF.resolvent);
  const limit = degreeLimit(options, "polynomial");
  if (typeof invariant !== "string") throw new InputError("the invariant is text in x1 .. xn");
  return withControl(options, () => {
    const equation = readEquation(polynomial, "Q");
    const n = equation.degree;
    const terms = readInvariant(invariant, n);
    const labelled = options.relative ? numberedRoots(equation, options) : undefined;
    const images = distinctImages(
      terms,
      n,
      (labelled?.group ?? symmetricGroup(n)).generators,
      limit,
    );
    const roots = labelled?.roots() ?? {
      place: choosePlace(new Survey(equation, seedOf(options)), false).open(),
      ordering: identity(n),
    };
    const place = roots.place as Place<Rational>;
    const { program, denominator } = onModel(terms, place);
    const bound = sizeOfCoefficients(sizeOfProgram(program, place.rootSize), images.length);
    const approximation = place.approximate(bound);
    const numberings = images.map((s) => multiply(s, roots.ordering));
    const values = approximation.run(program, approximation.roots, numberings);
    const scaled = fromRoots(approximation, values).map(
      (c) => exactValue(approximation, c, bound).num,
    );
    const degree = images.length;
    return {
      degree,
      polynomial: formatPolynomial(
        scaled.map((c, i) => {
          checkpoint();
          return rational(c, denominator ** BigInt(degree - i));
        }),
      ),
      squarefree: zSquarefreePart(scaled).length > degree,
    };
  });
}

function readInvariant(text: string, n: number): Terms {
  const ring = multivariateRing(rationals, n);
  try {
    return ring.terms(ring.parse(text));
  } catch (error) {
    if (error instanceof InputError) error.message = `in the invariant: ${error.message}`;
    throw error;
  }
}

/** One permutation for each image of the polynomial under the group. */
function distinctImages(
  terms: Terms,
  n: number,
  generators: readonly Perm[],
  limit: number,
): Perm[] {
  const coefficients = terms.map((term) => rationals.format(term.coefficient));
  const keyOf = (s: Perm): string => {
    const monomials = terms.map(({ exponents }, t) => {
      const powers = exponents.flatMap((e, i) => (e > 0 ? `${s[i]}^${e}` : []));
      return `${coefficients[t]} ${powers.sort()}`;
    });
    return monomials.sort().join("+");
  };
  const images = new Map([[keyOf(identity(n)), identity(n) as Perm]]);
  for (const s of images.values()) {
    checkpoint();
    for (const g of generators) {
      const image = multiply(s, g);
      const key = keyOf(image);
      if (!images.has(key)) images.set(key, image);
    }
    if (images.size > limit)
      throw tooLarge(`the resolvent has degree ${images.size} or more`, limit);
  }
  return [...images.values()];
}

/** The invariant at the user's roots, as a program on the model's roots over a denominator. */
function onModel(terms: Terms, place: Place<Rational>): { program: Program; denominator: bigint } {
  const [shift, scale] = place.model.map((c) => c.num);
  const scaled = terms.map(({ coefficient: { num, den }, exponents }) =>
    rational(num, den * scale ** BigInt(exponents.reduce((a, b) => a + b))),
  );
  const { numerators, denominator } = overCommonDenominator(scaled);
  const program = buildProgram((b) => {
    const root = (i: number): number => b.sub(b.variable(i), b.constant(shift));
    const monomials = terms.map(({ exponents }) =>
      b.product(exponents.flatMap((e, i) => (e > 0 ? b.power(root(i), e) : []))),
    );
    return b.sum(monomials.map((monomial, t) => b.mul(b.constant(numerators[t]), monomial)));
  });
  return { program, denominator };
}
