import {
  type AlgebraicNumber,
  checkpoint,
  factorOver,
  type NumberField,
  type Poly,
  type ZPoly,
} from "@galoisjs/polys";
import { nextPrime, smallGcd } from "@galoisjs/polys/integers";
import { factorDegreesModP } from "@galoisjs/polys/univariate";

/** So many primes nearly always show that there is no map, if they can. */
const PRIMES = 40;

/** The monic irreducible factors of a squarefree polynomial over Z, by ascending degree. */
export function factorsIn(field: NumberField, f: ZPoly): Poly<AlgebraicNumber>[] {
  return factorOver(f.map(field.fromInteger), field).factors.map(({ factor }) => factor);
}

/** The degrees of the factors of both polynomials, at some primes where both stay squarefree. */
function* cycleTypes(f: ZPoly, g: ZPoly): Generator<[number[], number[]]> {
  for (let p = nextPrime(g.length), seen = 0; seen < PRIMES; p = nextPrime(p)) {
    checkpoint();
    const first = factorDegreesModP(f, p);
    const second = first && (f === g ? first : factorDegreesModP(g, p));
    if (!first || !second) continue;
    seen++;
    yield [first, second];
  }
}

/**
 * A multiple of the number of automorphisms. They permute the roots without fixing any, and commute
 * with Frobenius, so their number divides that of the roots in cycles of each length.
 */
export function automorphismBound(f: ZPoly): number {
  let bound = f.length - 1;
  for (const [type] of cycleTypes(f, f)) {
    for (const d of type) bound = smallGcd(bound, d * type.filter((other) => other === d).length);
    if (bound === 1) break;
  }
  return bound;
}

/** Above each prime of a subfield lie primes whose degrees are multiples of its own. */
function mayEmbed(f: ZPoly, g: ZPoly): boolean {
  if ((g.length - 1) % (f.length - 1) !== 0) return false;
  for (const [below, above] of cycleTypes(f, g)) {
    const fits =
      f.length === g.length
        ? `${below}` === `${above}`
        : above.every((d) => below.some((divisor) => d % divisor === 0));
    if (!fits) return false;
  }
  return true;
}

/** The roots of a primitive irreducible polynomial in a field. The field's generator, if it is one, is first. */
export function rootsIn(field: NumberField, f: ZPoly): AlgebraicNumber[] {
  const { modulus, generator } = field;
  const isOwn = `${f}` === `${modulus}`;
  if (isOwn && automorphismBound(f) === 1) return [generator];
  if (!isOwn && !mayEmbed(f, modulus)) return [];
  const roots = factorsIn(field, f).flatMap((h) => (h.length === 2 ? field.neg(h[0]) : []));
  const rank = (root: AlgebraicNumber): number => Number(!field.equals(root, generator));
  return roots.sort((a, b) => rank(a) - rank(b));
}
