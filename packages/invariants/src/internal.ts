// What the other galoisjs packages need. Not a public interface: it may change in any release.
export { firstInvariant } from "./strategy/relative-invariant.js";
export { signBasis } from "./strategy/sign-basis.js";
