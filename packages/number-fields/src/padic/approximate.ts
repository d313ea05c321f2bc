// Questions about a monic polynomial over Z_p that is known only to some digits. Each answer is
// `undefined` if those do not settle it.
import { checkpoint, discriminant, integers, ringPower, type ZPoly } from "@galoisjs/polys";
import { bigInverseMod, bigMod } from "@galoisjs/polys/integers";
import { polyCompose, polyDerivative, polyEvaluate, polyTrim } from "@galoisjs/polys/univariate";
import { liftResidue, residuesAtPrime } from "../local/residue-rings.js";
import { cyclicPolynomial } from "./cyclic.js";
import { localFactors } from "./factors.js";
import { LocalField } from "./local-field.js";

/** The exponent of p in n, or `most` if that is less. */
export function padicValue(n: bigint, p: bigint, most: number): number {
  let value = 0;
  for (let rest = n; value < most && rest % p === 0n; rest /= p) value++;
  return value;
}

/** A simple root in Z_p, with the digits to which it is right; null if there is no root. More digits give the same one. */
export function padicRoot(
  f: ZPoly,
  p: bigint,
  digits: number,
): { root: bigint; digits: number } | null | undefined {
  checkpoint();
  const content = f.reduce((least, c) => padicValue(c, p, least), digits);
  if (content >= digits) return undefined;
  const known = digits - content;
  const [scale, modulus] = [p ** BigInt(content), p ** BigInt(known)];
  const g = f.map((c) => (c / scale) % modulus);
  const { ring, parts } = residuesAtPrime(p);
  const reduced = polyTrim(ring, g.map(ring.fromInteger));
  const linear =
    reduced.length > 1 ? parts(ring, reduced).filter(({ factor }) => factor.length === 2) : [];
  for (const { factor, multiplicity } of linear.sort((a, b) => a.multiplicity - b.multiplicity)) {
    const residue = liftResidue(ring.neg(factor[0]));
    if (multiplicity === 1) return { root: lifted(g, residue, modulus), digits: known };
    const deeper = padicRoot(polyCompose(integers, g, [residue, p]), p, known);
    if (deeper) return { root: residue + p * deeper.root, digits: deeper.digits + 1 };
    if (deeper === undefined) return undefined;
  }
  return null;
}

function lifted(f: ZPoly, residue: bigint, modulus: bigint): bigint {
  const slope = polyDerivative(integers, f);
  for (let root = residue; ; ) {
    const [error, divisor] = [f, slope].map((g) =>
      bigMod(polyEvaluate(integers, g, root), modulus),
    );
    if (error === 0n) return root;
    root = bigMod(root - error * bigInverseMod(divisor, modulus), modulus);
  }
}

/** An integer ω = numerator(root) / denominator that generates the residue field. */
export interface ResidueGenerator {
  readonly numerator: ZPoly;
  readonly denominator: bigint;
  /** Modulo p, the traces of ω^j times the image of ω under Frobenius, for j below the degree. */
  readonly traces: readonly bigint[];
}

/**
 * For an irreducible f: null if its field is ramified. Otherwise, a way to ask for a generator of the
 * residue field, which may need more digits still.
 */
export function unramifiedField(
  f: ZPoly,
  p: bigint,
  digits: number,
): (() => ResidueGenerator | undefined) | null | undefined {
  const n = f.length - 1;
  const slope = padicValue(discriminant(f), p, n * digits) / n;
  if (2 * slope >= digits) return undefined;
  const [factor] = localFactors(f, p, 0);
  if (factor.e > 1) return null;
  return () => {
    const residues = factor.valuation.ring;
    const field = new LocalField(factor, p, 2);
    const { factor: linear } = residuesAtPrime(p).parts(
      residues,
      cyclicPolynomial(n, p).map(residues.fromInteger),
    )[0];
    const omega = field.lift(residues.neg(linear[0]), 0);
    if (padicValue(omega.den, p, digits) + slope >= digits - 1) return undefined;
    const { exact, ring } = field;
    const traces: bigint[] = [];
    for (let power = ringPower(ring, omega, p); traces.length < n; power = ring.mul(power, omega))
      traces.push(bigMod(exact.trace(power).num, p));
    return { numerator: omega.num, denominator: omega.den, traces };
  };
}
