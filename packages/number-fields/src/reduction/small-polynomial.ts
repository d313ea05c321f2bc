import {
  type AlgebraicNumber,
  checkpoint,
  integers,
  type NumberField,
  Random,
  type ZPoly,
} from "@galoisjs/polys";
import { complexRoots } from "@galoisjs/polys/complex";
import { bigAbs, bitLength, symmetricMod } from "@galoisjs/polys/integers";
import {
  lllApproximately,
  numberFieldOfIrreducible,
  zCompare,
  zHeightBits,
  zSquarefreePart,
} from "@galoisjs/polys/internal";
import { log2RootBound, polyCompose } from "@galoisjs/polys/univariate";
import { type Basis, denominatorOf, numeratorOf } from "../orders/basis.js";
import { nearlyMaximalOrder } from "../orders/maximal-order.js";

/** Past these, the lattice reduction would take far longer than the field did. */
const MAX_REDUCED_DEGREE = 32;
const MAX_REDUCED_BITS = 40_000;
const CANDIDATES = 12;
const GUARD_BITS = 40;

/**
 * A polynomial with small coefficients for the field of the monic irreducible g, after Cohen and
 * Diaz y Diaz: that of a short generator in an LLL-reduced integral basis. The answer is computed
 * exactly, so the approximations that find it can only affect its size.
 */
export function reducedPolynomial(g: ZPoly, ramified: bigint): ZPoly {
  return reducedGenerator(g, ramified).polynomial;
}

/** A polynomial, and one of its roots as a polynomial in a root of the given one. */
export interface FieldGenerator {
  readonly polynomial: ZPoly;
  readonly root: AlgebraicNumber;
}

export function reducedGenerator(g: ZPoly, ramified: bigint): FieldGenerator {
  const degree = g.length - 1;
  const given = { polynomial: g, root: { num: [0n, 1n], den: 1n } };
  if (degree > MAX_REDUCED_DEGREE || degree * zHeightBits(g) > MAX_REDUCED_BITS) return given;
  const { basis, field } = nearlyMaximalOrder(numberFieldOfIrreducible(g), ramified);
  const denominator = denominatorOf(basis);
  const rootBits = Math.ceil(Math.max(1, log2RootBound(g)));
  const bits = bitLength(denominator) + degree * rootBits + GUARD_BITS;
  const { vectors, mirror } = embeddings(basis, g, bits, degree * rootBits);
  const rows = vectors.map((row, i) => [...row, ...basis.map((_, j) => (i === j ? 1n : 0n))]);
  const polynomials = shortGenerators(lllApproximately(rows, degree), mirror, bits).flatMap(
    (vector) => {
      checkpoint();
      const numerator = numeratorOf(basis, vector.slice(degree));
      const element = field.element(numerator, denominator);
      const characteristic = field.characteristicPolynomial(element);
      const f = characteristic.map((c) => c.num);
      const isSound =
        characteristic.every((c) => c.den === 1n) && zSquarefreePart(f).length > degree;
      return isSound ? [{ polynomial: f, root: element }] : [];
    },
  );
  return [...polynomials, given]
    .map((generator) => withNegativeTrace(field, centred(field, generator)))
    .sort(
      ({ polynomial: a }, { polynomial: b }) =>
        compare(squaredLength(a), squaredLength(b)) || zCompare(a, b),
    )[0];
}

const squaredLength = (v: readonly bigint[]): bigint => v.reduce((sum, c) => sum + c * c, 0n);
const compare = (a: bigint, b: bigint): number => (a < b ? -1 : Number(a > b));

/** The translate of f by an integer that brings the mean of its roots nearest to zero. */
function centred(field: NumberField, { polynomial: f, root }: FieldGenerator): FieldGenerator {
  const [degree, negatedTrace] = [BigInt(f.length - 1), f[f.length - 2]];
  const shift = (negatedTrace - symmetricMod(negatedTrace, degree)) / degree;
  return {
    polynomial: polyCompose(integers, f, [-shift, 1n]),
    root: field.add(root, field.fromInteger(shift)),
  };
}

/** Of f(x) and f(-x), made monic, the one in which the first term that differs is negative. */
function withNegativeTrace(field: NumberField, generator: FieldGenerator): FieldGenerator {
  const { polynomial: f, root } = generator;
  const flips = (i: number): boolean => (f.length - i) % 2 === 0;
  const first = f.findLast((c, i) => flips(i) && c !== 0n) ?? 0n;
  if (first <= 0n) return generator;
  return { polynomial: f.map((c, i) => (flips(i) ? -c : c)), root: field.neg(root) };
}

/**
 * For each basis element, re + im of each conjugate, times 2^bits: a vector whose squared length is
 * the sum of their squared absolute values. `mirror` pairs the complex conjugates.
 */
function embeddings(basis: Basis, g: ZPoly, bits: number, powerBits: number) {
  const digits = Math.ceil((bits + 2 * powerBits) * Math.log10(2)) + 5;
  const unit = 10n ** BigInt(digits);
  const mirror: number[] = [];
  const columns = complexRoots(g, { digits }).flatMap((root) => {
    if (!root.real && root.im.isNegative()) return [];
    mirror.push(...(root.real ? [mirror.length] : [mirror.length + 1, mirror.length]));
    const [x, y] = [root.re, root.im].map((part) => BigInt(part.toFixed(digits).replace(".", "")));
    const [re, im] = [[unit], [0n]];
    for (let k = 0; k + 1 < basis.length; k++) {
      re.push((re[k] * x - im[k] * y) / unit);
      im.push((re[k] * y + im[k] * x) / unit);
    }
    return root.real ? [re] : [re.map((c, k) => c + im[k]), re.map((c, k) => c - im[k])];
  });
  const vectors = basis.map(({ numerator, denominator }) =>
    columns.map((powers) => {
      const sum = numerator.reduce((total, c, k) => total + c * powers[k], 0n);
      return (sum << BigInt(bits)) / (unit * denominator);
    }),
  );
  return { vectors, mirror };
}

/** The shortest of the basis vectors and their small sums that have distinct conjugates. */
function shortGenerators(
  basis: readonly (readonly bigint[])[],
  mirror: readonly number[],
  bits: number,
): bigint[][] {
  const degree = basis.length;
  const tolerance = 1n << BigInt(bits - GUARD_BITS / 2);
  const generates = (v: readonly bigint[]): boolean =>
    mirror.every(
      (other, j) => j === 0 || bigAbs(v[j] - v[0]) + bigAbs(v[other] - v[mirror[0]]) > tolerance,
    );
  const sum = (u: readonly bigint[], v: readonly bigint[], sign: number): bigint[] =>
    u.map((c, k) => (sign > 0 ? c + v[k] : c - v[k]));
  const vectors = basis.flatMap((u, i) => [
    [...u],
    ...basis.slice(0, i).flatMap((v) => [sum(u, v, 1), sum(u, v, -1)]),
  ]);
  // With many subfields, a generator may need several summands.
  const random = new Random(1);
  for (let trial = 0; trial < 8 * degree; trial++) {
    let vector = [...basis[random.below(degree)]];
    for (let count = 0; count < 2 || (count < 2 * degree && !generates(vector)); count++) {
      vector = sum(vector, basis[random.below(degree)], random.below(2));
    }
    vectors.push(vector);
  }
  const ranked = vectors
    .filter(generates)
    .map((vector) => ({ vector, length: squaredLength(vector.slice(0, degree)) }));
  return ranked
    .sort((a, b) => compare(a.length, b.length))
    .slice(0, CANDIDATES)
    .map(({ vector }) => vector);
}
