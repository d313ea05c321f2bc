// Polynomials as bare lists of coefficients, for inner loops. `Polynomial` is built on these.

export { convolution } from "./integer-polynomials/multiply.js";
export { log2RootBound } from "./integer-polynomials/root-bound.js";
export { factorDegreesModP, factorsModP } from "./modular/polynomials-mod-p.js";
export { clearDenominators, overCommonDenominator } from "./rationals/rationals.js";
export { parseCoefficients } from "./readers.js";
export {
  type Division,
  polyDivide,
  polyDivideMonic,
  polyGcd,
  polyMonic,
  polyResultant,
} from "./univariate/euclid.js";
export {
  polyAdd,
  polyCompose,
  polyDerivative,
  polyEvaluate,
  polyMul,
  polyScale,
  polySub,
  polyTrim,
} from "./univariate/polynomial-ring.js";
