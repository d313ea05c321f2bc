// What the other galoisjs packages need. Not a public interface: it may change in any release.
export { buildProgram, type Node, ProgramBuilder } from "./programs/builder.js";
export { METHODS } from "./strategy/methods.js";
export { signInvariant } from "./strategy/relative-invariant.js";
export { type SignedProgram, signBasis } from "./strategy/sign-basis.js";
export { conjugateInside } from "./structure/overgroups.js";
