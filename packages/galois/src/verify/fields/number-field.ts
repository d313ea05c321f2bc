import { type AlgebraicNumber, type NumberField, parseElement } from "@galoisjs/polys";
import { invert, primeField } from "../arithmetic/finite-fields.js";
import { abs, bitLength, centred, inverseMod, mod } from "../arithmetic/integers.js";
import { liftRoot, remembering } from "../arithmetic/newton.js";
import { derivative, discriminant, evaluate, type List } from "../arithmetic/polynomials.js";
import { integers, modulo } from "../arithmetic/rings.js";
import {
  bitsOf,
  largestInteger,
  ofCoefficients,
  ofInteger,
  rootBound,
  roughRootBound,
  type Size,
  times,
} from "../arithmetic/size.js";
import { demand } from "../claims.js";
import { integralImage, type Numbers, type Residues } from "./base.js";
import { smallPolynomials } from "./lattice.js";
import {
  asPrime,
  digitsOfBits,
  type Embedding,
  oddPrimes,
  padicCompletion,
  readResidues,
} from "./padic.js";
import { SPARE_BITS } from "./rationals.js";
import { rootByFactoring } from "./squares.js";

/** A prime of degree 1, at which the integral generator g is `root`. */
interface Prime {
  readonly p: bigint;
  readonly root: bigint;
}

const valueAt = (f: List<bigint>, point: bigint, modulus: bigint): bigint =>
  f.reduceRight((sum, c) => mod(sum * point + c, modulus), 0n);

/** Q(g), where g is the generator times the leading coefficient of its polynomial. */
class Generator {
  readonly field: NumberField;
  readonly lead: bigint;
  /** The monic polynomial of g. */
  readonly m: List<bigint>;
  readonly slope: List<bigint>;

  constructor(field: NumberField) {
    const { degree, modulus } = field;
    this.field = field;
    this.lead = modulus[degree];
    this.m = modulus.map((c, i) => (c * this.lead ** BigInt(degree - i)) / this.lead);
    this.slope = derivative(integers, this.m);
  }

  isPrime({ p, root }: Prime): boolean {
    return (
      this.lead % p !== 0n && valueAt(this.m, root, p) === 0n && valueAt(this.slope, root, p) !== 0n
    );
  }

  primeNamed(name: string): Prime {
    const [, p, root] = /^\((\d{1,9}), (\d{1,9})\)$/.exec(name) ?? [];
    const prime = p && { p: asPrime(Number(p)), root: BigInt(root) };
    demand(prime && this.isPrime(prime), `${name} is not an unramified prime of degree 1`);
    return prime;
  }

  /** The image of an element whose denominator is a unit, when g is `root`. */
  image({ num, den }: AlgebraicNumber, root: bigint, modulus: bigint): bigint {
    const value = valueAt(num, root * inverseMod(this.lead, modulus), modulus);
    return (value * inverseMod(den, modulus)) % modulus;
  }

  residues({ p, root }: Prime): Residues<AlgebraicNumber, bigint> {
    return {
      field: primeField(p),
      reduce: (c) => (c.den % p === 0n ? null : this.image(c, root, p)),
    };
  }

  /** The characteristic polynomial; null unless it is over Z. */
  integralEquation(c: AlgebraicNumber): bigint[] | null {
    const f = this.field.characteristicPolynomial(c);
    return f.every(({ den }) => den === 1n) ? f.map(({ num }) => num) : null;
  }

  element(h: List<bigint>): AlgebraicNumber {
    const { field } = this;
    return evaluate(field, h.map(field.fromInteger), field.element([0n, this.lead]));
  }
}

