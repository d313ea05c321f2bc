// What the other galoisjs packages need. Not a public interface: it may change in any release.

export { type Place, places } from "./bivariate/places.js";
export { isolateRoots } from "./complex/aberth.js";
export { normOfPolynomial } from "./fields/norm.js";
export { numberFieldOfIrreducible } from "./fields/number-field.js";
export { ramificationIndices } from "./fields/ramification.js";
export {
  factorDegreesOverFinite,
  factorSquarefreeOverFinite,
  isIrreducibleOverFinite,
} from "./finite-fields/cantor-zassenhaus.js";
export { bigPrimeField, smallPrimeField } from "./finite-fields/prime-field.js";
export { type CountedField, finiteExtension } from "./finite-fields/quotient-field.js";
export { homogeneousBasis } from "./groebner/checked-lift.js";
export { fromTable } from "./groebner/conversion.js";
export { F4 } from "./groebner/f4.js";
export { seriesCoefficients, timesDenominator } from "./groebner/hilbert.js";
export { MonomialTable, type TablePolynomial } from "./groebner/monomial-table.js";
export { productsOfPairs } from "./groebner/products.js";
export { Reducer } from "./groebner/reducer.js";
export { zCompare, zExactDivide, zPrimitivePart } from "./integer-polynomials/arithmetic.js";
export { zSquarefreePart } from "./integer-polynomials/gcd.js";
export { zHeightBits, zMul } from "./integer-polynomials/multiply.js";
export { zDiscriminant } from "./integer-polynomials/resultant.js";
export { swinnertonDyer } from "./integer-polynomials/swinnerton-dyer.js";
export { coprimeBase, leastRoot, removePowers, trialDivision } from "./integers/coprime.js";
export { endOfSearch, splitIntoPrimes, until } from "./integers/factor.js";
export { isProbablePrime } from "./integers/primes.js";
export { bytesOf, loadKernel } from "./kernels/load.js";
export { knapsackPartition } from "./lattice/knapsack.js";
export { lllApproximately } from "./lattice/scaled-lll.js";
export { shrinkRows } from "./lattice/shrink-rows.js";
export { accumulator, combineRows, smallPrimeOf } from "./linear/accumulators.js";
export { eliminationKernel } from "./linear/sparse-echelon.js";
export { mapRow, transposeRows } from "./linear/sparse-rows.js";
export {
  gcdModP,
  isIrreducibleModP,
  rootsInExtension,
  smallIrreducible,
} from "./modular/polynomials-mod-p.js";
export { residue, SMALL_PRIME_LIMIT } from "./modular/prime-arithmetic.js";
export { liftRows } from "./multimodular/lifting.js";
export { absoluteDegree, reductionsByPrime, UnluckyPrime } from "./multimodular/reductions.js";
export { lastColumn, rowRelations, sparseKernel } from "./multimodular/sparse-kernel.js";
export { withLinearFactors } from "./padic/linear-factors.js";
export { liftRoots } from "./padic/newton.js";
export { UnramifiedRing, unramifiedRing } from "./padic/unramified-ring.js";
export { ringName } from "./polynomial/coefficients.js";
export { impliedField } from "./reading/residues.js";
export { FiniteSeriesRing, type Series } from "./series/series-ring.js";
export { variablesIn } from "./text/statement.js";
export { polyInverseMod } from "./univariate/euclid.js";
export { fromPowerSums, powerSums } from "./univariate/power-sums.js";
