import { identity, PermGroup } from "@galoisjs/perm-groups";
import { checkpoint, type ZPoly } from "@galoisjs/polys";
import { isPrime, primeDivisors, smallGcd } from "@galoisjs/polys/integers";
import { RationalEquation } from "../fields/rationals/equation.js";
import { rootsOfUnity } from "../stem/roots-of-unity.js";
import { positionsAmong } from "./below.js";
import { PAST_CATALOGUE } from "./over-stem.js";
import { showAsItIs } from "./shown.js";
import type { Strategy } from "./strategy.js";

/** The units modulo the common order of the roots are listed. */
const LARGEST_ORDER = 200_000;
/** To degree 10,000, no order is more than this many times its count of primitive roots. */
const ORDER_PER_ROOT = 6;

const unitsOf = (d: number): number[] => identity(d).filter((j) => smallGcd(j, d) === 1);
const totient = (d: number): number => primeDivisors(d).reduce((count, p) => count - count / p, d);

/** Up to sign, as the product of the series 1 - x^e, each to the power of Möbius's function of d / e. */
function cyclotomic(d: number): bigint[] {
  const series = identity(totient(d) + 1).map((i) => BigInt(i === 0));
  let steps = [{ e: d, divides: false }];
  for (const p of primeDivisors(d))
    steps = steps.flatMap((step) => [step, { e: step.e / p, divides: !step.divides }]);
  for (const { e, divides } of steps) {
    if (divides) for (let i = e; i < series.length; i++) series[i] += series[i - e];
    else for (let i = series.length - 1; i >= e; i--) series[i] -= series[i - e];
  }
  return series;
}

function orderOfRoots(f: ZPoly): number | undefined {
  const n = f.length - 1;
  checkpoint();
  return identity(ORDER_PER_ROOT * n + 1).find(
    (d) => d >= n && totient(d) === n && cyclotomic(d).every((c, i) => c === f[i] * f[0]),
  );
}

/** For a product of cyclotomic polynomials, such as x^n - 1. The group is that of the units modulo n. */
export const byRootsOfUnity: Strategy = ({ equation, settings }) => {
  if (!(equation instanceof RationalEquation)) return null;
  const { polynomial: f, degree: n } = equation;
  if (n < (settings.leastDegree ?? PAST_CATALOGUE)) return null;
  if (f[n] !== 1n || f.some((c, i) => c !== f[0] * f[n - i])) return null;
  const orders: number[] = [];
  let common = 1;
  for (const { polynomial } of equation.factors()) {
    const d = orderOfRoots(polynomial);
    common *= d ? d / smallGcd(common, d) : Infinity;
    if (!d || common > LARGEST_ORDER) return null;
    orders.push(d);
  }

  const exponents = orders.flatMap((d) => unitsOf(d).map((j) => (j * common) / d));
  const points = new Map(exponents.map((exponent, point) => [exponent, point]));
  const [chosen, reached] = [[] as number[], new Set([1 % common])];
  for (const u of unitsOf(common)) {
    if (reached.has(u)) continue;
    chosen.push(u);
    for (const v of reached) reached.add((u * v) % common);
  }
  const generators = chosen.map((u) =>
    exponents.map((e) => points.get((u * e) % common) as number),
  );
  return {
    shown: showAsItIs(new PermGroup(n, generators), true),
    unproved: [],
    roots() {
      let p = common * Math.ceil(n / common) + 1;
      while (!isPrime(p) || !equation.accepts(p)) p += common;
      const place = equation.open(p);
      const zetas = rootsOfUnity(common, p, BigInt(p));
      const values = exponents.map((e) => place.residues().ring.fromInteger(zetas[e]));
      return {
        place,
        ordering: positionsAmong(place.residuesIn({ scale: 1n, shift: 0n }), values),
      };
    },
    proof: () => ({ method: "cyclotomic", orders }),
    explain: () => [
      `The roots are the primitive roots of unity of order ${orders.join(", ")}. An automorphism raises them all to one power that is prime to ${common}, and every such power occurs (Gauss).`,
    ],
  };
};
