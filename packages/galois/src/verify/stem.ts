import type { Rational } from "@galoisjs/polys";
import { rational, rationals } from "@galoisjs/polys";
import { invert, primeField } from "./arithmetic/finite-fields.js";
import {
  bitLength,
  centred,
  height,
  isPrime,
  max,
  mod,
  norm,
  pack,
  unpack,
} from "./arithmetic/integers.js";
import {
  derivative,
  divisionBy,
  type List,
  product,
  type Ring,
  scaleRoots,
  shiftRoots,
  toLength,
  trim,
} from "./arithmetic/polynomials.js";
import { type Coordinates, integers, modulo, quotient } from "./arithmetic/rings.js";
import { bitsOf, ofInteger, raised, roughRootBound } from "./arithmetic/size.js";
import { asBigint, asList, demand } from "./claims.js";
import type { Equation } from "./equation.js";

/** The numerators A, or A and B, of A(a) / f'(a), or of (A(a) + B(a) √D) / (2 D f'(a)). */
export type Numerators = List<Coordinates>;

/** The monic polynomial over Z of scale a + shift, for a root a of an irreducible one over Q. */
export function modelOf({ over, factors }: Equation, scale: bigint, shift: bigint): Coordinates {
  demand(
    over.kind === "rationals" && factors.length === 1 && factors[0].length > 2,
    "the polynomial is not irreducible over Q, of degree 2 or more",
  );
  const scaled = scaleRoots(rationals, factors[0] as List<Rational>, rational(scale));
  demand(
    scale !== 0n && scaled.every(({ den }) => den === 1n),
    "the scale does not make the roots integral",
  );
  return shiftRoots(
    integers,
    scaled.map(({ num }) => num),
    shift,
  );
}

export function readNumerator(value: unknown, f: Coordinates): Coordinates {
  const h = asList(value, "a numerator").map((c) => asBigint(c, "a coefficient"));
  demand(h.length < f.length, "a numerator is not reduced");
  return toLength(integers, h, f.length - 1);
}

/**
 * Whether the element is a root of the monic g, in the field of the irreducible f or, with a
 * radicand D, in its algebra with √D. This is Horner's rule in a power of the element. The numerator
 * of each product is guessed modulo a prime power, and only an exact division confirms it.
 */
export function isRoot(
  f: Coordinates,
  g: Coordinates,
  element: Numerators,
  radicand = 0n,
): boolean {
  const n = f.length - 1;
  const scale = radicand === 0n ? 1n : 2n * radicand;
  const denominator = derivative(integers, f).map((c) => c * scale);
  let block = 1;
  while (block * block < g.length - 1) block++;
  const powerBits = bitsOf(raised(roughRootBound(g.map(ofInteger)), block));
  const bits = max(powerBits, bitLength(norm(g))) + bitLength(4n * BigInt(n) * norm(f) * scale);
  const { modulus, ring, inverse } = invertModulo(f, denominator, bits);

  const radical = radicand === 0n ? [0n, 1n] : [-radicand, 0n, 1n];
  const residues = quotient(
    ring,
    radical.map((c) => ring.fromInteger(c)),
  );
  const reduced = (u: Numerators): Numerators => u.map((h) => h.map((c) => mod(c, modulus)));
  const zero: Numerators = element.map(() => toLength(integers, [], n));
  // From u and a term to u v + term, which is small even where u v is not.
  const multiplier = (v: Numerators): ((u: Numerators, term: Numerators) => Numerators | null) => {
    const residue = reduced(v).map((h) => ring.mul(h, inverse));
    return (u, term) => {
      const guess = residues.mul(reduced(u), residue);
      const sum = guess.map((h, k) => h.map((c, i) => centred(c + term[k][i], modulus)));
      const w = sum.map((h, k) => h.map((c, i) => c - term[k][i]));
      return isProduct(f, radical, denominator, [u, v, w]) ? sum : null;
    };
  };

  const powers = [zero.with(0, denominator), element];
  for (const byElement = multiplier(element); powers.length <= block; ) {
    const next = byElement(powers[powers.length - 1], zero);
    if (!next) return false;
    powers.push(next);
  }
  const termAt = (start: number): Numerators => {
    const scalars = g.slice(start, start + block);
    return zero.map((h, k) =>
      h.map((_, i) => scalars.reduce((sum, s, t) => (s ? sum + s * powers[t][k][i] : sum), 0n)),
    );
  };
  const byLast = multiplier(powers[block]);
  let start = g.length - 1 - ((g.length - 1) % block);
  let value: Numerators | null = termAt(start);
  for (start -= block; value && start >= 0; start -= block) value = byLast(value, termAt(start));
  return value?.every((h) => h.every(integers.isZero)) ?? false;
}

