export { syndromeDecoder } from "./codes/decoder.js";
export { golayCode, hammingCode, quadraticResidueCode, reedMullerCode } from "./codes/families.js";
export { LinearCode } from "./codes/linear-code.js";
export { automorphismGroup } from "./symmetry/automorphisms.js";
export { preservesCode, wordImage, wordOrbit, wordOrbits } from "./symmetry/orbits.js";
export { macWilliamsTransform, weightEnumerator } from "./weights/enumerator.js";
export { leastWeightWord, minimumDistance, wordsOfWeight } from "./weights/light-words.js";
export type { FieldSize, Word } from "./words/space.js";
