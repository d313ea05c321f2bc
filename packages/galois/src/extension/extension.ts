import {
  fewGenerators,
  formatPerm,
  type Perm,
  PermGroup,
  setStabiliser,
  smallGroupId,
} from "@galoisjs/perm-groups";
import {
  type ControlOptions,
  checkOptions,
  hasControls,
  InputError,
  once,
  type Poly,
  Polynomial,
  polynomial,
  withControl,
} from "@galoisjs/polys";
import { checkDigits, formatComplex } from "@galoisjs/polys/complex";
import { polyDerivative, polyGcd } from "@galoisjs/polys/univariate";
import type { Certificate } from "../certificate/format.js";
import { RootElement } from "../elements/element.js";
import { Expressions } from "../elements/expression.js";
import { checkedDegree, degreeLimit } from "../elements/limit.js";
import { generatorTexts } from "../elements/numbered-roots.js";
import { readInvariant } from "../elements/resolvent.js";
import {
  type FieldInvariants,
  type InvariantOptions,
  invariantsOfField,
} from "../field-invariants/invariants.js";
import {
  compositaOf,
  type FieldCompositum,
  type FieldIsomorphism,
  isomorphismOf,
} from "../field-invariants/pairs.js";
import { type PolynomialInput, readEquation } from "../fields/index.js";
import { fieldFixedBy } from "../fixed-fields/fixed-field.js";
import { latticeOf } from "../fixed-fields/lattice.js";
import { reducedSubfields } from "../fixed-fields/reduced.js";
import { siblingSubgroups } from "../fixed-fields/siblings.js";
import { checkIrreducible, subfieldsOf } from "../fixed-fields/subfields.js";
import { subgroupsMeant } from "../fixed-fields/subgroup.js";
import {
  checkGroupOptions,
  type GaloisGroupOptions,
  type GaloisGroupResult,
  resultOf,
} from "../galois-group.js";
import { withJson } from "../json.js";
import { OPTIONS_OF_QUESTION } from "../options.js";
import type { GroupsAtPlace } from "../primes/at-primes.js";
import { type PrimeInput, readPrime } from "../primes/prime.js";
import { checkedTower, reasonFor } from "../radicals/tower.js";
import { formatIdeal } from "../splitting/ideal.js";
import type { Solution } from "../strategies/strategy.js";
import { Context } from "./context.js";
import type {
  ExtensionFixedField,
  ExtensionLattice,
  ExtensionPrime,
  ExtensionResolvent,
  ExtensionSplittingField,
  ExtensionSubfield,
  IntermediateField,
  NumberedComplexRoot,
  QuestionOptions,
  RadicalSolution,
} from "./results.js";

/** A group, its generators as text or as a list of texts, or a name or a label. */
export type SubgroupInput = PermGroup | string | readonly string[];

/**
 * The splitting field of a polynomial, with its roots x1 .. xn in one numbering: point k of the
 * group, counted from 1 as in text, is the root xk in every answer. The input is read at once, and
 * the group is found once, when it is first needed.
 *
 * @example
 * ```js
 * import { galoisExtension } from "@galoisjs/galois";
 *
 * const L = galoisExtension("x^4 - 2");
 * const K = L.fixedField("(1,3)(2,4)");
 * console.log(`${K.polynomial}`); // x^4 + 1
 * console.log(galoisExtension(K.polynomial).order); // 4n
 * console.log(`${L.minimalPolynomial("x1/x2")}`); // x^2 + 1
 * ```
 */
export function galoisExtension(
  polynomial: PolynomialInput,
  options: GaloisGroupOptions = {},
): GaloisExtension {
  checkGroupOptions("galoisExtension", options, arguments);
  return new GaloisExtension(contextOf(polynomial, options));
}

export function contextOf(polynomial: PolynomialInput, options: GaloisGroupOptions): Context {
  const equation = withControl(options, () => readEquation(polynomial, options.field));
  // Options may be inherited, and their object may change later.
  const { seed, conditional, certificate, explain, onBounds, deadline, signal, onProgress } =
    options;
  return new Context(equation, {
    seed,
    conditional,
    certificate,
    explain,
    onBounds,
    deadline,
    signal,
    onProgress,
  });
}

