// What the other galoisjs packages need. Not a public interface: it may change in any release.
export { imageOf } from "./elements/image.js";
export { automorphismBound } from "./maps/embeddings.js";
export { Order } from "./orders/order.js";
export { padicRoot, padicValue, unramifiedField } from "./padic/approximate.js";
export { type LocalFactor, localFactors } from "./padic/factors.js";
export { globalModel } from "./padic/model.js";
export { oneSlope } from "./padic/one-slope.js";
export { RecognitionLattice } from "./primes/recognition.js";
export { reducedGenerator } from "./reduction/small-polynomial.js";
