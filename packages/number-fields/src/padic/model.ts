// A global model of a local field, after Doris, "Computing the Galois group of a polynomial over a
// p-adic field": a number field that has the local field as its one completion at p, and has the same
// tower of subfields. So its Galois group is a wreath product of small groups.
import {
  factorOver,
  integers,
  LimitError,
  type Poly,
  type Ring,
  type ZPoly,
} from "@galoisjs/polys";
import { bigInverseMod, bigLcm, symmetricMod } from "@galoisjs/polys/integers";
import { polyDerivative, polyDivideMonic, polyEvaluate, polyMul } from "@galoisjs/polys/univariate";
import { primesAt } from "../local/primes.js";
import { cyclicPolynomial } from "./cyclic.js";
import type { LocalFactor } from "./factors.js";
import { minimalPolynomial, weightsOf } from "./linear.js";
import { type Element, LocalField } from "./local-field.js";
import { clusters, ramificationPolynomial } from "./ramification.js";

/** A generator over the levels below. The monomials in all of them are a basis of the integers. */
interface Level {
  readonly generator: Element;
  readonly degree: number;
}

/** The bits of the first attempt, and the most. A model of degree 24 seldom needs the second. */
const [FIRST_BITS, MOST_BITS] = [64, 100_000];

/** A monic polynomial over Z that is proved to define the same extension of Q_p as the factor. */
export function globalModel(factor: LocalFactor, p: bigint): ZPoly {
  if (factor.e === 1) return factor.f === 1 ? [0n, 1n] : cyclicPolynomial(factor.f, p);
  const primeBits = p.toString(2).length - 1;
  for (let digits = 8 + Math.ceil(FIRST_BITS / primeBits); ; digits *= 2) {
    const field = new LocalField(factor, p, digits);
    const guess = guessModel(field);
    if (guess && isModel(field, guess.polynomial, guess.root)) return guess.polynomial;
    if (digits * primeBits > MOST_BITS)
      throw new LimitError(`the subfields of a field over Q_${p} need more than ${MOST_BITS} bits`);
  }
}

/** By Hensel's lemma it has a root in the field, and it is irreducible there. Both tests are exact. */
function isModel(field: LocalField, polynomial: ZPoly, near: Element): boolean {
  const { exact } = field;
  const [value, slope] = [polynomial, polyDerivative(integers, polynomial)].map((f) =>
    field.value(polyEvaluate(exact, f.map(exact.fromInteger), near)),
  );
  return field.value(near) >= 0 && value > 2 * slope && primesAt(polynomial, field.p).length === 1;
}

function guessModel(field: LocalField): { polynomial: ZPoly; root: Element } | null {
  const { ring, factor, p } = field;
  const residues = factor.valuation.ring;
  const base = factor.f === 1 ? [0n, 1n] : cyclicPolynomial(factor.f, p);
  const [constant] = factorOver(base.map(residues.fromInteger), residues).factors[0].factor;
  const start = factor.f === 1 ? ring.zero : field.lift(residues.neg(constant), 0);
  const levels = [
    { generator: field.rootNear(base.map(ring.fromInteger), start), degree: factor.f },
  ];

  const uniformiser = field.lift(residues.one, 1);
  const whole = relation(field, [...levels, { generator: uniformiser, degree: factor.e }], 1);
  if (!whole) return null;
  const eisenstein = whole.upTo(Number.POSITIVE_INFINITY).polynomial;
  let above = factor.e;
  const polynomial = ramificationPolynomial(ring, eisenstein, uniformiser);
  for (const { product, size } of clusters(field, polynomial, uniformiser)) {
    levels.push({ generator: product, degree: above / size });
    above = size;
  }
  if (!levels.every(({ degree }) => Number.isInteger(degree))) return null;

  // Each level gets the smallest polynomial that Krasner's lemma allows, and its root as generator.
  let tower = extended(WHOLE_NUMBERS, base.slice(0, -1));
  for (let j = 1; j < levels.length; j++) {
    const { generator, degree } = levels[j];
    const found = relation(field, levels, j);
    if (!found) return null;
    const own = field.value(generator);
    const near = found.upTo(Number.POSITIVE_INFINITY).polynomial;
    const slope = field.value(polyEvaluate(ring, polyDerivative(ring, near), generator));
    const isTame = BigInt(degree) % p !== 0n;
    const small = found.upTo(isTame ? degree * own : 2 * slope - (degree - 2) * own);
    levels[j] = { generator: field.rootNear(small.polynomial, generator), degree };
    tower = extended(tower, small.coordinates);
  }

  // A uniformiser plus a generator of the residue field generates the whole field.
  const n = factor.e * factor.f;
  const top = n / levels[levels.length - 1].degree;
  const sum = tower.zero.map((_, i) => BigInt(i === top || (i === 1 && factor.f > 1)));
  const powers = [tower.one];
  while (powers.length <= n) powers.push(tower.mul(powers[powers.length - 1], sum));
  const model = minimalPolynomial(powers);
  const root = ring.add(levels[0].generator, levels[levels.length - 1].generator);
  return model && { polynomial: model, root };
}

