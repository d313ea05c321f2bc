// The classical modular polynomial Φ(x, j) of a prime level l, through q-expansions. For a series A
// that starts with 1, write L(A) = -q A' / A. Then L(q (j(q) - t)) has Faber's polynomials F_m(t) as
// its coefficients, and the sum of F_m over the roots of Φ(x, t) is F_ml(t) + l F_(m/l)(t).
import { identity } from "@galoisjs/perm-groups";
import {
  checkpoint,
  factorOverZ,
  integers,
  type Rational,
  rational,
  rationals,
  type ZPoly,
} from "@galoisjs/polys";
import { bigAbs, bigInverseMod, bigMod, bitLength, nextPrime } from "@galoisjs/polys/integers";
import {
  convolution,
  polyAdd,
  polyCompose,
  polyEvaluate,
  polyScale,
  polySub,
} from "@galoisjs/polys/univariate";
import { reciprocalOf } from "../stem/residues.js";

type Reduce = (list: ZPoly) => bigint[];

const times = (a: ZPoly, b: ZPoly): bigint[] => convolution(a, b).slice(0, a.length);
const inverse = (a: ZPoly, reduce: Reduce): bigint[] =>
  reciprocalOf([0n, ...a.toReversed()], reduce);
const exactly: Reduce = (list) => [...list];

/** 1 plus `scale` times the series of the sums of the k-th powers of divisors. */
function eisenstein(scale: bigint, k: bigint, terms: number): bigint[] {
  const series = identity(terms).map((i) => BigInt(i === 0));
  for (let d = 1; d < terms; d++)
    for (let i = d; i < terms; i += d) series[i] += scale * BigInt(d) ** k;
  return series;
}

/** The numerator E4^3 and the denominator Δ of j. */
function forms(terms: number): { cube: ZPoly; delta: ZPoly } {
  const [four, six] = [eisenstein(240n, 3n, terms), eisenstein(-504n, 5n, terms)];
  const cube = times(times(four, four), four);
  return { cube, delta: times(six, six).map((c, i) => (cube[i] - c) / 1728n) };
}

/** q j(q). */
function jSeries(terms: number): ZPoly {
  const { cube, delta } = forms(terms + 1);
  return times(inverse(delta.slice(1), exactly), cube);
}

/** Whether the monic f is Φ(x, t). The modulus is past Bröker and Sutherland's bound on its height. */
export function isModular(f: readonly Rational[], t: Rational): boolean {
  const n = f.length - 1;
  const l = n - 1;
  const denominator = t.den ** BigInt(n);
  const bits =
    6 * l * Math.log2(l) + 26 * l + n * bitLength(bigAbs(t.num) + t.den) + Math.log2(n + 1);
  const fits = ({ num, den }: Rational): boolean =>
    denominator % den === 0n && bitLength(num * (denominator / den)) < bits + 1;
  if (!f.every(fits)) return false;
  let p = nextPrime(2 ** 24);
  while (t.den % BigInt(p) === 0n) p = nextPrime(p);
  const modulus = BigInt(p) ** BigInt(Math.ceil((bits + 3) / 24));
  const reduce: Reduce = (list) => list.map((c) => bigMod(c, modulus));
  const residue = ({ num, den }: Rational): bigint => (num * bigInverseMod(den, modulus)) % modulus;
  const L = (a: ZPoly): bigint[] =>
    reduce(
      times(
        a.map((c, i) => -BigInt(i) * c),
        inverse(a, reduce),
      ),
    );

  const j = jSeries(n + 1);
  const ofRoots = f.reduceRight<ZPoly>(
    (sum, c, i) => reduce(times(sum, j).map((s, k) => (k === n - i ? s + residue(c) : s))),
    j.map(() => 0n),
  );
  const { cube, delta } = forms(n * l + 1);
  const value = residue(t);
  const ofDelta = eisenstein(24n, 1n, n * l + 1);
  const faber = L(reduce(cube.map((c, i) => c - value * delta[i]))).map((c, i) => c - ofDelta[i]);
  return L(ofRoots).every(
    (sum, m) =>
      m === 0 || (sum - faber[m * l] - (m === l ? BigInt(l) * faber[1] : 0n)) % modulus === 0n,
  );
}

/** The t and the shift for which the roots of the monic f, plus the shift, are those of Φ(x, t). */
export function modularPoint(f: readonly Rational[]): { t: Rational; shift: Rational } | null {
  const n = f.length - 1;
  const [l, count] = [n - 1, BigInt(n)];
  const j = jSeries(2 * l + 1);
  const faber: ZPoly[] = [[]];
  for (let m = 1; m <= 2 * l; m++) {
    checkpoint();
    let sum: ZPoly = polyAdd(
      integers,
      [-BigInt(m) * j[m]],
      [0n, ...(m === 1 ? [1n] : faber[m - 1])],
    );
    for (let i = 1; i < m; i++)
      sum = polySub(integers, sum, polyScale(integers, faber[m - i], j[i]));
    faber.push(sum);
  }
  // No shift changes n times the sum of the squares of the roots, less the square of their sum.
  const { mul, sub, add } = rationals;
  const spread = sub(
    mul(rational(count - 1n), mul(f[l], f[l])),
    mul(rational(2n * count), f[l - 1]),
  );
  const generic = polySub(
    integers,
    polyScale(integers, faber[2 * l], count),
    convolution(faber[l], faber[l]),
  );
  const constant = 2n * j[2] * count * count * spread.den - spread.num;
  const equation = polyAdd(integers, polyScale(integers, generic, spread.den), [constant]);
  for (const { factor } of factorOverZ(equation).factors) {
    if (factor.length > 2) continue;
    const t = rational(-factor[0], factor[1]);
    const trace = polyEvaluate(
      rationals,
      faber[l].map((c) => rational(c)),
      t,
    );
    const shift = add(rational(j[1]), mul(add(trace, f[l]), rational(1n, count)));
    if (isModular(polyCompose(rationals, f, [rationals.neg(shift), rationals.one]), t))
      return { t, shift };
  }
  return null;
}
