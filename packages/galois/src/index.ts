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
export { type Factorisation, factor } from "./factor.js";
export { polynomialAsRead, type ReadingOptions } from "./fields/as-read.js";
export type { PolynomialInput } from "./fields/index.js";
export { type FixedField, fixedField } from "./fixed-fields/fixed-field.js";
export {
  type GaloisLattice,
  galoisLattice,
  type LatticeField,
  type LatticeOptions,
  latticeToDot,
} from "./fixed-fields/lattice.js";
export { type Resolvent, type ResolventOptions, resolvent } from "./fixed-fields/resolvent.js";
export {
  type FieldOptions,
  type GaloisGroupOptions,
  type GaloisGroupResult,
  GaloisInterruptedError,
  galoisGroup,
} from "./galois-group.js";
export type { Radical } from "./radicals/print.js";
export {
  type RadicalOptions,
  type RadicalSolution,
  solveByRadicals,
} from "./radicals/solve-by-radicals.js";
export { DEFAULT_MAX_DEGREE } from "./splitting/limit.js";
export {
  type SplittingField,
  type SplittingFieldOptions,
  splittingField,
} from "./splitting/splitting-field.js";
export { type Subfield, subfields } from "./subfields.js";
export { type Verdict, verifyCertificate, verifyResult } from "./verify/index.js";