/**
 * Made by `galoisExtension`. The controls that it was made with govern its properties, and each
 * question that brings none of its own. Work that was stopped may be asked for again.
 */
export class GaloisExtension {
  /** The name of the base field, as the option `field` takes it. */
  readonly field: string;
  /** The number of distinct roots. */
  readonly degree: number;
  readonly #context: Context;
  readonly #fields = new WeakSet<object>();
  readonly #id = once(() => smallGroupId(this.group));

  /** @internal */
  constructor(context: Context) {
    this.field = context.equation.base.name;
    this.degree = context.equation.degree;
    this.#context = context;
    // To look at an extension does not solve it. As a method, this would keep the class in every bundle.
    Object.defineProperty(this, Symbol.for("nodejs.util.inspect.custom"), {
      value: () =>
        `GaloisExtension(${context.solved ? this : `${context.equation.text} over ${this.field}`})`,
    });
    Object.freeze(this);
  }

  /** As it was read, with any repeated factors. */
  get polynomial(): Polynomial<unknown> {
    const { text, base } = this.#context.equation;
    const { coefficients, variable } = polynomial(text, base.field);
    return this.#context.polynomial(coefficients, variable);
  }

  /** The Galois group, on the roots. */
  get group(): PermGroup {
    return this.#solution.group;
  }

  /** The order of the group, which is the degree of the splitting field. */
  get order(): bigint {
    return this.group.order();
  }

  /** Such as "8T18"; null if the group is intransitive or past the catalogue. */
  get label(): string | null {
    return this.#solution.label;
  }

  /** The SmallGroup number, such as "16.8"; null if the order is past 255. */
  get id(): string | null {
    return this.#id();
  }

  get name(): string {
    return this.#solution.name;
  }

  get proof(): "proved" | "conditional" {
    return this.#solution.unproved.length > 0 ? "conditional" : "proved";
  }

  /** What `galoisGroup` returns. */
  result(options: ControlOptions = {}): GaloisGroupResult {
    return this.#ask("result", options, (context) => resultOf(context.solution(), context.options));
  }

  /** For `verifyCertificate`. */
  certificate(options: ControlOptions = {}): Certificate {
    return this.#ask("certificate", options, (context) => context.solution().certificate());
  }

  /** Why this is the group, a paragraph to a step. */
  explain(options: ControlOptions = {}): string[] {
    return this.#ask("explain", options, (context) => [...context.solution().explain()]);
  }

