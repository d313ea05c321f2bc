// What the other galoisjs packages need. Not a public interface: it may change in any release.

export * from "./bivariate/arithmetic.js";
export { type Place, places } from "./bivariate/places.js";
export { withinCapacity } from "./control/capacity.js";
export { checkpoint, hasControls, reportProgress, withControl } from "./control/checkpoint.js";
export { checkOptions, OPTION } from "./control/options.js";
export { subsetsOfSize } from "./factor/zassenhaus.js";
export { normOfPolynomial } from "./fields/factor/trager.js";
export { numberFieldOfIrreducible } from "./fields/number-field.js";
export {
  factorDegreesOverFinite,
  factorSquarefreeOverFinite,
  isIrreducibleOverFinite,
} from "./finite-fields/cantor-zassenhaus.js";
export { bigPrimeField, smallPrimeField } from "./finite-fields/prime-field.js";
export * from "./finite-fields/quotient-field.js";
export { homogeneousBasis } from "./groebner/checked-lift.js";
export { fromTable } from "./groebner/conversion.js";
export { F4 } from "./groebner/f4.js";
export { seriesCoefficients, timesDenominator } from "./groebner/hilbert.js";
export { MonomialTable, type TablePolynomial } from "./groebner/monomial-table.js";
export { Reducer } from "./groebner/reducer.js";
export * from "./integer-polynomials/arithmetic.js";
export * from "./integer-polynomials/gcd.js";
export * from "./integer-polynomials/multiply.js";
export { zDiscriminant } from "./integer-polynomials/resultant.js";
export { log2RootBound } from "./integer-polynomials/root-bound.js";
export { swinnertonDyer } from "./integer-polynomials/swinnerton-dyer.js";
export * from "./integers/arithmetic.js";
export * from "./integers/gcd.js";
export * from "./integers/primes.js";
export { bytesOf, loadKernel } from "./kernels/load.js";
export { knapsackPartition } from "./lattice/knapsack.js";
export { lllApproximately } from "./lattice/scaled-lll.js";
export { accumulator, combineRows, smallPrimeOf } from "./linear/accumulators.js";
export { EchelonBasis } from "./linear/echelon-basis.js";
export * from "./linear/matrices-mod-p.js";
export { eliminationKernel, SparseEchelon } from "./linear/sparse-echelon.js";
export * from "./linear/sparse-rows.js";
export * from "./modular/polynomials-mod-p.js";
export * from "./modular/prime-arithmetic.js";
export { liftRows } from "./multimodular/lifting.js";
export {
  absoluteDegree,
  type Reduction,
  reductionsByPrime,
  UnluckyPrime,
} from "./multimodular/reductions.js";
export * from "./multimodular/sparse-kernel.js";
export { type Monomial, Monomials } from "./multivariate/monomials.js";
export { withLinearFactors } from "./padic/linear-factors.js";
export { liftRoots } from "./padic/newton.js";
export { type LiftedRoots, PadicRoots, type ResidueRoots } from "./padic/padic-roots.js";
export { type Padic, UnramifiedRing, unramifiedRing } from "./padic/unramified-ring.js";
export { ringName } from "./polynomial/coefficients.js";
export { checkedZPoly } from "./rationals/arguments.js";
export { clearDenominators, overCommonDenominator } from "./rationals/rationals.js";
export { impliedField } from "./reading/residues.js";
export * from "./rings/power.js";
export type { Program, Step } from "./rings/program.js";
export { FiniteSeriesRing, type Series } from "./series/series-ring.js";
export { type Interpretation, parseInRing } from "./text/evaluate.js";
export { variablesIn } from "./text/statement.js";
export * from "./univariate/euclid.js";
export * from "./univariate/polynomial-ring.js";
export * from "./univariate/power-series.js";
export * from "./univariate/power-sums.js";