interface Relation {
  /** Its lower terms, on the monomials of the levels up to its own. */
  readonly coordinates: ZPoly;
  readonly polynomial: Poly<Element>;
}

/** The polynomial of level j over those below. `upTo` drops from it all that has more than a value. */
function relation(
  field: LocalField,
  levels: readonly Level[],
  j: number,
): { upTo(most: number): Relation } | null {
  const { ring, p, factor } = field;
  let monomials = [ring.one];
  for (const { generator, degree } of levels) {
    const lower = monomials;
    monomials = Array.from({ length: degree }, (_, i) => field.power(generator, i)).flatMap(
      (power) => lower.map((monomial) => ring.mul(monomial, power)),
    );
  }
  const { generator, degree } = levels[j];
  const all = [...monomials, ring.neg(field.power(generator, degree))];
  const common = all.map(({ den }) => den).reduce(bigLcm);
  const vectors = all.map(({ num, den }) => num.map((c) => c * (common / den)));
  const weights = weightsOf(vectors.slice(0, -1), vectors[monomials.length]);
  if (!weights || weights.some(({ den }) => den % p === 0n)) return null;
  const width = levels.slice(0, j).reduce((product, level) => product * level.degree, 1);
  return {
    upTo(most) {
      const coordinates = weights.slice(0, width * degree).map(({ num, den }, i) => {
        const room = Math.floor((most - field.value(monomials[i])) / factor.e) + 1;
        const modulus = p ** BigInt(Math.max(0, Math.min(room, field.digits)));
        return modulus === 1n ? 0n : symmetricMod(num * bigInverseMod(den, modulus), modulus);
      });
      const coefficient = (k: number): Element =>
        monomials
          .slice(0, width)
          .map((monomial, i) => ring.mul(monomial, ring.fromInteger(coordinates[k * width + i])))
          .reduce(ring.add);
      const lower = Array.from({ length: degree }, (_, k) => coefficient(k));
      return { coordinates, polynomial: [...lower, ring.one] };
    },
  };
}

/** Lists of coordinates, with a product. */
function algebra(size: number, mul: (a: ZPoly, b: ZPoly) => ZPoly): Ring<ZPoly> {
  const fromInteger = (c: bigint): ZPoly => Array.from({ length: size }, (_, i) => (i ? 0n : c));
  return {
    zero: fromInteger(0n),
    one: fromInteger(1n),
    add: (a, b) => a.map((c, i) => c + b[i]),
    sub: (a, b) => a.map((c, i) => c - b[i]),
    neg: (a) => a.map((c) => -c),
    mul,
    isZero: (a) => a.every((c) => c === 0n),
    equals: (a, b) => a.every((c, i) => c === b[i]),
    fromInteger,
  };
}

const WHOLE_NUMBERS = /* @__PURE__ */ algebra(1, ([a], [b]) => [a * b]);

/** With a root of the monic polynomial whose lower terms have these coordinates. */
function extended(base: Ring<ZPoly>, coordinates: ZPoly): Ring<ZPoly> {
  const width = base.zero.length;
  const split = (a: ZPoly): ZPoly[] =>
    Array.from({ length: a.length / width }, (_, k) => a.slice(k * width, (k + 1) * width));
  const modulus = [...split(coordinates), base.one];
  return algebra(coordinates.length, (a, b) => {
    const product = polyDivideMonic(
      base,
      polyMul(base, split(a), split(b)),
      modulus,
    ).remainder.flat();
    return coordinates.map((_, i) => product[i] ?? 0n);
  });
}
