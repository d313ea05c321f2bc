// Cycle types of branch points, by Newton polygons, in a characteristic above the degree. Nothing
// is factored: all the roots of a polynomial are adjoined at once, and told apart only when a
// zero divisor turns up (Della Dora, Dicrescenzo and Duval).
import { type Algebra, gcd, invert, primeField } from "./finite-fields.js";
import {
  derivative,
  divisionBy,
  type List,
  power,
  powers,
  type Ring,
  shiftRoots,
  toLength,
  trim,
} from "./polynomials.js";
import { quotient } from "./rings.js";

/** A polynomial in x, whose coefficients are polynomials in s. */
type Curve<T> = readonly List<T>[];

/** What `invert` throws at a zero divisor, in a product of finite fields. */
class Split {
  readonly modulus: List<unknown>;
  readonly factor: List<unknown>;

  constructor(modulus: List<unknown>, factor: List<unknown>) {
    this.modulus = modulus;
    this.factor = factor;
  }
}

const scaled = <T>(ring: Ring<T>, f: List<T>, c: T): T[] => f.map((a) => ring.mul(a, c));

function adjoin<T>(base: Algebra<T>, modulus: List<T>): Algebra<List<T>> {
  const ring = quotient(base, modulus);
  const inverse = (unit: List<T>): List<T> => {
    let [a, b, u, v]: List<T>[] = [modulus, trim(base, unit), ring.zero, ring.one];
    while (b.length > 0) {
      const scale = base.invert(b[b.length - 1]);
      [b, v] = [scaled(base, b, scale), scaled(base, v, scale)];
      const division = divisionBy(base, b)(a);
      const q = toLength(base, division.quotient, modulus.length - 1);
      [a, b, u, v] = [b, trim(base, division.remainder()), v, ring.sub(u, ring.mul(q, v))];
    }
    if (a.length === modulus.length) throw new Error("the checker divided by zero");
    if (a.length > 1) throw new Split(modulus, a);
    return u;
  };
  return { ...ring, invert: inverse };
}

/** The results of `work` at each root of a monic squarefree polynomial. */
function atRoots<T>(
  base: Algebra<T>,
  modulus: List<T>,
  f: Curve<T>,
  work: <U>(ring: Algebra<U>, root: U, f: Curve<U>) => number[],
): number[][] {
  const n = modulus.length - 1;
  if (n <= 1) return n === 0 ? [] : [work(base, base.sub(base.zero, modulus[0]), f)];
  try {
    const carried = f.map((c) => c.map((a) => toLength(base, [a], n)));
    const root = toLength(base, [base.zero, base.one], n);
    return new Array<number[]>(n).fill(work(adjoin(base, modulus), root, carried));
  } catch (error) {
    if (!(error instanceof Split) || error.modulus !== modulus) throw error;
    const factor = error.factor as List<T>;
    const cofactor = divisionBy(base, factor)(modulus).quotient;
    return [factor, cofactor].flatMap((part) => atRoots(base, part, f, work));
  }
}

/** The lengths of the cycles of the `count` roots of highest valuation. */
function cycles<T>(ring: Algebra<T>, f: Curve<T>, count: number): number[] {
  const points = f
    .slice(0, count + 1)
    .map((c, i) => ({ i, j: c.findIndex((a) => !ring.isZero(a)) }))
    .filter(({ j }) => j >= 0);
  const lengths = points[0].i > 0 ? [1] : [];
  let left = points[0];
  ring.invert(f[left.i][left.j]);
  while (left.i < count) {
    const { i, j } = left;
    const right = points
      .filter((point) => point.i > i)
      .reduce((a, b) => ((j - b.j) * (a.i - i) >= (j - a.j) * (b.i - i) ? b : a));
    // The slope is a / e, and u e - v a = 1.
    let [e, v] = [1, 0];
    while (((j - right.j) * e) % (right.i - i) !== 0) e++;
    const a = ((j - right.j) * e) / (right.i - i);
    while ((1 + v * a) % e !== 0) v++;
    const u = (1 + v * a) / e;

    const onEdge = Array.from(
      { length: (right.i - i) / e + 1 },
      (_, k) => f[i + k * e][j - k * a] ?? ring.zero,
    );
    const edge = scaled(ring, onEdge, ring.invert(f[right.i][right.j]));
    const repeated = gcd(ring, edge, derivative(ring, edge));
    const distinct = divisionBy(ring, repeated)(edge).quotient;
    const multiple = gcd(ring, distinct, repeated);
    lengths.push(...new Array<number>(distinct.length - multiple.length).fill(e));

    // At a multiple root ξ, s becomes ξ^v s^e and x becomes s^a (ξ^u + x).
    const above = atRoots(ring, multiple, f, <U>(larger: Algebra<U>, root: U, g: Curve<U>) => {
      const longest = g.reduce((most, c) => Math.max(most, c.length), 0);
      const twists = powers(larger, power(larger, root, BigInt(v)), longest);
      const rows: U[][] = [];
      g.forEach((c, x) => {
        c.forEach((term, s) => {
          if (larger.isZero(term)) return;
          const order = e * (s - j) + a * (x - i);
          while (rows.length <= order) rows.push(g.map(() => larger.zero));
          rows[order][x] = larger.mul(term, twists[s]);
        });
      });
      const back = larger.sub(larger.zero, power(larger, root, BigInt(u)));
      const moved = rows.map((row) =>
        row.every(larger.isZero) ? row : shiftRoots(larger, row, back),
      );
      return cycles(
        larger,
        g.map((_, x) => moved.map((row) => row[x])),
        moved[0].findIndex((c) => !larger.isZero(c)),
      );
    });
    lengths.push(...above.flat().map((length) => length * e));
    left = right;
  }
  return lengths;
}

/**
 * For a monic separable polynomial over GF(p)[t]: the cycle type at one root of a monic squarefree
 * polynomial in t, or at infinity if that is null.
 */
export function branchCycles(p: bigint, f: Curve<bigint>, locus: List<bigint> | null): number[] {
  const field = primeField(p);
  const base: Algebra<bigint> = { ...field, invert: (a) => invert(field, a) };
  const n = f.length - 1;
  if (locus) {
    const centred = <U>(ring: Algebra<U>, root: U, g: Curve<U>): Curve<U> =>
      g.map((c) => shiftRoots(ring, c, ring.sub(ring.zero, root)));
    return atRoots(base, locus, f, (ring, root, g) => cycles(ring, centred(ring, root, g), n))[0];
  }
  // With s = 1/t, the roots times s^k are integral.
  let k = 0;
  while (f.some((c, i) => c.length - 1 > k * (n - i))) k++;
  const reversed = f.map((c, i) => toLength(field, c, k * (n - i) + 1).reverse());
  return cycles(base, reversed, n);
}
