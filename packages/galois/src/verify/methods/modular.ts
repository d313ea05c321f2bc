import {
  conjugatorToCatalogue,
  cycleType,
  identify,
  identity,
  type Perm,
  PermGroup,
} from "@galoisjs/perm-groups";
import {
  parseElement,
  type Rational,
  type RationalFunction,
  rational,
  rationals,
} from "@galoisjs/polys";
import { abs, bitLength, convolve, inverseMod, isPrime, mod } from "../arithmetic/integers.js";
import { evaluate, type List, product, reciprocal, shiftRoots } from "../arithmetic/polynomials.js";
import { type Coordinates, modulo } from "../arithmetic/rings.js";
import type { Branch } from "../branches.js";
import { demand } from "../claims.js";
import { asRationalFunctions } from "../equation.js";
import { rationalField } from "../fields/rationals.js";
import { areIndependent, isSquare } from "../fields/squares.js";
import { readCycleTypes } from "./cycle-types.js";
import type { Method } from "./method.js";

const LARGEST_LEVEL = 101;

/**
 * The roots of the modular polynomial Φ(x, t) of a prime level l belong to the points of a projective
 * line, so its group lies in PGL2. Over K(t) it is PSL2 if K holds the quadratic field of the l-th
 * roots of unity, and else all of PGL2. Over Q so is a transitive subgroup with an element of order l,
 * since every determinant occurs.
 */
export const checkModular: Method = ({ over, factors, degree: n }, proof) => {
  const l = n - 1;
  demand(
    factors.length === 1 && l >= 5 && isPrime(l),
    "the polynomial is reducible, or fits no prime level",
  );
  demand(l <= LARGEST_LEVEL, `a level past ${LARGEST_LEVEL} is too large to check`);
  const reason = "this is not the modular polynomial";
  if (over.kind === "rationals") {
    const f = factors[0] as List<Rational>;
    const [t, shift] = ["t", "shift"].map((key) => parseElement(proof.text(key), rationals));
    demand(isModular(shiftRoots(rationals, f, shift), t), reason);
    const types = readCycleTypes(rationalField, f, proof);
    demand(
      types.some((type) => type.includes(l)),
      `no cycle type has the length ${l}`,
    );
  } else {
    const { numbers } = asRationalFunctions(over) ?? {};
    demand(numbers, "the proof has no method that fits its field");
    const asRational = (c: unknown): Rational => {
      const [first, ...rest] = numbers.coordinates(c);
      demand(rest.every(rationals.isZero), reason);
      return first;
    };
    const f = (factors[0] as List<RationalFunction<unknown>>).map(({ num, den }) => ({
      num: num.map(asRational),
      den: den.map(asRational),
    }));
    // Φ has degree l + 1 in t, so this many values of t tell it.
    demand(
      f.every(({ num, den }) => den.length === 1 && num.length <= n + 1),
      reason,
    );
    for (const t of identity(n + 1).map((c) => rational(BigInt(c)))) {
      const at = (g: List<Rational>): Rational => evaluate(rationals, g, t);
      demand(
        isModular(
          f.map(({ num, den }) => rationals.mul(at(num), rationals.inv(at(den)))),
          t,
        ),
        reason,
      );
    }
  }
  const parts = [identity(n)];
  const functions = asRationalFunctions(over);
  if (!functions) return { group: numbered(projectiveGroup(l, false))[0], parts };

  const { field, numbers } = functions;
  const K = numbers.field;
  const radicand = K.fromInteger(BigInt(l % 4 === 1 ? l : -l));
  const holdsRoot = isSquare(numbers, [radicand], 1n);
  demand(holdsRoot || areIndependent(numbers, [radicand]), "the determinants are not shown");
  const overK = projectiveGroup(l, holdsRoot);
  if (!over.isComplex) return { group: numbered(overK)[0], parts };

  const [group, arithmetic] = numbered(projectiveGroup(l, true), overK);
  // The loops round 0, 1728 and infinity act as these elements of SL2(Z).
  const branches = (): Branch[] =>
    [
      { locus: [K.zero, K.one], matrix: [0, -1, 1, 1] },
      { locus: [K.fromInteger(-1728n), K.one], matrix: [0, -1, 1, 0] },
      { locus: null, matrix: [1, 1, 0, 1] },
    ].map(({ locus, matrix }) => ({ locus, count: 1, types: [cycleType(onLine(l, matrix))] }));
  const definesConstants = ([c, b, ...rest]: List<unknown>): boolean => {
    if (rest.length !== 1) return false;
    const discriminant = K.sub(K.mul(b, b), K.mul(K.fromInteger(4n), c));
    return !K.isZero(discriminant) && isSquare(numbers, [discriminant, radicand], 3n);
  };
  return { group, parts, monodromy: { field, parts, branches, arithmetic, definesConstants } };
};

