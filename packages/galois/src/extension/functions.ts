// One question each, from text to text. To ask several, keep the extension.
import { checkOptions, InputError, withControl } from "@galoisjs/polys";
import { checkDigits, formatComplex } from "@galoisjs/polys/complex";
import { type DegreeLimit, degreeLimit } from "../elements/limit.js";
import { generatorTexts } from "../elements/numbered-roots.js";
import type { PolynomialInput } from "../fields/index.js";
import type { FieldOptions } from "../galois-group.js";
import { withJson } from "../json.js";
import { OPTIONS_OF } from "../options.js";
import { checkedTower, reasonFor } from "../radicals/tower.js";
import { contextOf, GaloisExtension, type SubgroupInput } from "./extension.js";
import type {
  ExtensionLattice,
  ExtensionLatticeField,
  LatticeField,
  RadicalSolution,
  Resolvent,
  SplittingField,
} from "./results.js";

const extension = (polynomial: PolynomialInput, options: FieldOptions): GaloisExtension =>
  new GaloisExtension(contextOf(polynomial, options));

export interface FixedField {
  readonly degree: number;
  /** Monic, integral and irreducible. A root of it generates the field. */
  readonly polynomial: string;
  /** Generators of the subgroup that was used. */
  readonly subgroup: readonly string[];
  /** If several classes of subgroups fit a name, generators of one from each. The first was used. */
  readonly classes?: readonly (readonly string[])[];
}

/**
 * The part of the splitting field that a subgroup of the Galois group fixes. Generators refer to the
 * group as `galoisGroup` shows it. A label or a name means a conjugate that lies in that group, or
 * else an isomorphic subgroup.
 *
 * @example
 * ```js
 * import { fixedField } from "@galoisjs/galois";
 *
 * console.log(fixedField("x^4 - 2", "(1,3)(2,4)").polynomial); // x^4 + 1
 * ```
 */
export function fixedField(
  polynomial: PolynomialInput,
  subgroup: SubgroupInput,
  options: FieldOptions & DegreeLimit = {},
): FixedField {
  checkOptions("fixedField", options, OPTIONS_OF.fixedField);
  const K = extension(polynomial, options).fixedField(subgroup, { maxDegree: options.maxDegree });
  return withJson({
    degree: K.degree,
    polynomial: `${K.polynomial}`,
    subgroup: generatorTexts(K.subgroup),
    ...(K.classes && { classes: K.classes.map((generators) => [...generators]) }),
  });
}

export interface LatticeOptions extends FieldOptions, DegreeLimit {
  /** One entry for each conjugacy class, instead of one for each subgroup. */
  readonly classes?: boolean;
}

export interface GaloisLattice {
  /** From the base field to the splitting field. */
  readonly fields: readonly LatticeField[];
}

/**
 * The Galois correspondence: every subgroup of the Galois group, with its fixed field.
 *
 * @example
 * ```js
 * import { galoisLattice } from "@galoisjs/galois";
 *
 * console.log(galoisLattice("x^3 - 2").fields.map((K) => K.degree)); // [ 1, 2, 3, 3, 3, 6 ]
 * ```
 */
export function galoisLattice(
  polynomial: PolynomialInput,
  options: LatticeOptions = {},
): GaloisLattice {
  checkOptions("galoisLattice", options, OPTIONS_OF.galoisLattice, arguments);
  const { maxDegree, classes } = options;
  const { fields } = extension(polynomial, options).lattice({ maxDegree, classes });
  return withJson({
    fields: fields.map(
      ({ id, degree, polynomial, order, name, generators, conjugates, contains }) =>
        withJson({
          id,
          degree,
          polynomial: `${polynomial}`,
          order,
          name,
          generators: [...generators],
          conjugates,
          contains: [...contains],
        }),
    ),
  });
}

const LONGEST_LABEL = 60;

/**
 * The lattice in Graphviz's DOT, with the base field at the bottom and Galois fields in bold.
 *
 * @example
 * ```js
 * import { galoisLattice, latticeToDot } from "@galoisjs/galois";
 *
 * console.log(latticeToDot(galoisLattice("x^2 - 2")).split("\n")[0]); // graph lattice {
 * ```
 */
export function latticeToDot(lattice: GaloisLattice | ExtensionLattice): string {
  type Node = LatticeField | ExtensionLatticeField;
  const fields: readonly Node[] = lattice?.fields;
  const isField = (K: Node): boolean =>
    Array.isArray(K?.contains) && K.contains.every((id) => fields[id - 1]);
  if (!Array.isArray(fields) || !fields.every(isField)) {
    throw new InputError("a lattice is what galoisLattice returns, or an extension's lattice()");
  }
  const lines = fields.flatMap(({ id, degree, polynomial, name, conjugates, contains }: Node) => {
    const field = `${polynomial}`.length <= LONGEST_LABEL ? polynomial : `degree ${degree}`;
    const label = JSON.stringify(`${id}: ${name}\n${degree === 1 ? "the base field" : field}`);
    const edges = contains.map(
      (other) => `  ${other} -- ${id} [label="${degree / fields[other - 1].degree}"];`,
    );
    return [`  ${id} [label=${label}${conjugates === 1 ? ", style=bold" : ""}];`, ...edges];
  });
  return ["graph lattice {", "  rankdir=BT;", "  node [shape=box];", ...lines, "}"].join("\n");
}

