// Arithmetic of integers. A name that begins with `big` takes `bigint` values.
export {
  bigAbs,
  bigMod,
  bigPowerMod,
  bitLength,
  factorial,
  integerRoot,
  isSquare,
  log2Abs,
  symmetricMod,
} from "./integers/arithmetic.js";
export {
  type FactoringOptions,
  factorInteger,
  type IntegerFactorisation,
  isProvedPrime,
} from "./integers/factor.js";
export { bigGcd, bigInverseMod, bigLcm, smallGcd } from "./integers/gcd.js";
export { isPrime, leastPrimeFactor, nextPrime, primeDivisors } from "./integers/primes.js";
export { inverseModP, powerModP, residueOf } from "./modular/prime-arithmetic.js";
