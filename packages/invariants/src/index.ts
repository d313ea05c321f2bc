export type { Program, Step } from "@galoisjs/polys";
export { leastInvariantDegree, molienNumerator, molienSeries } from "./molien/series.js";
export { buildProgram, type Node, type ProgramBuilder } from "./programs/builder.js";
export { evaluateProgram } from "./programs/evaluate.js";
export { formatProgram } from "./programs/format.js";
export { programBound, programDegree, programMultiplications } from "./programs/measures.js";
export { optimiseProgram } from "./programs/optimise.js";
export type { MatrixInput } from "./rings/groups/read-matrices.js";
export {
  type InvariantRing,
  type InvariantRingOptions,
  invariantRing,
} from "./rings/invariant-ring.js";
export { INVARIANT_METHODS, type InvariantMethod } from "./strategy/methods.js";
export { type PrimitiveInvariant, primitiveInvariant } from "./strategy/primitive-invariant.js";
export {
  type InvariantOptions,
  type RelativeInvariant,
  relativeInvariant,
} from "./strategy/relative-invariant.js";
export { conjugateInside } from "./structure/overgroups.js";
export { invariantBasis, type OrbitSum } from "./wadas/basis.js";
