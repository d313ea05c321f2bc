// What the other galoisjs packages need. Not a public interface: it may change in any release.
export { signBasis } from "./strategy/sign-basis.js";
