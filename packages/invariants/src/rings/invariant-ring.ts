import { PermGroup } from "@galoisjs/perm-groups";
import {
  type ControlOptions,
  checkOptions,
  type Field,
  type HilbertSeries,
  InputError,
  isPolynomial,
  type MultivariateRing,
  multivariateRing,
  OPTION,
  once,
  type Polynomial,
  type Rational,
  rationals,
  type SparsePolynomial,
  withControl,
} from "@galoisjs/polys";
import { absoluteDegree, fromTable } from "@galoisjs/polys/internal";
import { sparseRow } from "@galoisjs/polys/linear";
import { type Action, invariantsIn } from "./action.js";
import { degreeOf, type Form, termsOf } from "./forms/form.js";
import { type MatrixInput, readMatrices, refuseInfinite } from "./groups/read-matrices.js";
import { checkLimit, RING_LIMITS } from "./limits.js";
import { asFinite, isMonomialMatrix } from "./matrices.js";
import { matrixAction } from "./matrix-action.js";
import { permutationAction } from "./permutation-action.js";
import { type PrimaryChoice, structureOf } from "./structure.js";

/** The controls govern every later call on the ring. */
export interface InvariantRingOptions<T> extends ControlOptions {
  /** Q (the default), a number field or a finite field. */
  readonly field?: Field<T>;
  /** By default `"optimal"`, but `"symmetric"` for over 64 permutations of over 7 points. */
  readonly primary?: PrimaryChoice;
}

/** The polynomials that a finite group fixes. Each part is computed when first asked for. */
export interface InvariantRing<T> {
  /** The polynomials in `x1 … xn` that the group acts on. */
  readonly ambient: MultivariateRing<T>;
  readonly groupOrder: bigint;
  /** Whether the characteristic divides the group's order. */
  readonly modular: boolean;
  /** A basis of the invariants of one degree. */
  homogeneous(degree: number): SparsePolynomial<T>[];
  /** `optimal` says that the product of the degrees, and then their sum, is proved least. */
  primary(): { polynomials: SparsePolynomial<T>[]; degrees: number[]; optimal: boolean };
  /** Minimal secondary invariants. Each is the product of the `irreducible` ones that it lists. */
  secondary(): { irreducible: SparsePolynomial<T>[]; products: number[][]; degrees: number[] };
  /** Minimal generators of the algebra, by ascending degree; `beta` is the largest degree. */
  fundamental(): { polynomials: SparsePolynomial<T>[]; degrees: number[]; beta: number };
  hilbertSeries(): HilbertSeries;
  isCohenMacaulay(): boolean;
  depth(): number;
  /** The polynomials in `f1 … fk`, which stand for the fundamental invariants. */
  generatorRing(): MultivariateRing<T>;
  /** Minimal relations between the fundamental invariants, in `generatorRing()`. */
  relations(): { polynomials: SparsePolynomial<T>[]; completeIntersection: boolean };
  /** An invariant as an element of `generatorRing()`; `InputError` if it is not invariant. */
  express(invariant: SparsePolynomial<T> | Polynomial<T> | string): SparsePolynomial<T>;
}

function actionOf<T>(field: Field<T>, group: PermGroup | readonly MatrixInput[]): Action<T> {
  if (!asFinite(field) && absoluteDegree(field) === 0) {
    throw new InputError("invariant rings need Q, a number field or a finite field");
  }
  if (group instanceof PermGroup) {
    if (group.degree === 0) throw new InputError("the group acts on no variable");
    return permutationAction(field, group);
  }
  if (!Array.isArray(group))
    throw new InputError("expected a permutation group, or a list of matrices");
  const matrices = readMatrices(field, group);
  const perms = matrices.map((matrix) =>
    matrix.map((row) => row.findIndex((c) => field.equals(c, field.one))),
  );
  if (matrices.every((matrix, k) => isMonomialMatrix(field, matrix) && !perms[k].includes(-1))) {
    return permutationAction(field, new PermGroup(perms[0].length, perms));
  }
  refuseInfinite(field, matrices);
  return matrixAction(field, matrices);
}

