import { formatPerm, type Perm } from "@galoisjs/perm-groups";
import type { Program } from "@galoisjs/polys";

// Version 1, as docs/certificates.md describes it. Stored certificates must stay valid, so a change
// of meaning needs a new version, and the checker keeps the old one. Points count from 1.

export const FORMAT = "galoisjs-certificate";
export const VERSION = 1;

export type Json = null | boolean | number | string | readonly Json[] | { [key: string]: Json };

export interface CertifiedGroup {
  readonly order: string;
  readonly generators: readonly string[];
}

export const certified = (order: bigint, generators: readonly Perm[]): CertifiedGroup => ({
  order: `${order}`,
  generators: generators.map((g) => formatPerm([...g])),
});

export interface Certificate extends CertifiedGroup {
  readonly format: typeof FORMAT;
  readonly version: number;
  readonly field: string;
  readonly polynomial: string;
  readonly degree: number;
  readonly proof: Proof;
}

export interface AutomorphismProof {
  readonly method: "automorphisms";
  readonly place: Json;
  readonly radicand?: string;
  readonly radical?: readonly number[];
  /** For each, its numerator, or the two of one that needs the radicand. */
  readonly automorphisms: readonly (readonly (readonly string[])[])[];
}

/** The roots of the model are `scale` times ours, plus `shift`. */
interface ModelProof {
  readonly scale: string;
  readonly shift: string;
}

/** A proof from the certificate of a polynomial that has a root in the field of ours. */
export interface StemProof extends ModelProof {
  readonly rest: Certificate;
}

export interface Renumbered {
  /** The point of the certificate's group for each point of the theorem's. */
  readonly points?: readonly number[];
}

export interface WreathProof extends StemProof, Renumbered {
  readonly method: "wreath";
  readonly numerator: readonly string[];
  readonly ramified?: string;
  readonly places: CycleTypeProof["places"];
}

export interface KummerProof extends ModelProof, Renumbered {
  readonly method: "kummer";
  readonly exponent: number;
  readonly places: CycleTypeProof["places"];
  readonly turns: readonly {
    readonly prime: number;
    readonly roots: readonly number[];
    readonly blocks: readonly number[];
  }[];
}

export type Proof =
  | (ModelProof & { readonly method: "dickson"; readonly a: string; readonly b: string })
  | (StemProof & { readonly method: "model"; readonly numerator: readonly string[] })
  | (StemProof & {
      readonly method: "compositum";
      readonly numerators: readonly (readonly string[])[];
    })
  | (StemProof & {
      readonly method: "subsets";
      readonly size: number;
      readonly numerator: readonly string[];
    })
  | (ModelProof & {
      readonly method: "division";
      readonly a: string;
      readonly b: string;
      readonly primes: readonly number[];
    })
  | {
      readonly method: "modular";
      readonly t?: string;
      readonly shift?: string;
      readonly places?: CycleTypeProof["places"];
    }
  | { readonly method: "cyclotomic"; readonly orders: readonly number[] }
  | { readonly method: "rational-roots"; readonly rest: Certificate }
  | WreathProof
  | KummerProof
  | AutomorphismProof
  | CycleTypeProof
  | FrobeniusProof
  | DescentProof
  | FibreProof
  | MonodromyProof
  | LargeFactorProof;

/** The cycle types of another factor, and of the large one, where they differ. */
export interface PlaceApart {
  readonly place: string;
  readonly cycleTypes: readonly (readonly number[])[];
}

export interface LargeFactorProof {
  readonly method: "large-factor";
  /** For the large factor. */
  readonly places: CycleTypeProof["places"];
  /** For each other factor of the same degree, in turn. */
  readonly apart?: readonly PlaceApart[];
  /** For the other factors, with x^2 minus the discriminant unless that is a square. */
  readonly rest: Certificate;
}

export interface CycleTypeProof {
  readonly method: "cycle-types";
  readonly places: readonly { readonly place: string; readonly cycleType: readonly number[] }[];
}

export interface FrobeniusProof {
  readonly method: "frobenius";
}

export interface DescentProof extends GroupProof {
  readonly method: "descent";
  readonly place: Json;
  readonly rootOrder: readonly number[];
}

export interface FibreProof {
  readonly method: "fibre";
  readonly fibre: Json;
  readonly place: Json;
  readonly rootOrder: readonly number[];
  readonly arithmetic: GroupProof;
  readonly geometric: GroupProof;
}

/** Over C(t). With `arithmetic`, it also proves the group over the field of the coefficients. */
export interface MonodromyProof extends Omit<FibreProof, "method" | "arithmetic"> {
  readonly method: "monodromy";
  /** From the group of the reduction down to its monodromy group. */
  readonly steps: readonly (CertifiedGroup & InvariantWitness)[];
  readonly exclusions: readonly (CertifiedGroup & InvariantWitness)[];
  readonly arithmetic?: GroupProof;
  /** A generator of the field of constants, its polynomial, and a root of the stated one in terms of it. */
  readonly constants?: InvariantWitness & { readonly resolvent: string; readonly root: string };
}

export interface InvariantWitness {
  readonly invariant: Program;
  readonly transformation: readonly number[];
}

/** That the last group of the chain is the Galois group, for roots that are given beside it. */
export interface GroupProof {
  readonly chain: readonly (CertifiedGroup & { readonly witness: Witness })[];
  readonly squares?: readonly SquareWitness[];
  readonly bundles?: readonly BundleWitness[];
  readonly exclusions: readonly ExclusionWitness[];
}

export interface BundleWitness {
  readonly length: number;
  readonly lines: readonly (CertifiedGroup & {
    readonly step: string;
    readonly transformation: readonly number[];
    readonly invariant: Program;
  })[];
  readonly elements: readonly { readonly prime: number; readonly moved: number }[];
}

export type Witness =
  | {
      readonly kind: "resolvent";
      readonly invariant: Program;
      readonly transformation: readonly number[];
      readonly value: string;
    }
  | {
      readonly kind: "sets";
      readonly set: readonly number[];
      readonly count: number;
      readonly combine: "sum" | "product";
      readonly transformation: readonly number[];
    }
  | { readonly kind: "squares"; readonly squares: readonly SquareWitness[] }
  | (CertifiedGroup & {
      readonly kind: "factor";
      readonly invariant: Program;
      readonly transformation: readonly number[];
    })
  | {
      readonly kind: "triples";
      readonly triple: readonly number[];
      readonly twist?: readonly number[];
    }
  | {
      readonly kind: "composition";
      readonly inner: readonly string[];
      readonly blocks: readonly number[];
      readonly chain: GroupProof["chain"];
    }
  | { readonly kind: "graphs"; readonly graphs: readonly (readonly (readonly number[])[])[] };

export interface SquareWitness {
  readonly invariant: Program;
  readonly transformation: readonly number[];
  readonly square: string;
}

export interface ExclusionWitness extends CertifiedGroup {
  readonly shortCosets: number;
  readonly invariant?: Program;
  readonly trials?: readonly {
    readonly transformation: readonly number[];
    readonly strength: number;
  }[];
}