/**
 * Whether u v - w times the denominator is a multiple of f. All are taken at a power of 2. If the
 * quotient there has small digits, the remainder has coefficients too small to vanish by chance.
 */
function isProduct(
  f: Coordinates,
  radical: Coordinates,
  denominator: Coordinates,
  [u, v, w]: List<Numerators>,
): boolean {
  const n = BigInt(f.length);
  const [U, V, W] = [u, v, w].map((parts) => height(parts.flat()));
  const error = n * (norm(radical) * 2n * U * V + W * height(denominator));
  // By Mignotte's bound a true quotient fits the second width.
  for (const slack of [bitLength(n) + 32n, 2n * n + 2n * bitLength(n) + 4n]) {
    const width = Number(bitLength(error + norm(f)) + slack);
    const [a, b, c] = [u, v, w].map((parts) => parts.map((h) => pack(h, width)));
    const [divisor, scale] = [pack(f, width), pack(denominator, width)];
    const values = quotient(integers, radical)
      .mul(a, b)
      .map((value, k) => value - c[k] * scale);
    const quotients = values.map((value) => value / divisor);
    if (quotients.some((q, k) => q * divisor !== values[k])) return false;
    const isSmall = (q: bigint): boolean => {
      const digits = unpack(q, width, f.length);
      return pack(digits, width) === q && bitLength(height(digits) * norm(f) + error) < width;
    };
    if (quotients.every(isSmall)) return true;
  }
  return false;
}

/** A ring (Z/m)[x]/(f) in which h is a unit, with m above 2^bits, and the inverse of h there. */
function invertModulo(
  f: Coordinates,
  h: Coordinates,
  bits: bigint,
): { modulus: bigint; ring: Ring<Coordinates>; inverse: Coordinates } {
  const at = (modulus: bigint): { ring: Ring<Coordinates>; unit: Coordinates } => {
    const [monic, unit] = [f, h].map((list) => list.map((c) => mod(c, modulus)));
    return { ring: quotient(modulo(modulus), monic), unit };
  };
  for (let p = 2 ** 20 + 1; ; p += 2) {
    let inverse = isPrime(p) && euclid(BigInt(p), f, h);
    if (!inverse) continue;
    const ladder = [bits / 20n + 1n];
    while (ladder[0] > 1n) ladder.unshift((ladder[0] + 1n) / 2n);
    for (const digits of ladder.slice(1)) {
      const { ring, unit } = at(BigInt(p) ** digits);
      inverse = ring.mul(inverse, ring.sub(ring.fromInteger(2n), ring.mul(unit, inverse)));
    }
    const modulus = BigInt(p) ** ladder[ladder.length - 1];
    return { modulus, ring: at(modulus).ring, inverse };
  }
}

/** The inverse of h modulo f and p, if it has one. */
function euclid(p: bigint, f: Coordinates, h: Coordinates): Coordinates | null {
  const field = primeField(p);
  let [a, b] = [f, h].map((list) => trim(field, list.map(field.fromInteger)));
  let [s, t]: bigint[][] = [[], [1n]];
  while (b.length > 0) {
    const scale = invert(field, b[b.length - 1]);
    [b, t] = [b, t].map((list) => list.map((c) => field.mul(c, scale)));
    if (b.length === 1) return toLength(field, t, f.length - 1);
    const { quotient: q, remainder } = divisionBy(field, b)(a);
    const next = product(field, q, t).map((c, i) => field.sub(s[i] ?? 0n, c));
    [a, b, s, t] = [b, trim(field, remainder()), t, next];
  }
  return null;
}
