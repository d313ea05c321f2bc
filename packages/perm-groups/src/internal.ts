// What the other galoisjs packages need. Not a public interface: it may change in any release.
export { actionByRule, trustedHomomorphism } from "./actions/homomorphism.js";
export {
  colouringStabiliser,
  labelStabiliser,
  setSystemStabiliser,
} from "./backtrack/stabilisers.js";
export { alternatingLabel, MAX_EMBEDDED_DEGREE, symmetricLabel } from "./catalogue/counts.js";
export { describeGroup } from "./catalogue/describe.js";
export { conjugatorToCatalogue } from "./catalogue/identify.js";
export { makeTable } from "./catalogue/make.js";
export type { StabiliserChain } from "./chains/chain.js";
export { minimalBlockSystem } from "./groups/blocks.js";
export { ChainBuilder, fewGenerators } from "./groups/builder.js";
export { factorial, symmetricGenerators } from "./groups/giants.js";
export { chainOf, groupOfOrder, normalises, permsOf } from "./groups/group.js";
export { setOrbit } from "./groups/set-orbit.js";
export { StabiliserNode } from "./groups/stabiliser-tree.js";
export { isYoung, youngSubgroup } from "./groups/standard.js";
export { allSubgroups } from "./lattice/subgroups.js";
export { characterKernel, indexTwoCharacters } from "./maximal/characters.js";
export { orbitalsOf } from "./orbits/orbitals.js";
export { classesOf, orbitLeaders, orbitOf, orbitsOf, setImage } from "./orbits/orbits.js";
export {
  checkPerm,
  cyclePerm,
  directSum,
  permKey,
} from "./permutations/perm.js";
export { leastPrimeFactor } from "./series/affine.js";
export { encodePoints } from "./series/simple/format.js";
export { fingerprintWords } from "./series/simple/recognise.js";
export { socleOf } from "./series/socle.js";
