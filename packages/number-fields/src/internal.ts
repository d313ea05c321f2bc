// What the other galoisjs packages need. Not a public interface: it may change in any release.
export { imageOf } from "./elements/image.js";
export { automorphismBound } from "./maps/embeddings.js";
export { Order } from "./orders/order.js";
export { RecognitionLattice } from "./primes/recognition.js";
export { reducedGenerator } from "./reduction/small-polynomial.js";
