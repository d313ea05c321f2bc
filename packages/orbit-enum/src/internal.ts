// What the other galoisjs packages need. Not a public interface: it may change in any release.
export { orbitCountsBySum } from "./counting/count.js";
