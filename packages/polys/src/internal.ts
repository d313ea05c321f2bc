// What the other galoisjs packages need. Not a public interface: it may change in any release.
export { checkpoint, reportProgress, withControl } from "./control/checkpoint.js";
export type { Program, Step } from "./rings/program.js";
