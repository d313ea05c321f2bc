// The rings in which residual polynomials have their coefficients. Modulo a prime they are finite
// fields. Modulo any other number they are treated as fields until a division fails, and the failure
// shows a factor: of that number, or of a polynomial by which the ring was extended.
import { checkpoint, type Field, factorOver, type Poly } from "@galoisjs/polys";
import { bigGcd } from "@galoisjs/polys/integers";
import {
  bigPrimeField,
  type CountedField,
  finiteExtension,
  polyInverseMod,
  SMALL_PRIME_LIMIT,
  smallPrimeField,
} from "@galoisjs/polys/internal";
import { polyDerivative, polyDivideMonic, polyGcd, polyMonic } from "@galoisjs/polys/univariate";

export type Residue = unknown;
export type ResidueRing = Field<Residue>;

export class ModulusSplits extends Error {
  readonly factor: bigint;

  constructor(factor: bigint) {
    super("the modulus is composite");
    this.factor = factor;
  }
}

export class PolynomialSplits extends Error {
  readonly polynomial: Poly<Residue>;
  readonly factor: Poly<Residue>;

  constructor(polynomial: Poly<Residue>, factor: Poly<Residue>) {
    super("the polynomial is reducible");
    this.polynomial = polynomial;
    this.factor = factor;
  }
}

export interface Part {
  readonly factor: Poly<Residue>;
  readonly multiplicity: number;
}

/** The integers modulo q, and how far polynomials are taken apart over them and their extensions. */
export interface Residues {
  readonly modulus: bigint;
  readonly ring: ResidueRing;
  /** Monic and coprime. The leading coefficient of f is a unit, or this throws. */
  parts(ring: ResidueRing, f: Poly<Residue>): readonly Part[];
}

const primeField = (p: bigint): ResidueRing =>
  p < SMALL_PRIME_LIMIT ? smallPrimeField(Number(p)) : bigPrimeField(p);

export const liftResidue = (c: Residue): bigint => BigInt(c as bigint | number);

/** For a prime. The parts are irreducible. */
export function residuesAtPrime(p: bigint): Residues {
  return { modulus: p, ring: primeField(p), parts: (ring, f) => factorOver(f, ring).factors };
}

/**
 * The parts are only squarefree, which is enough for the order. Any q but a prime must have no prime
 * up to the `degree` of the polynomials.
 */
export function residuesAtModulus(q: bigint, isPrime: boolean, degree: number): Residues {
  if (isPrime)
    return {
      modulus: q,
      ring: primeField(q),
      parts: q > degree ? squarefreeParts : repeatedFactors,
    };
  const field = bigPrimeField(q);
  const inv = (a: bigint): bigint => {
    const factor = bigGcd(a, q);
    if (factor > 1n) throw new ModulusSplits(factor);
    return field.inv(a);
  };
  return { modulus: q, ring: { ...field, inv }, parts: squarefreeParts };
}

/** The gcd at every prime. `polyGcd` would not do: it takes a last constant remainder for a unit. */
function commonFactor(ring: ResidueRing, monic: Poly<Residue>, f: Poly<Residue>): Poly<Residue> {
  if (ring.gcdPolynomials) return polyGcd(ring, monic, f);
  let [a, b] = [monic, f];
  while (b.length > 0) {
    checkpoint();
    const inverse = ring.inv(b[b.length - 1]);
    [a, b] = [b, polyDivideMonic(ring, a, b, inverse).remainder];
  }
  return polyMonic(ring, a);
}

function squarefreeParts(ring: ResidueRing, polynomial: Poly<Residue>): Part[] {
  const f = polyMonic(ring, polynomial);
  const over = (a: Poly<Residue>, b: Poly<Residue>): Poly<Residue> =>
    polyDivideMonic(ring, a, b).quotient;
  let repeated = commonFactor(ring, f, polyDerivative(ring, f));
  let radical = over(f, repeated);
  const parts: Part[] = [];
  for (let multiplicity = 1; radical.length > 1; multiplicity++) {
    const remaining = repeated.length > 1 ? commonFactor(ring, radical, repeated) : repeated;
    if (remaining.length < radical.length)
      parts.push({ factor: over(radical, remaining), multiplicity });
    [radical, repeated] = [remaining, over(repeated, remaining)];
  }
  return parts;
}

/** In a small characteristic a derivative may vanish. The factors that occur once stay together. */
function repeatedFactors(field: ResidueRing, polynomial: Poly<Residue>): Part[] {
  let rest = polyMonic(field, polynomial);
  const repeated = polyGcd(field, rest, polyDerivative(field, rest));
  const factors =
    repeated.length > 2 ? factorOver(repeated, field).factors : [{ factor: repeated }];
  const parts = (repeated.length > 1 ? factors : []).map(({ factor }) => {
    for (let multiplicity = 0; ; multiplicity++) {
      const { quotient, remainder } = polyDivideMonic(field, rest, factor);
      if (remainder.length > 0) return { factor, multiplicity };
      rest = quotient;
    }
  });
  return rest.length > 1 ? [...parts, { factor: rest, multiplicity: 1 }] : parts;
}

/** A ring with a root of a monic polynomial adjoined. */
export interface Extension {
  readonly ring: ResidueRing;
  readonly root: Residue;
  /** The value at the root, for a polynomial of lower degree. */
  element(coordinates: Poly<Residue>): Residue;
  coordinates(element: Residue): Poly<Residue>;
}

export function extend(base: ResidueRing, modulus: Poly<Residue>): Extension {
  if (modulus.length === 2) {
    return {
      ring: base,
      root: base.neg(modulus[0]),
      element: (coordinates) => coordinates[0] ?? base.zero,
      coordinates: (element) => (base.isZero(element) ? [] : [element]),
    };
  }
  const inv = (a: Poly<Residue>): Poly<Residue> => {
    const inverse = polyInverseMod(base, a, modulus);
    if (inverse) return inverse;
    throw new PolynomialSplits(modulus, commonFactor(base, modulus, a));
  };
  const field = finiteExtension(base as CountedField<Residue>, modulus, "y");
  return {
    ring: { ...field, inv } as ResidueRing,
    root: [base.zero, base.one],
    element: (coordinates) => coordinates,
    coordinates: (element) => element as Poly<Residue>,
  };
}
