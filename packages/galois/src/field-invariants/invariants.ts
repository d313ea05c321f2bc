// The invariants of the field of one root, over Q. Only those that are asked for are computed.
import {
  type OrderOptions,
  primesAbove,
  type Ramification,
  type RingOfIntegers,
  ramification,
  reducedField,
  ringOfIntegers,
  signature,
} from "@galoisjs/number-fields";
import {
  type AlgebraicNumber,
  discriminant,
  InputError,
  LimitError,
  type Poly,
  type Polynomial,
  parsePolynomial,
  type Rational,
  rational,
} from "@galoisjs/polys";
import { clearDenominators } from "@galoisjs/polys/univariate";
import { integerPolynomial } from "../elements/numbered-roots.js";
import type { Equation } from "../fields/base-field.js";
import { coefficientsOf } from "../fixed-fields/reduced.js";
import { subfieldsOf } from "../fixed-fields/subfields.js";
import { automorphismsOf } from "./automorphisms.js";
import type { Solver } from "./solver.js";

/** What `compute` may name. */
export const FIELD_INVARIANTS = /* @__PURE__ */ Object.freeze([
  "degree",
  "signature",
  "discriminant",
  "ramified",
  "splitting",
  "basis",
  "reduced",
  "automorphisms",
  "galois",
  "label",
  "order",
] as const);

export type FieldInvariant = (typeof FIELD_INVARIANTS)[number];

export interface InvariantOptions extends Omit<OrderOptions, "hints"> {
  /** By default all, but for `reduced` past degree 32. */
  readonly compute?: readonly FieldInvariant[];
  /** The primes for `splitting`, in place of the ramified ones. */
  readonly primes?: readonly (bigint | number)[];
  /** Numbers that may share primes with the discriminant. A wrong one does no harm. */
  readonly hints?: readonly bigint[];
}

/** Elements are polynomials in a root x of the input. `P` is text, or `Polynomial` from an extension. */
export interface FieldInvariants<P = string> {
  /** As it was read. */
  readonly polynomial: string;
  readonly degree: number;
  /** The numbers of real embeddings, and of pairs of complex ones. */
  readonly signature?: readonly [number, number];
  /** Of the field, with its sign. If it is conditional, it is the true one times a square. */
  readonly discriminant?: bigint;
  /** Ascending, and each proved prime. Those of `unfactored` are missing. */
  readonly ramified?: readonly bigint[];
  /** The ramification index and the residue degree of the prime ideals above each prime. */
  readonly splitting?: readonly {
    readonly prime: bigint;
    readonly primes: readonly { readonly e: number; readonly f: number }[];
  }[];
  /** A triangular basis of the integers. */
  readonly basis?: readonly P[];
  /** A small monic polynomial for the same field. */
  readonly reduced?: P;
  /** A root of `reduced`. */
  readonly reducedRoot?: P;
  /** The root of the input, as a polynomial in that root of `reduced`. */
  readonly originalRoot?: P;
  /** The images of x. The identity is first. */
  readonly automorphisms?: readonly P[];
  readonly galois?: boolean;
  /** Of the Galois group; null past the catalogue. */
  readonly label?: string | null;
  readonly order?: bigint;
  /** Conditional if `unfactored` is there, or the group of an extension is conditional. */
  readonly proof: "proved" | "conditional";
  /** A number that was neither split nor proved prime. The rest is right if it is squarefree. */
  readonly unfactored?: bigint;
}

/** Unasked, a polynomial is reduced only where that takes seconds at most. */
const REDUCED_DEGREE = 32;

/** The input with any repeated factors, so that `number-fields` refuses it if it is reducible. */
export function fieldPolynomial(equation: Equation, what: string): Polynomial<Rational> {
  if (integerPolynomial(equation)) return parsePolynomial(equation.text);
  throw new InputError(`${what} need a polynomial over Q, not over ${equation.base.name}`);
}

/** A prime that ramifies in one subfield and not in another is told apart by a gcd. */
function subfieldDiscriminants({ equation, numbered }: Solver): bigint[] {
  try {
    return subfieldsOf(equation, numbered)
      .slice(1, -1)
      .map(({ polynomial }) => discriminant(clearDenominators(polynomial as Poly<Rational>)));
  } catch (error) {
    if (error instanceof LimitError) return [];
    throw error;
  }
}

function wantedOf({ compute, primes }: InvariantOptions, degree: number): Set<FieldInvariant> {
  const all = FIELD_INVARIANTS.filter((name) => name !== "reduced" || degree <= REDUCED_DEGREE);
  const wanted = new Set(compute ?? all);
  for (const name of wanted) {
    if (FIELD_INVARIANTS.includes(name)) continue;
    throw new InputError(
      `there is no invariant "${String(name)}" to compute: they are ${FIELD_INVARIANTS.join(", ")}`,
    );
  }
  return primes ? wanted.add("splitting") : wanted;
}

export function invariantsOfField<P>(
  solver: Solver,
  options: InvariantOptions,
  show: (coefficients: Poly<Rational>) => P,
): FieldInvariants<P> {
  const f = fieldPolynomial(solver.equation, "the invariants of a number field");
  const wanted = wantedOf(options, f.degree);
  const wants = (...names: FieldInvariant[]): boolean => names.some((name) => wanted.has(name));
  const { primes, factorSeconds, deadline, hints } = options;
  const needsOrder = wants("discriminant", "ramified", "basis") || (wants("splitting") && !primes);
  const split = (p: bigint | number) => {
    const above = primesAbove(f, p);
    return { prime: BigInt(p), primes: above };
  };

  // A reducible polynomial is refused before its group is sought. Factoring takes what time is left.
  const isChecked = needsOrder && !wants("signature", "label", "order", "automorphisms", "galois");
  const places = isChecked ? undefined : signature(f);
  const asked = primes && Array.from(primes, split);
  const reduced = wants("reduced") ? reducedField(f) : undefined;
  const solution = wants("label", "order") ? solver.solution() : undefined;
  const images = wants("automorphisms", "galois") ? automorphismsOf(solver, f) : undefined;
  const search = { factorSeconds, deadline, hints: hints ?? (() => subfieldDiscriminants(solver)) };
  const ring: (Ramification & Partial<RingOfIntegers>) | undefined = needsOrder
    ? (wants("basis") ? ringOfIntegers : ramification)(f, search)
    : undefined;

  const element = (a: AlgebraicNumber): P => show(coefficientsOf(a));
  const isProved = ring?.unfactored === undefined && !solution?.unproved.length;
  return {
    polynomial: solver.equation.text,
    degree: f.degree,
    ...(wants("signature") && { signature: places }),
    ...(wants("discriminant") && { discriminant: ring?.discriminant }),
    ...(wants("ramified") && { ramified: ring?.ramified }),
    ...(wants("splitting") && { splitting: asked ?? ring?.ramified.map(split) }),
    ...(ring?.basis && { basis: ring.basis.map(element) }),
    ...(reduced && {
      reduced: show(reduced.polynomial.map((c) => rational(c))),
      reducedRoot: element(reduced.root),
      originalRoot: element(reduced.original),
    }),
    ...(wants("automorphisms") && { automorphisms: images?.map(element) }),
    ...(wants("galois") && { galois: images?.length === f.degree }),
    ...(wants("label") && { label: solution?.label }),
    ...(wants("order") && { order: solution?.group.order() }),
    proof: isProved ? "proved" : "conditional",
    ...(ring?.unfactored !== undefined && { unfactored: ring.unfactored }),
  };
}