  /**
   * The field that a subgroup fixes. A label or a name means a conjugate that lies in the group, or
   * else an isomorphic subgroup. If several classes fit, the field is that of the first of `classes`.
   */
  fixedField(subgroup: SubgroupInput, options: QuestionOptions = {}): ExtensionFixedField {
    return this.#ask("fixedField", options, (context) => {
      const limit = degreeLimit(options, "polynomial");
      const isList = Array.isArray(subgroup) && subgroup.every((g) => typeof g === "string");
      const given = isList ? subgroup.join(", ") || "()" : subgroup;
      if (typeof given !== "string" && !(given instanceof PermGroup)) {
        throw new InputError("a subgroup is text, or a PermGroup");
      }
      const numbered = context.numbered();
      const checked = (index: bigint): number => checkedDegree("the fixed field", index, limit);
      const meant = subgroupsMeant(numbered.group, given, checked);
      const [H] = meant;
      checked(numbered.group.order() / H.order());
      return this.#fixedField(H, meant.length > 1 ? { classes: meant.map(generatorTexts) } : {});
    });
  }

  /** The subgroup that fixes the value of an expression in the roots, or all of a field. */
  stabiliser(element: string | IntermediateField, options: QuestionOptions = {}): PermGroup {
    return this.#ask("stabiliser", options, (context) => {
      if (typeof element !== "object" || !(element?.polynomial instanceof Polynomial)) {
        return this.#element(element, options).stabiliser();
      }
      if (this.#fields.has(element)) return element.subgroup;
      const generator = this.#element(element.generator, options);
      const minimal = context.polynomial(generator.minimalPolynomial());
      if (`${minimal}` === `${element.polynomial.monic()}`) return generator.stabiliser();
      throw new InputError(
        "the field is of another extension: here its generator is not a root of its polynomial",
      );
    });
  }

  /** Of an expression in the roots, which may divide. It is monic, over the base field. */
  minimalPolynomial(expression: string, options: QuestionOptions = {}): Polynomial<unknown> {
    return this.#ask("minimalPolynomial", options, (context) =>
      context.polynomial(this.#element(expression, options).minimalPolynomial()),
    );
  }

  /**
   * The product of x - F(roots), over the distinct images F of a polynomial in x1 .. xn under Sn
   * or, if `relative`, under the Galois group.
   */
  resolvent(
    invariant: string,
    options: QuestionOptions & { readonly relative?: boolean } = {},
  ): ExtensionResolvent {
    return this.#ask("resolvent", options, (context) => {
      const limit = degreeLimit(options, "polynomial");
      if (typeof invariant !== "string") throw new InputError("the invariant is text in x1 .. xn");
      const { field } = context.equation.base;
      const F = readInvariant(field, invariant, this.degree);
      const numbered = options.relative ? context.numbered() : context.unnumbered();
      const f = new RootElement(numbered, F, limit).resolvent();
      const squarefree = polyGcd(field, f, polyDerivative(field, f)).length === 1;
      return frozen({ degree: f.length - 1, polynomial: context.polynomial(f), squarefree });
    });
  }

  /** The Galois correspondence: every subgroup, or with `classes` one of each class, and its field. */
  lattice(options: QuestionOptions & { readonly classes?: boolean } = {}): ExtensionLattice {
    return this.#ask("lattice", options, (context) => {
      const limit = degreeLimit(options, "lattice");
      const nodes = latticeOf(context.numbered(), Boolean(options.classes), limit);
      const fields = nodes.map(
        ({ polynomial, subgroup, generator, name, conjugates, contains }, i) => {
          const shown = {
            id: i + 1,
            degree: polynomial.length - 1,
            polynomial: context.polynomial(polynomial),
            order: subgroup.order(),
            name,
            generators: generatorTexts(subgroup),
            conjugates,
            contains,
          };
          return this.#field(shown, () => subgroup, generator);
        },
      );
      return frozen({ fields });
    });
  }

  /**
   * The fields between the base and the field of x1, for an irreducible polynomial. Over Q their
   * polynomials are made small, unless `reduce` is false.
   */
  subfields(
    options: ControlOptions & { readonly reduce?: boolean } = {},
  ): readonly ExtensionSubfield[] {
    return this.#ask("subfields", options, (context) => {
      const R = new Expressions(context.equation.base.field);
      const found = subfieldsOf(context.equation, context.numbered);
      const listed = options.reduce === false ? found : reducedSubfields(context.equation, found);
      const fields = listed.map(({ polynomial, embedding, block }) =>
        this.#field(
          {
            degree: polynomial.length - 1,
            polynomial: context.polynomial(polynomial),
            embedding: context.polynomial(embedding),
          },
          () => setStabiliser(this.group, block()),
          () => R.format(R.evaluate(embedding, R.atom(0))),
        ),
      );
      return Object.freeze(fields);
    });
  }

  /** The invariants of the field of x1, for an irreducible polynomial over Q. */
  fieldInvariants(options: InvariantOptions = {}): FieldInvariants<Polynomial<unknown>> {
    return this.#ask("fieldInvariants", options, (context) => {
      const { compute, primes, hints, factorSeconds } = options;
      const { deadline } = hasControls(options) ? options : context.options;
      const asked = { compute, primes, hints, factorSeconds, deadline };
      return frozen(invariantsOfField(context, asked, (f) => context.polynomial(f)));
    });
  }

  /** Whether the field of x1 is that of another polynomial over Q, and its embeddings in that. */
  isomorphic(
    other: PolynomialInput,
    options: ControlOptions = {},
  ): FieldIsomorphism<Polynomial<unknown>> {
    return this.#ask("isomorphic", options, (context) => {
      const pair = [context.equation, readEquation(other, undefined)];
      return frozen(isomorphismOf(pair, (f) => context.polynomial(f)));
    });
  }

  /** Each field that x1 generates with a root of another polynomial over Q. */
  composita(
    other: PolynomialInput,
    options: ControlOptions = {},
  ): readonly FieldCompositum<Polynomial<unknown>>[] {
    return this.#ask("composita", options, (context) => {
      const pair = [context.equation, readEquation(other, undefined)];
      const fields = compositaOf(pair, (f) => context.polynomial(f));
      return Object.freeze(
        fields.map((M) => frozen({ ...M, intersection: frozen(M.intersection) })),
      );
    });
  }

  /**
   * The fields of a `degree`, by default that of x1, that have this extension as their Galois closure.
   * There is one of each isomorphism class, but for the class of the field of x1.
   */
  siblingFields(
    options: QuestionOptions & { readonly degree?: number } = {},
  ): readonly IntermediateField[] {
    return this.#ask("siblingFields", options, (context) => {
      const degree = options.degree ?? this.degree;
      if (!Number.isSafeInteger(degree) || degree < 1)
        throw new InputError(`the degree of a sibling is a positive integer, not ${degree}`);
      checkedDegree("a sibling", BigInt(degree), degreeLimit(options, "polynomial"));
      checkIrreducible(context.equation);
      const subgroups = siblingSubgroups(context.numbered().group, degree);
      return Object.freeze(subgroups.map((H) => this.#fixedField(H, {})));
    });
  }

  /** The triangular ideal of the relations among the roots; on request, one polynomial and a zero. */
  splittingField(
    options: QuestionOptions & {
      readonly definingPolynomial?: boolean;
      readonly digits?: number;
    } = {},
  ): ExtensionSplittingField {
    return this.#ask("splittingField", options, (context) => {
      const { definingPolynomial, digits } = options;
      const limit = degreeLimit(options, definingPolynomial ? "polynomial" : "ideal");
      if (digits !== undefined) checkDigits(digits);
      if (digits !== undefined) context.embedding("complex values");
      const numbered = context.numbered();
      const whole = (): Poly<unknown> =>
        fieldFixedBy(numbered, new PermGroup(this.degree, [])).polynomial;
      return frozen({
        degree: checkedDegree("the splitting field", numbered.group.order(), limit),
        ideal: formatIdeal(context.equation.base.field, context.relations()),
        generators: generatorTexts(numbered.group),
        ...(definingPolynomial && { definingPolynomial: context.polynomial(whole()) }),
        ...(digits && { values: context.complex(limit)(digits).map(formatComplex) }),
      });
    });
  }

  /** Formulas for x1 .. xn, over Q or a number field. The group must be solvable. */
  radicals(options: QuestionOptions & { readonly digits?: number } = {}): RadicalSolution {
    return this.#ask("radicals", options, (context) => {
      const limit = degreeLimit(options, "radicals");
      const { digits } = options;
      if (digits !== undefined) checkDigits(digits);
      const embedding = context.embedding("radicals");
      const numbered = context.numbered();
      const solution = context.solution();
      const { solvable, name, group } = solution;
      if (!solvable)
        throw new InputError(`the polynomial has no roots in radicals: ${reasonFor(solution)}`);
      return frozen({
        solvable,
        group: name,
        order: group.order(),
        ...checkedTower(numbered, embedding, context.complex(limit), limit, digits),
      });
    });
  }

  /** Root i is point i of the group. There are 20 `digits` by default. Over Q or a number field. */
  complexRoots(
    options: QuestionOptions & { readonly digits?: number } = {},
  ): readonly NumberedComplexRoot[] {
    return this.#ask("complexRoots", options, (context) => {
      const { digits = 20 } = options;
      checkDigits(digits);
      const roots = context.complex(degreeLimit(options, "ideal"))(digits);
      return Object.freeze(
        roots.map(({ re, im, error, real }) => {
          // A Decimal has arrays inside, and the extension keeps its own.
          const [x, y, bound] = [re, im, error].map((part) => part.neg().neg());
          return Object.freeze({ re: x, im: y, error: bound, real });
        }),
      );
    });
  }

  /**
   * The decomposition and inertia groups of one prime of the splitting field above p, or above `"inf"`.
   * Those of the others are their conjugates. Over Q.
   */
  prime(prime: PrimeInput, options: ControlOptions = {}): ExtensionPrime {
    return this.#ask("prime", options, (context) => {
      const { decomposition, inertia, frobenius, primes } = groupsAt(context, prime);
      const result = {
        primes: Object.freeze(primes.map((each) => Object.freeze(each))),
        decomposition: fewGenerators(decomposition),
        inertia: fewGenerators(inertia),
        frobenius: Object.freeze([...frobenius()]),
      };
      const json = (H: PermGroup): object => ({
        order: `${H.order()}`,
        generators: generatorTexts(H),
      });
      return Object.freeze(
        withJson(result, () => ({
          primes,
          decomposition: json(result.decomposition),
          inertia: json(result.inertia),
          frobenius: formatPerm(result.frobenius),
        })),
      );
    });
  }

  /** An element of the class of Frobenius at an unramified prime; at `"inf"`, complex conjugation. Over Q. */
  frobenius(prime: PrimeInput, options: ControlOptions = {}): Perm {
    return this.#ask("frobenius", options, (context) => {
      const { frobenius, primes } = groupsAt(context, prime);
      if (prime !== "inf" && primes.some(({ e }) => e > 1))
        throw new InputError(
          `${prime} is ramified, so Frobenius is only a coset: prime() gives it`,
        );
      return [...frobenius()];
    });
  }

  /** The JSON of `result()`. */
  toJSON(): unknown {
    return JSON.parse(JSON.stringify(this.result()));
  }

  toString(): string {
    const { label, name, order } = this;
    const group = label ? `${name} (${label})` : name;
    const doubt = this.proof === "proved" ? "" : ", not proved";
    return `the splitting field of ${this.#context.equation.text} over ${this.field}: group ${group} of order ${order}${doubt}`;
  }

  get #solution(): Solution {
    const context = this.#context;
    return context.solved ?? withControl(context.options, () => context.solution());
  }

  #ask<T>(
    name: keyof typeof OPTIONS_OF_QUESTION,
    options: ControlOptions,
    work: (context: Context) => T,
  ): T {
    const context = this.#context;
    checkOptions(name, options, OPTIONS_OF_QUESTION[name]);
    return withControl(hasControls(options) ? options : context.options, () => work(context));
  }

  #fixedField<T extends object>(H: PermGroup, more: T): IntermediateField & T {
    const context = this.#context;
    const { polynomial, generator } = fieldFixedBy(context.numbered(), H);
    const shown = {
      degree: polynomial.length - 1,
      polynomial: context.polynomial(polynomial),
      ...more,
    };
    return this.#field(shown, () => H, generator, { subgroup: generatorTexts(H) });
  }

  #element(text: unknown, options: QuestionOptions): RootElement<unknown> {
    const limit = degreeLimit(options, "polynomial");
    if (typeof text !== "string") throw new InputError("an element is text in the roots x1 .. xn");
    return RootElement.read(this.#context.equation, this.#context.numbered, text, limit);
  }

  /** `shown` and `printed` make the JSON. The rest is worked out only when it is read. */
  #field<T extends object>(
    shown: T,
    subgroup: () => PermGroup,
    generator: () => string,
    printed: object = {},
  ): T & Pick<IntermediateField, "subgroup" | "generator"> {
    const json = frozen({ ...shown, ...printed });
    const [group, text] = [once(subgroup), once(generator)];
    const field = {
      ...shown,
      get subgroup() {
        return group();
      },
      get generator() {
        return text();
      },
    };
    this.#fields.add(field);
    return Object.freeze(withJson(field, () => JSON.parse(JSON.stringify(json))));
  }
}

function groupsAt(context: Context, prime: PrimeInput): GroupsAtPlace {
  if (prime === "inf")
    return context
      .atPrimes()
      .atInfinity((digits) => context.complex(degreeLimit({}, "ideal"))(digits));
  const p = readPrime(prime);
  return context.atPrimes().at(p);
}

/** A result with its JSON, frozen with the lists and the records that it holds. */
function frozen<T extends object>(result: T): T {
  for (const list of Object.values(result).filter(Array.isArray)) {
    Object.freeze(list).forEach(Object.freeze);
  }
  return Object.freeze(withJson(result));
}