/** The map (a x + b) / (c x + d) on the points 0 to l - 1, and infinity. */
function onLine(l: number, [a, b, c, d]: readonly number[]): Perm {
  const p = BigInt(l);
  const ratio = (top: number, bottom: number): number =>
    bottom % l === 0 ? l : Number(mod(BigInt(top) * inverseMod(BigInt(bottom), p), p));
  return [...identity(l).map((x) => ratio(a * x + b, c * x + d)), ratio(a, c)];
}

/** PGL2, or PSL2 if it is `special`. */
function projectiveGroup(l: number, special: boolean): PermGroup {
  const affine = identity(l - 1).map((u) => [(u + 1) ** (special ? 2 : 1), 1, 0, 1]);
  return new PermGroup(
    l + 1,
    [[0, special ? -1 : 1, 1, 0], ...affine].map((matrix) => onLine(l, matrix)),
  );
}

/** No root is named, so any numbering will do. If the first group has a label, it has the catalogue's. */
function numbered(...groups: PermGroup[]): PermGroup[] {
  const points = identify(groups[0]) && conjugatorToCatalogue(groups[0]);
  return points ? groups.map((group) => group.conjugate(points)) : groups;
}

/**
 * Whether the monic f is Φ(x, t). For a series A, let L(A) = -q A' / A. Then L(q (j(q) - t)) has
 * Faber's polynomials F_m(t) as its coefficients, and L(q^n f(j(q))) has their sums over the roots of f.
 * For Φ, Hecke's operator makes these F_ml(t) + l F_(m/l)(t). The modulus is past the height of f,
 * and Bröker and Sutherland's bound on that of Φ.
 */
function isModular(f: List<Rational>, t: Rational): boolean {
  const n = f.length - 1;
  const [l, level] = [n - 1, BigInt(n - 1)];
  const denominator = t.den ** BigInt(n);
  const bits = (6n * bitLength(level) + 27n) * level + BigInt(n) * bitLength(abs(t.num) + t.den);
  if (
    f.some(
      ({ num, den }) => denominator % den !== 0n || bitLength((num * denominator) / den) > bits,
    )
  )
    return false;
  let p = 2 ** 20 + 1;
  while (!isPrime(p) || t.den % BigInt(p) === 0n) p += 2;
  const modulus = BigInt(p) ** (bits / 20n + 2n);
  const ring = modulo(modulus);
  const residue = ({ num, den }: Rational): bigint =>
    ring.fromInteger(num * inverseMod(den, modulus));
  const over = (a: Coordinates, b: Coordinates): bigint[] =>
    product(
      ring,
      a.map(ring.fromInteger),
      reciprocal(ring, b.map(ring.fromInteger), a.length),
      a.length,
    );
  const L = (a: Coordinates): bigint[] =>
    over(
      a.map((c, i) => -BigInt(i) * c),
      a,
    );

  const terms = n * l + 1;
  const [two, four, six] = [
    [24n, 1n],
    [240n, 3n],
    [-504n, 5n],
  ].map(([scale, k]) => {
    const series = identity(terms).map((i) => BigInt(i === 0));
    for (let d = 1; d < terms; d++)
      for (let i = d; i < terms; i += d) series[i] += scale * BigInt(d) ** k;
    return series;
  });
  const cube = convolve(convolve(four, four, terms), four, terms);
  const delta = convolve(six, six, terms).map((c, i) => (cube[i] - c) / 1728n);
  const value = residue(t);
  // j - t is (cube - t delta) / delta, and `two` has L(delta / q).
  const faber = L(cube.map((c, i) => c - value * delta[i])).map((c, i) => c - two[i]);
  const j = over(cube.slice(0, n + 1), delta.slice(1, n + 2));
  let ofRoots = j.map(() => 0n);
  for (let i = n; i >= 0; i--) {
    ofRoots = product(ring, ofRoots, j, n + 1);
    ofRoots[n - i] = ring.add(ofRoots[n - i], residue(f[i]));
  }
  return L(ofRoots).every(
    (sum, m) =>
      m === 0 || (sum - faber[m * l] - (m === l ? level * faber[1] : 0n)) % modulus === 0n,
  );
}
