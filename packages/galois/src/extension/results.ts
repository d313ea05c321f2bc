// What an extension answers. Each result is frozen, and prints as the command line's JSON.
import type { Perm, PermGroup } from "@galoisjs/perm-groups";
import type { ControlOptions, Polynomial } from "@galoisjs/polys";
import type { ComplexRoot } from "@galoisjs/polys/complex";
import type { DegreeLimit } from "../elements/limit.js";
import type { Radical } from "../radicals/print.js";

/** The options of a question to an extension. Its field and its seed are those it was made with. */
export interface QuestionOptions extends ControlOptions, DegreeLimit {}

/** A field between the base field and the splitting field. */
export interface IntermediateField {
  readonly degree: number;
  /** Irreducible over the base field. */
  readonly polynomial: Polynomial<unknown>;
  /** The elements of the Galois group that fix the field. */
  readonly subgroup: PermGroup;
  /** A root of `polynomial` that generates the field, as an expression in the roots x1 .. xn. */
  readonly generator: string;
}

export interface ExtensionFixedField extends IntermediateField {
  /** If several classes of subgroups fit a name, generators of one from each. The first was used. */
  readonly classes?: readonly (readonly string[])[];
}

/** A subfield of the field of the root x1. */
export interface ExtensionSubfield extends IntermediateField {
  /** The generator, as a polynomial in x1. */
  readonly embedding: Polynomial<unknown>;
}

/** A subgroup of the Galois group, and the field that it fixes. */
export interface LatticeField {
  /** From 1, by increasing degree. */
  readonly id: number;
  readonly degree: number;
  /** Conjugate fields have the same polynomial. */
  readonly polynomial: string;
  readonly order: bigint;
  readonly name: string;
  readonly generators: readonly string[];
  /** The size of the conjugacy class: 1 for a normal subgroup, whose field is Galois. */
  readonly conjugates: number;
  /** The ids of the maximal subfields; with `classes`, of their classes. */
  readonly contains: readonly number[];
}

export interface ExtensionLatticeField
  extends Omit<LatticeField, "polynomial">,
    IntermediateField {}

export interface ExtensionLattice {
  /** From the base field to the splitting field. */
  readonly fields: readonly ExtensionLatticeField[];
}

export interface Resolvent {
  readonly degree: number;
  /** Monic, over the base field. */
  readonly polynomial: string;
  readonly squarefree: boolean;
}

export interface ExtensionResolvent extends Omit<Resolvent, "polynomial"> {
  readonly polynomial: Polynomial<unknown>;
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

export interface ExtensionSplittingField extends Omit<SplittingField, "definingPolynomial"> {
  readonly definingPolynomial?: Polynomial<unknown>;
}

export interface RadicalSolution {
  readonly solvable: boolean;
  /** The name of the Galois group. */
  readonly group: string;
  readonly order: bigint;
  /** Why there is no formula, if there is none. */
  readonly reason?: string;
  /** The tower, from the bottom. Empty if the polynomial is not solvable. */
  readonly radicals: readonly Radical[];
  /**
   * The distinct roots in the tower's names. From an extension, root i is point i of its group; from
   * `solveByRadicals`, they are in the order of the function `complexRoots`.
   */
  readonly roots: readonly string[];
  readonly rootsLatex: readonly string[];
  /** The same roots as numbers, solvable or not. */
  readonly values?: readonly string[];
}

/** One of the distinct roots. */
export type NumberedComplexRoot = Omit<ComplexRoot, "multiplicity">;

export interface ExtensionPrime {
  /** The ramification index and the residue degree of each prime above it, in the field of each factor. */
  readonly primes: readonly { readonly e: number; readonly f: number }[];
  readonly decomposition: PermGroup;
  readonly inertia: PermGroup;
  /** It generates the first group over the second. At `"inf"` it is complex conjugation. */
  readonly frobenius: Perm;
}
