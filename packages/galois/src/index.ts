export * as invariants from "@galoisjs/invariants";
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
export type { Certificate } from "./certificate/format.js";
export type { OrderBounds } from "./descent/bounds.js";
export { type Factorisation, factor } from "./factor.js";
export type { PolynomialInput } from "./fields/index.js";
export {
  type FieldOptions,
  type GaloisGroupOptions,
  type GaloisGroupResult,
  GaloisInterruptedError,
  galoisGroup,
} from "./galois-group.js";
export { type Subfield, subfields } from "./subfields.js";
export { type Verdict, verifyCertificate, verifyResult } from "./verify/index.js";
