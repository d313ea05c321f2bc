import { fieldOf, invert, isIrreducible, primeField } from "../arithmetic/finite-fields.js";
import { bitLength, divideUp, isPrime } from "../arithmetic/integers.js";
import { liftRoot, remembering, type Truncation } from "../arithmetic/newton.js";
import { type List, power, powers } from "../arithmetic/polynomials.js";
import { type Coordinates, extension, linearMap } from "../arithmetic/rings.js";
import type { Size } from "../arithmetic/size.js";
import { asInteger, asList, type Claims, demand } from "../claims.js";
import type { Completion, Precision } from "./base.js";

const MOST_PRIME = 2 ** 26;
const MOST_RESIDUE_DEGREE = 3000;

export function asPrime(p: number): bigint {
  demand(p < MOST_PRIME && isPrime(p), `${p} is not a prime below 2^26`);
  return BigInt(p);
}

export function* oddPrimes(): Generator<bigint> {
  for (let p = 3; ; p += 2) if (isPrime(p)) yield BigInt(p);
}

/** The `modulus` and `roots` of a place, and a reader for other elements of that residue field. */
export function readResidues(
  place: Claims,
  p: bigint,
): { modulus: Coordinates; residues: Coordinates[]; element(value: unknown): Coordinates } {
  const read = (value: unknown): bigint[] =>
    asList(value, "a residue").map((c) => BigInt(asInteger(c, "a coordinate", 0, Number(p) - 1)));
  const modulus = read(place.list("modulus"));
  demand(
    modulus.length <= MOST_RESIDUE_DEGREE + 1 &&
      modulus.at(-1) === 1n &&
      isIrreducible(primeField(p), modulus),
    `the modulus is not monic and irreducible modulo ${p}`,
  );
  const element = (value: unknown): Coordinates => {
    const coordinates = read(value);
    demand(coordinates.length === modulus.length - 1, "a residue does not fit the modulus");
    return coordinates;
  };
  return { modulus, residues: place.list("roots").map(element), element };
}

/** How R lies in Z_p, which `modulus` = p^`digits` cuts off. */
export interface Embedding<K> {
  /** The precision, in bits, that `Completion.digitsFor` promises. */
  bitsFor(size: Size): bigint;
  widen(bound: Size): Size;
  embed(value: K, digits: number, modulus: bigint): bigint;
  isSmall(value: bigint, bound: Size, digits: number, modulus: bigint): boolean;
}

/** The least k, or nearly, for which p^k is at least 2^bits. */
export const digitsOfBits = (p: bigint, bits: bigint): bigint =>
  divideUp(16n * bits, bitLength(p ** 16n) - 1n);

/** Z_p[y]/(m), for a monic m that is irreducible modulo p. */
export function padicCompletion<K>(
  p: bigint,
  m: Coordinates,
  embedding: Embedding<K>,
): Completion<K, Coordinates> {
  const field = fieldOf(p, m);
  const d = m.length - 1;
  const y = field.zero.map((_, i) => BigInt(i === 1));
  const inverse = (unit: Coordinates): Coordinates => invert(field, unit);
  const truncation = remembering(
    (digits: number): Truncation<Coordinates> & { modulus: bigint } => {
      const modulus = p ** BigInt(digits);
      return { modulus, ring: extension(modulus, m), fit: (a) => a.map((c) => c % modulus) };
    },
  );
  // Frobenius takes y to the root of m that is y^p modulo p.
  const imageOfY = liftRoot(
    truncation,
    (digits) => m.map(truncation(digits).ring.fromInteger),
    power(field, y, p),
    inverse,
  );

  const precision = (digits: number): Precision<K, Coordinates> => {
    const { ring, fit, modulus } = truncation(digits);
    let map: ((a: Coordinates) => Coordinates) | undefined;
    const frobenius = (a: Coordinates): Coordinates => {
      map ??= linearMap(modulus, d > 1 ? powers(ring, imageOfY(digits), d) : [ring.one]);
      return map(a);
    };
    const dot = (a: Coordinates, b: Coordinates): bigint =>
      a.reduce((sum, c, i) => sum + c * b[i], 0n);
    // A sum that Frobenius fixes lies in Z_p, so only its first coordinate is worked out. This is
    // that coordinate for each power of y below the (2d - 1)-th, summed over `length` images.
    const orbitSums = remembering((length: number): bigint[] =>
      powers(ring, y, 2 * d - 1).map((start) => {
        let [sum, image] = [start[0], start];
        for (let k = 1; k < length; k++) {
          image = frobenius(image);
          sum += image[0];
        }
        return sum % modulus;
      }),
    );
    return {
      ring,
      fit,
      digits,
      frobenius,
      embed: (value) => ring.fromInteger(embedding.embed(value, digits, modulus)),
      residue: (a) => a.map((c) => c % p).join(),
      valuation(a) {
        if (ring.isZero(a)) return digits;
        let count = 0;
        for (let next = p; a.every((c) => c % next === 0n); next *= p) count++;
        return count;
      },
      isSmall: (a, bound) =>
        a.every((c, i) => i === 0 || c === 0n) && embedding.isSmall(a[0], bound, digits, modulus),
      trace(weights: List<Coordinates>, lengths) {
        const rows = weights.map((weight, r) =>
          weight.map((_, i) => dot(weight, orbitSums(lengths[r]).slice(i)) % modulus),
        );
        const at = (values: List<Coordinates>): Coordinates =>
          ring.fromInteger(rows.reduce((sum, row, r) => sum + dot(row, values[r]), 0n));
        return { at };
      },
    };
  };
  return {
    fromResidue: (coordinates) => coordinates,
    invert: inverse,
    digitsFor: (size) => digitsOfBits(p, embedding.bitsFor(size)),
    digitBits: bitLength(p),
    widen: embedding.widen,
    at: remembering(precision),
  };
}
