import type { ZPoly } from "@galoisjs/polys";
import { bigInverseMod, log2Abs, symmetricMod } from "@galoisjs/polys/integers";
import { convolution, log2RootBound } from "@galoisjs/polys/univariate";
import { addMultiples, multiplesOf, Residues } from "./residues.js";
import { lengthBits, type Stem } from "./stem.js";

/** The element A(a) / f'(a) or, with a radicand D, the element (A(a) + B(a) √D) / (2 D f'(a)). */
export interface StemElement {
  /** A, and B if there is a radicand. */
  readonly numerators: readonly ZPoly[];
  readonly radicand?: bigint;
}

type Parts = readonly ZPoly[];

/**
 * Whether the element b is a root of the monic g, decided exactly. Horner's rule in a power of b
 * takes about 2 √deg(g) products. Each is guessed modulo a prime power, as a numerator, and then
 * confirmed by an exact division by f. If b is a root, the partial sums are coefficients of
 * g / (x - b), so all stays as small as f and g.
 */
export function isRoot(stem: Stem, g: ZPoly, { numerators, radicand }: StemElement): boolean {
  const { f } = stem;
  const scale = radicand ? 2n * radicand : 1n;
  const denominator = stem.derivative.map((c) => c * scale);
  const rootBits = log2RootBound(g);
  const bitsOf = (block: number): number => Math.max(lengthBits(g), block * rootBits);
  // Where one root is very large, more products of smaller numbers are the cheaper way.
  const cost = (block: number): number => (block + g.length / block) * stem.bitsFor(bitsOf(block));
  let block = Math.ceil(Math.sqrt(g.length - 1));
  while (block > 1 && cost(block - 1) < cost(block)) block--;
  const valueBits = bitsOf(block) + log2Abs(scale);
  const ring = Residues.ofBits(f, stem.largePrime(scale), stem.bitsFor(valueBits));

  const isMultiple = multiplesOf(f);
  const times = (u: Parts, v: Parts): bigint[][] => {
    const low = convolution(u[0], v[0]);
    if (!radicand) return [low];
    const high = convolution(u[1], v[1]);
    const [s, t] = [u, v].map(([a, b]) => addMultiples([...a], [1n], [b]));
    const cross = addMultiples(convolution(s, t), [-1n, -1n], [low, high]);
    return [addMultiples(low, [radicand], [high]), cross];
  };
  const isProduct = (u: Parts, v: Parts, w: Parts): boolean =>
    times(u, v).every((part, k) => {
      const error = addMultiples(part, [-1n], [convolution(w[k], denominator)]);
      return isMultiple(error);
    });
  const overScale = bigInverseMod(scale, ring.modulus);
  const inverse = ring.invert(stem.derivative).map((c) => (c * overScale) % ring.modulus);
  const zero: Parts = numerators.map(() => denominator.map(() => 0n));
  /** From u and a term to u v + term, which must be small even where u v is not. */
  const multiplier = (v: Parts): ((u: Parts, term: Parts) => Parts | null) => {
    const residue = v.map((part) => ring.mul(part, inverse));
    return (u, term) => {
      const sum = times(u, residue).map((part, k) =>
        ring.reduce(addMultiples(part, [1n], [term[k]])).map((c) => symmetricMod(c, ring.modulus)),
      );
      const product = sum.map((part, k) => addMultiples([...part], [-1n], [term[k]]));
      return isProduct(u, v, product) ? sum : null;
    };
  };

  const powers: Parts[] = [zero.with(0, denominator), numerators];
  for (const byElement = multiplier(numerators); powers.length <= block; ) {
    const next = byElement(powers[powers.length - 1], zero);
    if (!next) return false;
    powers.push(next);
  }
  const termAt = (start: number): Parts =>
    zero.map((part, k) =>
      addMultiples(
        [...part],
        g.slice(start, start + block),
        powers.map((power) => power[k]),
      ),
    );
  const byLast = multiplier(powers[block]);
  let start = Math.floor((g.length - 1) / block) * block;
  let value: Parts | null = termAt(start);
  for (start -= block; value && start >= 0; start -= block) value = byLast(value, termAt(start));
  return value?.every((part) => part.every((c) => c === 0n)) ?? false;
}
