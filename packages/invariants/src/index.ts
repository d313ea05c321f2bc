export type { Program, Step } from "@galoisjs/polys/internal";
export { evaluateProgram } from "./programs/evaluate.js";
export { programBound, programDegree, programMultiplications } from "./programs/measures.js";
export {
  type InvariantMethod,
  type InvariantOptions,
  type RelativeInvariant,
  relativeInvariant,
} from "./strategy/relative-invariant.js";
