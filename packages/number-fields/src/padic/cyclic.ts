import { checkpoint, type ZPoly } from "@galoisjs/polys";
import { isPrime, powerModP, primeDivisors } from "@galoisjs/polys/integers";
import { residuesAtPrime } from "../local/residue-rings.js";
import { minimalPolynomial } from "./linear.js";

/**
 * A monic polynomial of this degree, above 1, that is irreducible modulo p and has a cyclic group over
 * Q. It is that of a Gaussian period, of the least prime conductor that serves.
 */
export function cyclicPolynomial(degree: number, p: bigint): ZPoly {
  const residues = residuesAtPrime(p);
  for (let l = degree + 1; ; l += degree) {
    checkpoint();
    const residue = Number(p % BigInt(l));
    const isPower = (r: number): boolean => powerModP(residue, (l - 1) / r, l) <= 1;
    if (!isPrime(l) || primeDivisors(degree).some(isPower)) continue;
    const g = periodPolynomial(degree, l, residue);
    const { ring } = residues;
    if (residues.parts(ring, g.map(ring.fromInteger))[0].factor.length === g.length) return g;
  }
}

/** The powers of `generator` meet each coset of the subgroup of index `degree` modulo l. */
function periodPolynomial(degree: number, l: number, generator: number): ZPoly {
  const subgroup = [
    ...new Set(Array.from({ length: l - 1 }, (_, a) => powerModP(a + 1, degree, l))),
  ];
  // A sum of powers of ζ, by its coefficients, and its coordinates on the periods.
  let power = Array.from({ length: l }, (_, a) => BigInt(a === 0));
  const vectors = Array.from({ length: degree + 1 }, () => {
    const last = power;
    power = last.map((_, a) => subgroup.reduce((sum, h) => sum + last[(a + l - h) % l], 0n));
    return Array.from({ length: degree }, (_, j) => last[powerModP(generator, j, l)] - last[0]);
  });
  return minimalPolynomial(vectors) as ZPoly;
}