/** The homogeneous parts of an invariant. */
function invariantParts<T>(
  action: Action<T>,
  ambient: MultivariateRing<T>,
  f: SparsePolynomial<T>,
): Form<T>[] {
  const parts = new Map<number, Map<number, T>>();
  for (const { exponents, coefficient } of ambient.terms(f)) {
    const degree = degreeOf(exponents);
    parts.set(
      degree,
      (parts.get(degree) ?? new Map()).set(action.basis.indexOf(exponents), coefficient),
    );
  }
  const forms = [...parts].map(([degree, entries]) => {
    const sorted = [...entries].sort(([a], [b]) => a - b);
    return {
      degree,
      row: sparseRow(
        sorted.map(([column]) => column),
        sorted.map(([, c]) => c),
      ),
    };
  });
  const rebuilt = ambient.fromTerms(forms.flatMap((form) => termsOf(action.basis, form)));
  if (ambient.equals(rebuilt, f) && forms.every((form) => action.fixes(form))) return forms;
  throw new InputError("the polynomial is not invariant under the group");
}

/**
 * The invariant ring of a permutation group, or of the finite group that some matrices generate.
 * Row i of a matrix is the image of the variable x(i + 1).
 */
export function invariantRing<T = Rational>(
  group: PermGroup | readonly MatrixInput[],
  options: InvariantRingOptions<T> = {},
): InvariantRing<T> {
  checkOptions(
    "invariantRing",
    options,
    { field: OPTION.checkedLater, primary: OPTION.checkedLater },
    arguments,
  );
  const field = options.field ?? (rationals as Field<unknown> as Field<T>);
  if (![undefined, "optimal", "symmetric"].includes(options.primary)) {
    throw new InputError('the primary invariants are "optimal" or "symmetric"');
  }
  if (typeof field.inv !== "function")
    throw new InputError("the field is an object, such as parseField(text).field");
  const controlled =
    <A extends unknown[], R>(work: (...values: A) => R) =>
    (...values: A): R =>
      withControl(options, () => work(...values));
  const action = controlled(actionOf<T>)(field, group);
  const structure = structureOf(action, options.primary);
  const ambient = multivariateRing(field, action.variables);
  // What goes out is a copy, down to the coefficients: the structure keeps the originals.
  const expanded = (forms: readonly Form<T>[]) =>
    forms.map((form) => ambient.fromTerms(termsOf(action.basis, structuredClone(form))));
  const degreesOf = (forms: readonly Form<T>[]): number[] => forms.map((form) => form.degree);
  const generatorRing = once(() => {
    const weights = degreesOf(structure.generators());
    return multivariateRing(
      field,
      weights.map((_, i) => `f${i + 1}`),
      { weights },
    );
  });
  return {
    ambient,
    groupOrder: action.order,
    modular: action.isModular,
    homogeneous: controlled((degree) => {
      if (!Number.isInteger(degree) || degree < 0)
        throw new InputError(`the degree must be a whole number, not ${degree}`);
      checkLimit(degree, RING_LIMITS.degree, "factors in each monomial");
      return expanded(invariantsIn(action, degree));
    }),
    primary: controlled(() => {
      const { forms, isOptimal } = structure.primaries();
      return { polynomials: expanded(forms), degrees: degreesOf(forms), optimal: isOptimal };
    }),
    secondary: controlled(() => {
      const { irreducible, products, degrees } = structure.secondaries();
      return {
        irreducible: expanded(irreducible),
        products: products.map((factors) => [...factors]),
        degrees: [...degrees],
      };
    }),
    fundamental: controlled(() => {
      const forms = structure.generators();
      return {
        polynomials: expanded(forms),
        degrees: degreesOf(forms),
        beta: forms[forms.length - 1].degree,
      };
    }),
    hilbertSeries: controlled(() => structuredClone(structure.hilbertSeries())),
    isCohenMacaulay: controlled(structure.isCohenMacaulay),
    depth: controlled(structure.depth),
    generatorRing: controlled(generatorRing),
    relations: controlled(() => {
      const [ring, presentation] = [generatorRing(), structure.presentation()];
      presentation.extend(structure.hilbertSeries());
      const polynomials = presentation.relations.map(
        (f) => fromTable(ring, presentation.table, structuredClone(f))[0],
      );
      return {
        polynomials,
        completeIntersection: polynomials.length === ring.variables.length - action.variables,
      };
    }),
    express: controlled((invariant) => {
      const parts = invariantParts(
        action,
        ambient,
        typeof invariant === "string" || isPolynomial(invariant)
          ? ambient.parse(invariant as string)
          : (invariant as SparsePolynomial<T>),
      );
      const [ring, presentation] = [generatorRing(), structure.presentation()];
      return parts.reduce(
        (sum, form) =>
          ring.add(sum, fromTable(ring, presentation.table, presentation.express(form))[0]),
        ring.zero,
      );
    }),
  };
}
