import { type AlgebraicNumber, checkpoint, integers, once, type ZPoly } from "@galoisjs/polys";
import { bitLength, symmetricMod } from "@galoisjs/polys/integers";
import {
  isolateRoots,
  lllApproximately,
  numberFieldOfIrreducible,
  shrinkRows,
  zHeightBits,
  zSquarefreePart,
} from "@galoisjs/polys/internal";
import { log2RootBound, polyCompose } from "@galoisjs/polys/univariate";
import { Traces, withPowerSums, withTraces } from "../elements/traces.js";
import { type Basis, denominatorOf, hermiteForm, numeratorOf } from "../orders/basis.js";
import { maximalOrder } from "../orders/maximal-order.js";
import { conjugatesFromDoubles, type Point } from "./conjugates.js";
import { shortGenerators } from "./short-generators.js";

/** Where a small polynomial is only a courtesy, past these it would take far longer than the field did. */
const COURTESY_DEGREE = 32;
const COURTESY_BITS = 40_000;
const GUARD_BITS = 40;

/** Another generator of the field of a monic polynomial. */
export interface FieldGenerator {
  readonly polynomial: ZPoly;
  /** A root of `polynomial`, in terms of the given root. */
  readonly root: AlgebraicNumber;
  /** The given root, in terms of that. */
  inverse(): AlgebraicNumber;
}

export interface Reduction {
  /** A multiple of each ramified prime, if one is known. */
  readonly ramified?: bigint;
  /** A basis of the integers. With one, the polynomial is reduced at any degree and size. */
  readonly basis?: Basis;
}

/**
 * A generator with a small polynomial, for the field of the monic irreducible g, after Cohen and
 * Diaz y Diaz: a short one in an LLL-reduced integral basis. Nothing large is factored, so the order
 * may fall short of the maximal one. That and the approximations can affect only the size of the
 * polynomial, which is computed exactly.
 */
export function reducedGenerator(g: ZPoly, known: Reduction = {}): FieldGenerator {
  const n = g.length - 1;
  const given = { polynomial: g, numerator: [0n, 1n], denominator: 1n };
  const isLarge = n > COURTESY_DEGREE || n * zHeightBits(g) > COURTESY_BITS;
  const short = n === 1 || (isLarge && !known.basis) ? null : shortGenerator(g, known);
  const [own, other] = [given, short ?? given].map(normalised);
  const { polynomial, numerator, denominator } =
    squaredLength(other.polynomial) < squaredLength(own.polynomial) ? other : own;
  return {
    polynomial,
    root: numberFieldOfIrreducible(g).element(numerator, denominator),
    inverse: once(() => {
      const field = numberFieldOfIrreducible(polynomial);
      if (numerator === own.numerator)
        return field.element([-numerator[0] * numerator[1], numerator[1]]);
      const traces = new Traces(g, denominator).ofPowers(numerator, n, [0n, denominator]);
      if (!traces) throw new Error("an order does not hold the generator of its field");
      return withTraces(field, traces);
    }),
  };
}

interface Candidate {
  readonly polynomial: ZPoly;
  readonly numerator: ZPoly;
  readonly denominator: bigint;
}

const squaredLength = (v: ZPoly): bigint => v.reduce((sum, c) => sum + c * c, 0n);

/**
 * The mean of the roots is brought nearest to zero, unless that makes the coefficients longer. Of
 * f(x) and f(-x), made monic, it is the one in which the first term that differs is negative.
 */
function normalised({ polynomial, numerator, denominator }: Candidate): Candidate {
  const n = polynomial.length - 1;
  const mean = (polynomial[n - 1] - symmetricMod(polynomial[n - 1], BigInt(n))) / BigInt(n);
  const centred = mean === 0n ? polynomial : polyCompose(integers, polynomial, [-mean, 1n]);
  const [f, shift] =
    squaredLength(centred) <= squaredLength(polynomial) ? [centred, mean] : [polynomial, 0n];
  const flips = (i: number): boolean => (n - i) % 2 === 1;
  const sign = (f.findLast((c, i) => flips(i) && c !== 0n) ?? 0n) > 0n ? -1n : 1n;
  return {
    polynomial: f.map((c, i) => (flips(i) ? sign * c : c)),
    numerator: numerator.map((c, i) => sign * (i === 0 ? c + shift * denominator : c)),
    denominator,
  };
}

