export type { FieldInput } from "./public/input.js";
export {
  fieldDiscriminant,
  integralBasis,
  type OrderOptions,
  primesAbove,
  type Ramification,
  type RingOfIntegers,
  ramification,
  ringOfIntegers,
  signature,
} from "./public/invariants.js";
export {
  automorphisms,
  type Compositum,
  composita,
  embeddings,
  type Intersection,
  intersections,
  isGalois,
  isomorphisms,
} from "./public/maps.js";
export { type PadicFactor, padicFactors } from "./public/padic-factors.js";
export { type ReducedField, reducedField, smallPolynomial } from "./public/reduced.js";
