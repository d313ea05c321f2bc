// What the other galoisjs packages need. Not a public interface: it may change in any release.
export { checkpoint, reportProgress, withControl } from "./control/checkpoint.js";
export { EchelonBasis } from "./linear/echelon-basis.js";
export * from "./linear/matrices-mod-p.js";
export * from "./modular/prime-arithmetic.js";
export type { Program, Step } from "./rings/program.js";