function embeddingAt(g: Generator, { p, root }: Prime): Embedding<AlgebraicNumber> {
  const { field } = g;
  const degree = BigInt(field.degree);
  const at = remembering((digits: number) => {
    const modulus = p ** BigInt(digits);
    return { modulus, ring: modulo(modulus), fit: (a: bigint): bigint => a % modulus };
  });
  const rootTo = remembering(
    liftRoot(
      at,
      (digits) => g.m.map(at(digits).ring.fromInteger),
      root % p,
      (unit) => invert(primeField(p), unit),
    ),
  );
  const lattice = remembering((digits: number) =>
    smallPolynomials(rootTo(digits), at(digits).modulus, field.degree),
  );
  const overSlope = field.inv(g.element(g.slope));

  // For an integer c, m'(g) c is h(g), and each coefficient of h is the trace of c times a
  // coefficient of m / (x - g).
  const cofactor = ofCoefficients(rootBound(integers, g.m, ofInteger), field.degree - 1);
  const heightOf = (size: Size): Size => times(ofInteger(degree), size, cofactor);
  // A multiple of the k-th power of the prime has a norm of at least p^k, so `degree` times the
  // bits of the size make it exact. The rest makes a reduced lattice short enough.
  const bitsFor = (size: Size): bigint =>
    degree * (bitsOf(heightOf(size)) + bitsOf(cofactor) + degree + bitLength(degree) + 2n) +
    SPARE_BITS;
  return {
    bitsFor,
    widen: (bound) => times(ofInteger(2n * degree + 1n), bound),
    embed(c, digits, modulus) {
      demand(c.den % p !== 0n, "the prime divides a denominator");
      return g.image(c, rootTo(digits), modulus);
    },
    isSmall(value, bound, digits, modulus) {
      if (abs(centred(value, modulus)) <= largestInteger(bound)) return true;
      const target = (value * valueAt(g.slope, rootTo(digits), modulus)) % modulus;
      const needed = 1n << bitLength(digitsOfBits(p, bitsFor(bound)));
      const h = lattice(Math.min(digits, Number(needed)))(target, largestInteger(heightOf(bound)));
      if (!h || valueAt(h, rootTo(digits), modulus) !== target) return false;
      // The i-th coefficient is within (degree × bound)^i. If it is, the roots are within twice that.
      const perRoot = times(ofInteger(degree), bound);
      let most = ofInteger(1);
      const isWithin = (c: bigint): boolean => {
        const holds = abs(c) <= largestInteger(most);
        most = times(most, perRoot);
        return holds;
      };
      const equation = g.integralEquation(field.mul(g.element(h), overSlope));
      return equation?.toReversed().every(isWithin) ?? false;
    },
  };
}

export function numberField(field: NumberField): Numbers<AlgebraicNumber> {
  const g = new Generator(field);
  const sizeOf = (c: AlgebraicNumber): Size | null => {
    if (c.num.length <= 1 && c.den === 1n) return ofInteger(c.num[0] ?? 0n);
    const equation = g.integralEquation(c);
    return equation && roughRootBound(equation.map(ofInteger));
  };
  return {
    field,
    coordinates: field.coordinates,
    element: (h) => field.element(h),
    reduceAt(name, monic) {
      const prime = g.primeNamed(name);
      const { field: residues, reduce } = g.residues(prime);
      const polynomial = integralImage(field, monic, field.fromInteger(prime.p), reduce);
      return { field: residues, polynomial };
    },
    discriminant: (monic) => discriminant(field, monic, (a, b) => field.mul(a, field.inv(b))),
    squareRoot: (c) => rootByFactoring(field, c),
    *places() {
      for (const p of oddPrimes())
        for (let root = 0n; root < p; root++)
          if (g.isPrime({ p, root })) yield g.residues({ p, root });
    },
    sizeOf,
    rootSize: (monic) => rootBound(field, monic, (c) => sizeOf(c) as Size),
    constant: field.fromInteger,
    readPlace(place) {
      const prime = g.primeNamed(place.text("prime"));
      const { modulus, residues } = readResidues(place, prime.p);
      const completion = padicCompletion(prime.p, modulus, embeddingAt(g, prime));
      const scale = parseElement(place.text("scale"), field);
      const { reduce } = g.residues(prime);
      return { p: prime.p, modulus, reduce, scale, shift: field.zero, residues, completion };
    },
  };
}
