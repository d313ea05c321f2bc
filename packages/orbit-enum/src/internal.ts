// What the other galoisjs packages need. Not a public interface: it may change in any release.
export { boundsOf } from "./bounds.js";
export { orbitCountsBySum } from "./counting/count.js";
export { type Split, vectorBatches } from "./listing/batches.js";
export { splitOf } from "./listing/canonical-vectors.js";
export type { Batch } from "./listing/plain-walk.js";
