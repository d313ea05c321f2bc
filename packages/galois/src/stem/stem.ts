import { integers, type ZPoly } from "@galoisjs/polys";
import { bigAbs, bitLength, log2Abs, nextPrime, symmetricMod } from "@galoisjs/polys/integers";
import {
  convolution,
  log2RootBound,
  polyDerivative,
  polyDivideMonic,
} from "@galoisjs/polys/univariate";
import { isSquarefreeModulo } from "./residues.js";

/** A residue passes for a small integer by chance about once in 2^this. */
export const SPARE_BITS = 20;

export const lengthBits = (f: ZPoly): number =>
  bitLength(f.reduce((sum, c) => sum + bigAbs(c), 0n));

/**
 * The field of a root a of a monic irreducible f over Z. An integer b of that field is h(a) / f'(a)
 * for one h over Z of lower degree than f, its *numerator*: the sum of b f / (x - a) over the
 * conjugates. No coefficient of f / (x - a) is above the sum of those of f, so h is about as small
 * as f, however large the largest root is.
 */
export class Stem {
  readonly f: ZPoly;
  readonly degree: number;
  readonly derivative: ZPoly;
  /** Bounds log2 of each root. */
  readonly rootBits: number;
  /** For each coefficient of the numerator of an integer within 1, a bound on its log2. */
  private readonly bounds: number[] = [];
  /** Whether a prime at which f is squarefree may be a place. */
  readonly accepts: (p: number) => boolean;

  constructor(f: ZPoly, accepts: (p: number) => boolean = () => true) {
    this.accepts = accepts;
    const n = f.length - 1;
    this.f = f;
    this.degree = n;
    this.derivative = polyDerivative(integers, f);
    this.rootBits = Math.max(0, log2RootBound(f));
    const most = lengthBits(f);
    // Horner's rule gives the coefficients of f / (x - a) from the top, and those are smaller.
    for (let j = n - 1, bits = 0; j >= 0; j--) {
      this.bounds.push(Math.min(bits, most) + Math.log2(n) + 1);
      bits = Math.max(bits + this.rootBits, log2Abs(f[j])) + 1;
    }
    this.bounds.reverse();
  }

  hasPlace(p: number): boolean {
    return this.accepts(p) && isSquarefreeModulo(this.f, p);
  }

  /** A prime for guesses. It does not divide `avoided`, and f stays squarefree there. */
  largePrime(avoided = 1n): number {
    let p = nextPrime(2 ** 25);
    while (avoided % BigInt(p) === 0n || !isSquarefreeModulo(this.f, p)) p = nextPrime(p);
    return p;
  }

  /** The numerator of g(a). */
  numeratorOf(g: ZPoly): ZPoly {
    const { remainder } = polyDivideMonic(integers, convolution(g, this.derivative), this.f);
    return this.derivative.map((_, i) => remainder[i] ?? 0n);
  }

  /** A modulus of this many bits determines the numerator of an integer within 2^valueBits. */
  bitsFor(valueBits: number): number {
    return this.bounds[0] + valueBits + SPARE_BITS + 2;
  }

  /**
   * Reads residues as the numerator of an integer within 2^valueBits. Null if some are too large for
   * that, and undefined if the modulus is too small to tell. The top ones fail at few digits.
   */
  numerator(residues: ZPoly, modulus: bigint, valueBits: number): ZPoly | null | undefined {
    const h = residues.map((c) => symmetricMod(c, modulus));
    const sizes = h.map(log2Abs);
    if (sizes.some((bits, j) => bits > this.bounds[j] + valueBits)) return null;
    const room = log2Abs(modulus) - SPARE_BITS;
    return sizes.every((bits) => bits < room) ? h : undefined;
  }
}
