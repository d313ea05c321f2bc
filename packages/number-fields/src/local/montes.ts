// Montes's algorithm: Guàrdia, Montes and Nart, "Newton polygons of higher order in algebraic number
// theory". With a modulus that is not known to be prime it is that of Guàrdia and Nart,
// "Local-to-global computation of integral bases without a previous factorization of the discriminant".
import { checkpoint, type Poly, type ZPoly } from "@galoisjs/polys";
import { smallGcd } from "@galoisjs/polys/integers";
import { polyDivideMonic, polyTrim } from "@galoisjs/polys/univariate";
import {
  type Part,
  PolynomialSplits,
  type Residue,
  type ResidueRing,
  type Residues,
} from "./residue-rings.js";
import { type Branch, expansion, firstBranch, type Leading, nextBranch } from "./valuation.js";

/** A polynomial, and a lower bound on its value at every root: `height / scale` times the modulus's. */
export interface Quotient {
  readonly polynomial: ZPoly;
  readonly height: number;
  readonly scale: number;
}

/** What the polygons show of a monic irreducible polynomial, or of some of its roots, at a modulus q. */
export interface LocalStructure {
  /** The exponent of q in the index of Z[x] in the maximal order. */
  readonly index: number;
  /** If the residues are factored: one for each prime above q, which is a factor over the q-adics. */
  readonly primes: readonly { readonly e: number; readonly f: number; branch(): Branch }[];
  /**
   * In each family, take a product of one quotient from each list, times x^j for j below `shifts`,
   * over the power of q that its value allows. With Z[x], these span the order that is maximal at q.
   */
  readonly families: readonly Family[];
}

export interface Family {
  readonly shifts: number;
  readonly lists: readonly (readonly Quotient[])[];
}

const ONE: Quotient = { polynomial: [1n], height: 0, scale: 1 };

const joined = (parts: readonly LocalStructure[]): LocalStructure => ({
  index: parts.reduce((sum, { index }) => sum + index, 0),
  primes: parts.flatMap(({ primes }) => primes),
  families: parts.flatMap(({ families }) => families),
});

/**
 * For a modulus that is not prime this throws `ModulusSplits`, or else gives integers that span an
 * order which is maximal at each prime that divides the modulus once, or no longer divides its discriminant.
 */
export function localStructure(g: ZPoly, residues: Residues): LocalStructure {
  const { ring } = residues;
  return joined(
    residues.parts(ring, g.map(ring.fromInteger)).map(({ factor, multiplicity }) =>
      multiplicity === 1
        ? {
            index: 0,
            primes: [{ e: 1, f: factor.length - 1, branch: () => firstBranch(residues, factor) }],
            families: [],
          }
        : piecewise(ring, factor, (piece) =>
            explore(g, residues, firstBranch(residues, piece), multiplicity, {
              shifts: piece.length - 1,
              lists: [],
            }),
          ),
    ),
  );
}

/** Works with a squarefree polynomial as if it were irreducible, and with its factors if it is not. */
function piecewise(
  ring: ResidueRing,
  polynomial: Poly<Residue>,
  work: (piece: Poly<Residue>) => LocalStructure,
): LocalStructure {
  try {
    return work(polynomial);
  } catch (error) {
    if (!(error instanceof PolynomialSplits) || error.polynomial !== polynomial) throw error;
    const pieces = [error.factor, polyDivideMonic(ring, polynomial, error.factor).quotient];
    return joined(pieces.map((piece) => piecewise(ring, piece, work)));
  }
}

/** A side of a polygon, from abscissa `left` to `right`, with the slope -h / e. */
export interface Side {
  readonly left: number;
  readonly right: number;
  readonly h: number;
  readonly e: number;
}

/** The lower convex hull. The first and the last point are there. */
export function sidesOf(points: readonly (Leading | null)[]): Side[] {
  const sides: Side[] = [];
  const valueAt = (s: number): number => points[s]?.value ?? Number.POSITIVE_INFINITY;
  for (let left = 0; left < points.length - 1; ) {
    const fall = (s: number): number => valueAt(left) - valueAt(s);
    let right = points.length - 1;
    for (let s = right - 1; s > left; s--)
      if (fall(s) * (right - left) > fall(right) * (s - left)) right = s;
    const degree = smallGcd(fall(right), right - left);
    sides.push({ left, right, h: fall(right) / degree, e: (right - left) / degree });
    left = right;
  }
  return sides;
}

/** The roots of a branch, which are `length` times its degree in number, for a length above 1. */
function explore(
  g: ZPoly,
  residues: Residues,
  start: Branch,
  length: number,
  above: Family,
): LocalStructure {
  const { ring, degree, ramification } = start.valuation;
  const residueDegree = degree / ramification;
  const found: LocalStructure[] = [];
  // A key may be refined thousands of times, so that is a loop and no recursion.
  const open = [{ branch: start, length }];
  for (let next = open.pop(); next; next = open.pop()) {
    checkpoint();
    const { branch, length } = next;
    const { digits, quotients } = expansion(g, branch.key, length + 1);
    const points = digits.map((digit) =>
      digit.length > 0 ? branch.valuation.leading(digit) : null,
    );
    const last = (points[length] as Leading).value;
    for (const { left, right, h, e } of sidesOf(points)) {
      const vertex = points[left] as Leading;
      // A vertex must be one at every prime. `parts` sees to that of the right end.
      ring.inv(vertex.residue);
      const quotient = (s: number): Quotient => ({
        polynomial: quotients[s],
        height: e * vertex.value - (s - left) * h,
        scale: e * ramification,
      });
      const lastQuotients = (count: number): Quotient[] =>
        Array.from({ length: count }, (_, j) => quotient(right - j));
      const residual = Array.from({ length: (right - left) / e + 1 }, (_, j) => {
        const point = points[left + j * e];
        return point?.value === vertex.value - j * h ? point.residue : ring.zero;
      });
      const parts = residues.parts(ring, polyTrim(ring, residual));

      let latticePoints = 0;
      for (let s = left + 1; s <= right; s++)
        latticePoints += Math.floor(quotient(s).height / e) - last - (length - s) * branch.bound;
      const simple = parts.filter((part: Part) => part.multiplicity === 1);
      const ended = lastQuotients(
        e * simple.reduce((sum, { factor }) => sum + factor.length - 1, 0),
      );
      found.push({
        index: residueDegree * latticePoints,
        primes: simple.map(({ factor }) => ({
          e: ramification * e,
          f: residueDegree * (factor.length - 1),
          branch: () => nextBranch(branch, h, e, factor),
        })),
        families: ended.length > 0 ? [{ ...above, lists: [...above.lists, ended] }] : [],
      });

      for (const { factor, multiplicity } of parts) {
        if (multiplicity === 1) continue;
        if (e === 1 && factor.length === 2) {
          open.push({ branch: nextBranch(branch, h, e, factor), length: multiplicity });
          continue;
        }
        const deeper = (piece: Poly<Residue>): LocalStructure => {
          const list = [ONE, ...lastQuotients(e * (piece.length - 1)).slice(1)];
          const family = { ...above, lists: [...above.lists, list] };
          return explore(g, residues, nextBranch(branch, h, e, piece), multiplicity, family);
        };
        found.push(piecewise(ring, factor, deeper));
      }
    }
  }
  return joined(found);
}
