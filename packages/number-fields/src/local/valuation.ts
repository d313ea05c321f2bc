// MacLane's inductive valuations on Z[x], with their residues.
import { integers, type Poly, ringPower, type ZPoly } from "@galoisjs/polys";
import { polyAdd, polyMul, polyTrim } from "@galoisjs/polys/univariate";
import {
  type Extension,
  extend,
  liftResidue,
  type Residue,
  type ResidueRing,
  type Residues,
} from "./residue-rings.js";

/** The value of a polynomial, and its residue over that power of a uniformiser. */
export interface Leading {
  readonly value: number;
  readonly residue: Residue;
}

/**
 * The valuation that some roots of a polynomial give to the polynomials of degree below `degree`:
 * a type, in the words of Montes. It is scaled so that the modulus has the value `ramification`.
 */
export interface Valuation {
  readonly degree: number;
  readonly ramification: number;
  /** Holds the residues. Its degree is `degree / ramification`. */
  readonly ring: ResidueRing;
  /** For a polynomial other than 0. */
  leading(a: ZPoly): Leading;
  /** A polynomial with this residue, and this value unless the residue is 0. */
  lift(residue: Residue, value: number): ZPoly;
}

/** A valuation, and a monic polynomial of its degree that is larger than `bound` at those roots alone. */
export interface Branch {
  readonly valuation: Valuation;
  readonly key: ZPoly;
  readonly bound: number;
}

/** The first `count` digits of f in base `key`, which is monic; and the quotient after each. */
export function expansion(f: ZPoly, key: ZPoly, count: number) {
  const degree = key.length - 1;
  const [digits, quotients]: ZPoly[][] = [[], [f]];
  while (digits.length < count && quotients[digits.length].length > 0) {
    const rest = quotients[digits.length].slice();
    for (let i = rest.length - 1 - degree; i >= 0; i--) {
      const q = rest[i + degree];
      if (q !== 0n) for (let j = 0; j < degree; j++) if (key[j] !== 0n) rest[i + j] -= q * key[j];
    }
    quotients.push(rest.splice(degree));
    digits.push(polyTrim(integers, rest));
  }
  return { digits, quotients };
}

/** The roots that are roots of `factor` modulo q. */
export function firstBranch({ modulus: q, ring: base }: Residues, factor: Poly<Residue>): Branch {
  const { ring, element, coordinates } = extend(base, factor);
  const squares = [q];
  const valuation: Valuation = {
    degree: factor.length - 1,
    ramification: 1,
    ring,
    leading(a) {
      let [value, rest] = [0, a];
      // The power that is tried is squared while it divides, and then falls back.
      for (let k = 0, rises = true; k >= 0; ) {
        squares[k] ??= squares[k - 1] ** 2n;
        const power = squares[k];
        if (rest.some((c) => c % power !== 0n)) rises = false;
        else [value, rest] = [value + 2 ** k, rest.map((c) => c / power)];
        k += rises ? 1 : -1;
      }
      return { value, residue: element(polyTrim(base, rest.map(base.fromInteger))) };
    },
    lift(residue, value) {
      const power = q ** BigInt(value);
      return coordinates(residue).map((c) => liftResidue(c) * power);
    },
  };
  return { valuation, key: factor.map(liftResidue), bound: 0 };
}

/**
 * The roots of a branch at which the key has the value h / e, in lowest terms, and key^e over the
 * h-th power of the uniformiser is a root of `factor`. If that adds no degree, the key is only refined.
 */
export function nextBranch(branch: Branch, h: number, e: number, factor: Poly<Residue>): Branch {
  const { valuation, key } = branch;
  const f = factor.length - 1;
  const next = assemble(
    key,
    0,
    e,
    (j) => (j < f ? valuation.lift(factor[j], (f - j) * h) : [1n]),
    f + 1,
  );
  if (e * f === 1) return { valuation, key: next, bound: h };
  const extension = extend(valuation.ring, factor);
  return { valuation: augmented(branch, h, e, f, extension), key: next, bound: e * f * h };
}

/** The sum of digit(j) key^(first + j step), for j below `count`. */
function assemble(
  key: ZPoly,
  first: number,
  step: number,
  digit: (j: number) => ZPoly,
  count: number,
): ZPoly {
  let sum: ZPoly = [];
  for (let s = first + (count - 1) * step; s >= 0; s--) {
    sum = polyMul(integers, sum, key);
    if ((s - first) % step === 0) sum = polyAdd(integers, sum, digit((s - first) / step));
  }
  return sum;
}

/**
 * With l h = 1 modulo e, the new uniformiser is key^l times a power of the old one. A term a key^s of
 * value w then has the residue of a, times z^((s - l w) / e) for the root z of the extension.
 */
function augmented(
  { valuation: below, key }: Branch,
  h: number,
  e: number,
  f: number,
  { ring, root, element, coordinates }: Extension,
): Valuation {
  let l = 0;
  while ((l * h - 1) % e !== 0) l++;
  const overRoot = l > 0 ? ring.inv(root) : ring.one;
  const twisted = (residue: Residue, z: Residue, value: number): Residue =>
    l > 0 ? ring.mul(residue, ringPower(ring, z, Math.floor((l * value) / e))) : residue;
  return {
    degree: below.degree * e * f,
    ramification: below.ramification * e,
    ring,
    leading(a) {
      let value = Number.POSITIVE_INFINITY;
      let residues: Residue[] = [];
      expansion(a, key, e * f).digits.forEach((digit, s) => {
        if (digit.length === 0) return;
        const own = below.leading(digit);
        const w = e * own.value + s * h;
        if (w < value) [value, residues] = [w, new Array<Residue>(f).fill(below.ring.zero)];
        if (w === value) residues[Math.floor(s / e)] = own.residue;
      });
      return { value, residue: twisted(element(polyTrim(below.ring, residues)), overRoot, value) };
    },
    lift(residue, value) {
      const residues = coordinates(twisted(residue, root, value));
      const first = (l * value) % e;
      const digit = (j: number): ZPoly =>
        below.lift(residues[j], (value - (first + j * e) * h) / e);
      return assemble(key, first, e, digit, residues.length);
    },
  };
}