export interface ResolventOptions extends FieldOptions, DegreeLimit {
  /** Take the images of the invariant under the Galois group, as `galoisGroup` shows it, not Sn. */
  readonly relative?: boolean;
}

/**
 * The product of x - F(roots), over the distinct images F of a polynomial in x1 .. xn under Sn,
 * where n is the number of distinct roots.
 *
 * @example
 * ```js
 * import { resolvent } from "@galoisjs/galois";
 *
 * console.log(resolvent("x^4 + t*x + 5", "x1*x2 + x3*x4").polynomial); // x^3 - 20*x - t^2
 * ```
 */
export function resolvent(
  polynomial: PolynomialInput,
  invariant: string,
  options: ResolventOptions = {},
): Resolvent {
  checkOptions("resolvent", options, OPTIONS_OF.resolvent);
  const { maxDegree, relative } = options;
  const found = extension(polynomial, options).resolvent(invariant, { maxDegree, relative });
  return withJson({ ...found, polynomial: `${found.polynomial}` });
}

export interface SplittingFieldOptions extends FieldOptions, DegreeLimit {
  /** Also give one polynomial that defines the field. */
  readonly definingPolynomial?: boolean;
  /** Also give complex values of x1 .. xn, to this many digits. Over Q or a number field. */
  readonly digits?: number;
}

/**
 * The field of all the roots, as the triangular ideal of the relations among them.
 *
 * @example
 * ```js
 * import { splittingField } from "@galoisjs/galois";
 *
 * console.log(splittingField("x^4 - 2").ideal.join(", ")); // x1^4 - 2, x2^2 + x1^2, x3 + x1, x4 + x2
 * ```
 */
export function splittingField(
  polynomial: PolynomialInput,
  options: SplittingFieldOptions = {},
): SplittingField {
  checkOptions("splittingField", options, OPTIONS_OF.splittingField, arguments);
  const { maxDegree, definingPolynomial, digits } = options;
  const found = extension(polynomial, options).splittingField({
    maxDegree,
    definingPolynomial,
    digits,
  });
  return withJson(JSON.parse(JSON.stringify(found)) as SplittingField);
}

export interface SubfieldOptions extends FieldOptions {
  /** Over Q the polynomials are made small, unless this is false. */
  readonly reduce?: boolean;
}

export interface Subfield {
  readonly degree: number;
  /** The minimal polynomial of a generator. */
  readonly polynomial: string;
  /** That generator, as a polynomial in a root of the input. */
  readonly embedding: string;
}

/**
 * The fields between the base and the field of one root of an irreducible polynomial, both
 * included, by increasing degree.
 *
 * @example
 * ```js
 * import { subfields } from "@galoisjs/galois";
 *
 * console.log(subfields("x^6 - 2").map((K) => K.degree)); // [ 1, 2, 3, 6 ]
 * ```
 */
export function subfields(polynomial: PolynomialInput, options: SubfieldOptions = {}): Subfield[] {
  checkOptions("subfields", options, OPTIONS_OF.subfields, arguments);
  return JSON.parse(
    JSON.stringify(extension(polynomial, options).subfields({ reduce: options.reduce })),
  );
}

export interface RadicalOptions extends FieldOptions, DegreeLimit {
  /** Also give the roots as numbers, to this many digits. */
  readonly digits?: number;
}

/**
 * Whether a polynomial over Q or a number field is solvable by radicals and, if so, its roots. They
 * are sorted as complex numbers, which needs no relations among them.
 *
 * @example
 * ```js
 * import { solveByRadicals } from "@galoisjs/galois";
 *
 * const { radicals, roots } = solveByRadicals("x^2 - x - 1");
 * console.log(radicals[0].formula, roots[1]); // sqrt(5) (1 + r1)/2
 * ```
 */
export function solveByRadicals(
  polynomial: PolynomialInput,
  options: RadicalOptions = {},
): RadicalSolution {
  checkOptions("solveByRadicals", options, OPTIONS_OF.solveByRadicals, arguments);
  const limit = degreeLimit(options, "radicals");
  const { digits, field } = options;
  if (digits !== undefined) checkDigits(digits);
  return withControl(options, () => {
    const context = contextOf(polynomial, { field });
    const embedding = context.embedding("radicals");
    const solution = context.solution();
    const { solvable, name, group } = solution;
    const { sorted } = embedding;
    const formulas = solvable
      ? checkedTower(context.numbered(), embedding, sorted, limit, digits)
      : {
          reason: reasonFor(solution),
          radicals: [],
          roots: [],
          rootsLatex: [],
          ...(digits && { values: sorted(digits).map(formatComplex) }),
        };
    return withJson({ solvable, group: name, order: group.order(), ...formulas });
  });
}
