// What the other galoisjs packages need. Not a public interface: it may change in any release.
export { checkpoint, reportProgress, withControl } from "./control/checkpoint.js";
export * from "./integer-polynomials/arithmetic.js";
export * from "./integer-polynomials/multiply.js";
export * from "./integers/arithmetic.js";
export * from "./integers/gcd.js";
export * from "./integers/primes.js";
export { EchelonBasis } from "./linear/echelon-basis.js";
export * from "./linear/matrices-mod-p.js";
export * from "./modular/prime-arithmetic.js";
export * from "./rings/power.js";
export type { Program, Step } from "./rings/program.js";
export { clearDenominators, overCommonDenominator } from "./rings/rationals.js";
export { type Interpretation, parseInRing } from "./text/evaluate.js";
export { formatTerms } from "./text/format.js";
export { variablesIn } from "./text/statement.js";
export * from "./univariate/euclid.js";
export * from "./univariate/polynomial-ring.js";
