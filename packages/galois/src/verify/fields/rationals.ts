import { type Rational, rational, rationals } from "@galoisjs/polys";
import { primeField } from "../arithmetic/finite-fields.js";
import { abs, centred, inverseMod, mod, squareRoot } from "../arithmetic/integers.js";
import { discriminant, type List } from "../arithmetic/polynomials.js";
import { integers } from "../arithmetic/rings.js";
import { bitsOf, largestInteger, ofInteger, rootBound } from "../arithmetic/size.js";
import { type Claims, demand } from "../claims.js";
import { integralImage, type Numbers, type PadicPlace, type Residues } from "./base.js";
import { asPrime, oddPrimes, padicCompletion, readResidues } from "./padic.js";

/** A value outside R passes for a small element about once in 2^this. */
export const SPARE_BITS = 24n;

export const residuesModulo = (p: bigint): Residues<Rational, bigint> => ({
  field: primeField(p),
  reduce: ({ num, den }) => (den % p === 0n ? null : mod(num * inverseMod(den, p), p)),
});

/** A common multiple of the denominators. */
export const commonDenominator = (list: List<Rational>): bigint =>
  list.reduce((common, { den }) => common * rational(common, den).den, 1n);

export const integerDiscriminant = (f: List<bigint>): bigint =>
  discriminant(integers, f, (a, b) => a / b);

export function readRationalPlace(place: Claims): PadicPlace<Rational> {
  const p = asPrime(place.integer("prime", 2));
  const { modulus, residues } = readResidues(place, p);
  const completion = padicCompletion<Rational>(p, modulus, {
    bitsFor: (size) => bitsOf(size) + 1n + SPARE_BITS,
    widen: (bound) => bound,
    embed: ({ num }) => num,
    isSmall: (value, bound, _, power) => abs(centred(value, power)) <= largestInteger(bound),
  });
  const [scale, shift] = [rational(place.bigint("scale")), rational(place.bigint("shift"))];
  return { p, modulus, residues, scale, shift, completion, reduce: residuesModulo(p).reduce };
}

export const rationalField: Numbers<Rational> = {
  field: rationals,
  coordinates: (c) => [c],
  element: ([c = 0n]) => rational(c),
  reduceAt(name, monic) {
    demand(/^[1-9]\d{0,8}$/.test(name), `${name} is not the name of a prime`);
    const p = asPrime(Number(name));
    const { field, reduce } = residuesModulo(p);
    return { field, polynomial: integralImage(rationals, monic, rational(p), reduce) };
  },
  discriminant(monic) {
    const lead = commonDenominator(monic);
    const whole = monic.map(({ num, den }) => (num * lead) / den);
    return rational(integerDiscriminant(whole), lead ** BigInt(2 * monic.length - 3));
  },
  squareRoot: ({ num, den }) => rational(squareRoot(num * den), den),
  *places() {
    for (const p of oddPrimes()) yield residuesModulo(p);
  },
  sizeOf: ({ num, den }) => (den === 1n ? ofInteger(num) : null),
  rootSize: (monic) =>
    rootBound(
      integers,
      monic.map(({ num }) => num),
      ofInteger,
    ),
  constant: (c) => rational(c),
  readPlace: readRationalPlace,
};
