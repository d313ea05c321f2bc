// The roots of an integer polynomial in an unramified extension of the p-adic integers.
export { type LiftedRoots, PadicRoots, type ResidueRoots } from "./padic/padic-roots.js";
export type { Padic, UnramifiedRing } from "./padic/unramified-ring.js";