function shortGenerator(g: ZPoly, { ramified, basis: given }: Reduction): Candidate | null {
  const n = g.length - 1;
  const hints = ramified ? [ramified] : [];
  const basis = hermiteForm(given ?? (maximalOrder(g, { withBasis: true, hints }).basis as Basis));
  const denominator = denominatorOf(basis);
  const powerBits = Math.ceil(n * Math.max(1, log2RootBound(g)));
  const bits = bitLength(denominator) + powerBits + GUARD_BITS;
  const { vectors, mirror } = embeddings(basis, g, bits, powerBits);
  const shrunk = shrinkRows(vectors);
  const rows = lllApproximately(
    shrunk.rows.map((row, i) => [...row, ...shrunk.transform[i]]),
    n,
  );
  // Doubles reach to 2^1023, and the polynomials are made of squares.
  const longest = Math.max(...rows.map((row) => zHeightBits(row.slice(0, n)))) - bits;
  const shift = BigInt(bits - 60 + Math.max(0, longest - 200));
  const sums = shortGenerators(
    rows.map((row) => Float64Array.from(row.slice(0, n), (c) => Number(c >> shift) * 2 ** -60)),
    mirror,
  );
  const traces = new Traces(g, denominator);
  for (const sum of sums) {
    const coordinates = basis.map((_, j) =>
      sum.reduce((c, [place, sign]) => c + BigInt(sign) * rows[place][n + j], 0n),
    );
    const numerator = numeratorOf(basis, coordinates);
    const powerSums = traces.ofPowers(numerator, n + 1);
    const polynomial = powerSums && withPowerSums(powerSums);
    if (polynomial && zSquarefreePart(polynomial).length > n)
      return { polynomial, numerator, denominator };
  }
  return null;
}

function conjugates(g: ZPoly, bits: number): Point[] {
  const quick = conjugatesFromDoubles(g, bits);
  if (quick) return quick;
  const isolation = isolateRoots(g, bits + Math.ceil(Math.max(0, log2RootBound(g))));
  const shift = BigInt(bits - isolation.bits);
  return isolation.centres.flatMap(([x, y]): Point[] =>
    y < 0n ? [] : [[x << shift, y > 0n ? y << shift || 1n : 0n]],
  );
}

/** For each basis element, re + im of each conjugate, times 2^bits. `mirror` pairs the complex conjugates. */
function embeddings(basis: Basis, g: ZPoly, bits: number, powerBits: number) {
  const precision = bits + powerBits;
  const [shift, excess] = [BigInt(precision), BigInt(powerBits)];
  const mirror: number[] = [];
  const columns = conjugates(g, precision).flatMap(([x, y]) => {
    checkpoint();
    mirror.push(...(y === 0n ? [mirror.length] : [mirror.length + 1, mirror.length]));
    const [re, im] = [[1n << shift], [0n]];
    for (let k = 0; k + 1 < basis.length; k++) {
      re.push((re[k] * x - im[k] * y) >> shift);
      im.push((re[k] * y + im[k] * x) >> shift);
    }
    const parts = y === 0n ? [re] : [re.map((c, k) => c + im[k]), re.map((c, k) => c - im[k])];
    return parts.map((powers) => powers.map((c) => c >> excess));
  });
  const vectors = basis.map(({ numerator, denominator }) => {
    checkpoint();
    return columns.map((powers) => {
      let sum = 0n;
      for (let k = 0; k < numerator.length; k++)
        if (numerator[k] !== 0n) sum += numerator[k] * powers[k];
      return sum / denominator;
    });
  });
  return { vectors, mirror };
}
