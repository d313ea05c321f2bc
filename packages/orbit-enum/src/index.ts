export type { Batch, VectorOptions } from "./bounds.js";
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
export { onSubsets } from "./subsets.js";
export {
  canonicalVector,
  isCanonical,
  vectorOrbit,
  vectorStabiliser,
} from "./vectors.js";
