// What the other galoisjs packages need. Not a public interface: it may change in any release.
export { actionByRule, trustedHomomorphism } from "./actions/homomorphism.js";
export { labelStabiliser, setSystemStabiliser } from "./backtrack/stabilisers.js";
export { MAX_EMBEDDED_DEGREE } from "./catalogue/counts.js";
export { conjugatorToCatalogue } from "./catalogue/identify.js";
export { makeTable } from "./catalogue/make.js";
export { minimalBlockSystem } from "./groups/blocks.js";
export { ChainBuilder, fewGenerators } from "./groups/builder.js";
export { chainOf, groupOfOrder, normalises, permsOf } from "./groups/group.js";
export { setOrbit } from "./groups/set-orbit.js";
export { StabiliserNode } from "./groups/stabiliser-tree.js";
export { isYoung, youngSubgroup } from "./groups/standard.js";
export { allSubgroups } from "./lattice/subgroups.js";
export { characterKernel } from "./maximal/characters.js";
export { orbitOf, orbitsOf } from "./orbits/orbits.js";
export { cyclePerm, directSum, permKey } from "./permutations/perm.js";
export { encodePoints } from "./series/simple/format.js";
export { fingerprintWords } from "./series/simple/recognise.js";
export { socleOf } from "./series/socle.js";
