export { withinCapacity } from "./control/capacity.js";
export {
  type ControlOptions,
  checkpoint,
  hasControls,
  reportProgress,
  withControl,
} from "./control/checkpoint.js";
export { once } from "./control/once.js";
export { checkOptions, OPTION, type OptionRule } from "./control/options.js";
export { Random } from "./control/random.js";
export { GaloisError, InputError, InterruptedError, LimitError, ParseError } from "./errors.js";
export { type FactorisationOverZ, factorOverZ } from "./factor/over-z.js";
export type { AlgebraicNumber, NumberField } from "./fields/algebraic-number.js";
export { type Factorisation, factorOver } from "./fields/factor/over-field.js";
export {
  type FunctionField,
  functionField,
  type RationalFunction,
} from "./fields/function-field.js";
export { numberField } from "./fields/number-field.js";
export { finiteField } from "./finite-fields/finite-field.js";
export type { FiniteField } from "./finite-fields/prime-field.js";
export type { PolynomialVector } from "./groebner/conversion.js";
export {
  eliminate,
  type GroebnerBasis,
  type GroebnerOptions,
  groebnerBasis,
} from "./groebner/groebner-basis.js";
export { formatHilbertSeries, type HilbertSeries } from "./groebner/hilbert.js";
export {
  type FreeResolution,
  freeResolution,
  type ModuleOptions,
  syzygies,
} from "./groebner/modules.js";
export { integers } from "./integer-polynomials/integers.js";
export type { ZPoly } from "./integer-polynomials/multiply.js";
export { lll } from "./lattice/lll.js";
export type { SparsePolynomial } from "./multivariate/arithmetic.js";
export type { MonomialOrder } from "./multivariate/monomials.js";
export {
  type MultivariateOptions,
  type MultivariateRing,
  multivariateRing,
  type Term,
} from "./multivariate/multivariate-ring.js";
export type { Scalar } from "./polynomial/coefficients.js";
export { isPolynomial, type PolynomialSource, polynomial } from "./polynomial/create.js";
export { type Operand, Polynomial, type PolynomialFactorisation } from "./polynomial/polynomial.js";
export type {
  IntegerPolynomial,
  PolynomialOrList,
  PolynomialValue,
} from "./rationals/arguments.js";
export { discriminant, gcd, resultant, squarefreePart } from "./rationals/checked.js";
export { type Rational, rational, rationals } from "./rationals/rationals.js";
export {
  parseCoefficientField,
  parseElement,
  parseField,
  parsePolynomial,
  parsePolynomialOver,
} from "./readers.js";
export type { CoefficientField, ParsedConstants, ParsedField } from "./reading/parse-field.js";
export type {
  ParsedPolynomial,
  ParseOptions,
} from "./reading/parse-polynomial.js";
export { foldBalanced, ringPower, ringProduct } from "./rings/power.js";
export type { Program, Step } from "./rings/program.js";
export type { Field, Ring } from "./rings/ring.js";
export { type Interpretation, parseInRing } from "./text/evaluate.js";
export { formatPolynomial, formatPolynomialOver } from "./text/format.js";
export { PARSER_LIMITS } from "./text/limits.js";
export { type Poly, polynomialRing } from "./univariate/polynomial-ring.js";
