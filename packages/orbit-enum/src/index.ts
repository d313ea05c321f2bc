export type { VectorOptions } from "./bounds.js";
export {
  canonicalVector,
  isCanonical,
  vectorOrbit,
  vectorStabiliser,
} from "./canonical/vectors.js";
export { countOrbits, orbitCountsBySum } from "./counting/count.js";
export { type CycleIndexTerm, cycleIndex } from "./counting/cycle-index.js";
export { randomOrbit } from "./counting/random-orbit.js";
export {
  type BatchOptions,
  canonicalBatches,
  canonicalVectors,
  type ListingOptions,
  type Shard,
} from "./listing/canonical-vectors.js";
export type { Batch } from "./listing/plain-walk.js";
export { onSubsets } from "./subsets.js";
