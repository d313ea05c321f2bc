// What the other galoisjs packages need. Not a public interface: it may change in any release.
export { buildProgram, type Node } from "./programs/builder.js";
export { findInvariant } from "./strategy/relative-invariant.js";
export { signBasis } from "./strategy/sign-basis.js";
export { conjugateInside } from "./structure/overgroups.js";
