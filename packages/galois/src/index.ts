export * as codes from "@galoisjs/codes-f2f3";
export * as invariants from "@galoisjs/invariants";
export * as numberFields from "@galoisjs/number-fields";
export * as orbitEnum from "@galoisjs/orbit-enum";
export * as permGroups from "@galoisjs/perm-groups";
export * as polys from "@galoisjs/polys";
export {
  type ControlOptions,
  GaloisError,
  InputError,
  InterruptedError,
  LimitError,
  ParseError,
} from "@galoisjs/polys";
export { type ComplexRoot, complexRoots, formatComplex } from "@galoisjs/polys/complex";
export type { Certificate } from "./certificate/format.js";
export {
  type DecompositionGroup,
  type DecompositionOptions,
  decompositionGroup,
  type IdealInput,
  type IdealOptions,
  testPureGalois,
} from "./decomposition/decomposition-group.js";
export { describeBounds, type OrderBounds } from "./descent/bounds.js";
export { DEFAULT_MAX_DEGREE } from "./elements/limit.js";
export {
  type GaloisExtension,
  galoisExtension,
  type SubgroupInput,
} from "./extension/extension.js";
export {
  type FixedField,
  fixedField,
  type GaloisLattice,
  galoisLattice,
  type LatticeOptions,
  latticeToDot,
  type RadicalOptions,
  type ResolventOptions,
  resolvent,
  type SplittingFieldOptions,
  type Subfield,
  type SubfieldOptions,
  solveByRadicals,
  splittingField,
  subfields,
} from "./extension/functions.js";
export {
  composita,
  type FieldInvariantOptions,
  fieldInvariants,
  isomorphic,
  type SiblingOptions,
  siblingFields,
} from "./extension/number-fields.js";
export type {
  ExtensionFixedField,
  ExtensionLattice,
  ExtensionLatticeField,
  ExtensionPrime,
  ExtensionResolvent,
  ExtensionSplittingField,
  ExtensionSubfield,
  IntermediateField,
  LatticeField,
  NumberedComplexRoot,
  QuestionOptions,
  RadicalSolution,
  Resolvent,
  SplittingField,
} from "./extension/results.js";
export { type Factorisation, factor } from "./factor.js";
export {
  FIELD_INVARIANTS,
  type FieldInvariant,
  type FieldInvariants,
  type InvariantOptions,
} from "./field-invariants/invariants.js";
export type { FieldCompositum, FieldIsomorphism } from "./field-invariants/pairs.js";
export { polynomialAsRead, type ReadingOptions } from "./fields/as-read.js";
export type { PolynomialInput } from "./fields/index.js";
export {
  type FieldOptions,
  type GaloisGroupOptions,
  type GaloisGroupResult,
  GaloisInterruptedError,
  galoisGroup,
} from "./galois-group.js";
export {
  type BranchPoint,
  type MonodromyOptions,
  type MonodromyResult,
  monodromy,
} from "./monodromy/monodromy.js";
export { type LocalGaloisGroupResult, localGaloisGroup } from "./primes/local-group.js";
export type { PrimeInput } from "./primes/prime.js";
export type { Radical } from "./radicals/print.js";
export { type Verdict, verifyCertificate, verifyResult } from "./verify/index.js";
