import { identity, PermGroup } from "@galoisjs/perm-groups";
import type { Padic } from "@galoisjs/polys/padic";
import { choosePlace } from "../cycle-types/choose-place.js";
import { Survey } from "../cycle-types/survey.js";
import { type Curve, curveOf, levelOf, serrePrimes } from "../elliptic/division.js";
import { RationalEquation } from "../fields/rationals/equation.js";
import type { RationalPlace } from "../fields/rationals/place.js";
import { rootOfUnity } from "../stem/roots-of-unity.js";
import { positionsAmong, type StemProblem } from "./below.js";
import { overStem } from "./over-stem.js";
import { showAsItIs } from "./shown.js";
import type { NumberedRoots, Strategy } from "./strategy.js";

/** For the division polynomial of an elliptic curve at a prime level, where the image is all of GL2. */
export const byDivision: Strategy = overStem(
  ({ equation }) => levelOf(equation.degree) !== null,
  (problem) => {
    const { polynomial, degree } = problem.equation;
    const curve = curveOf(polynomial, levelOf(degree) as number);
    const primes = curve && serrePrimes(curve);
    if (!curve || !primes) return null;
    const { level: l, a, b, model } = curve;
    return {
      shown: showAsItIs(linearGroup(l), false),
      unproved: [],
      roots: () => numberRoots(problem, curve),
      proof: () => ({
        method: "division",
        scale: `${model.scale}`,
        shift: `${model.shift}`,
        a: `${a}`,
        b: `${b}`,
        primes,
      }),
      explain: () => [
        `Up to a shift and a scale, the roots are the x-coordinates of the points of order ${l} on an elliptic curve. Those points form a plane over GF(${l}), and a point and its negative have one x, so the group lies in GL(2,${l}) modulo -1.`,
        `The numbers of points modulo ${primes.join(", ")} give the traces of Frobenius elements that no smaller group holds together (Serre).`,
      ],
    };
  },
);

/** The vectors (i, j) of the plane up to sign, by increasing l i + j. */
const vectorsOf = (l: number): number[][] =>
  identity(l * l)
    .map((code) => [Math.floor(code / l), code % l])
    .filter(([i, j]) => (i > 0 ? 2 * i < l : j > 0 && 2 * j < l));

function linearGroup(l: number): PermGroup {
  const vectors = vectorsOf(l);
  const points = new Map<number, number>();
  vectors.forEach(([i, j], point) => {
    points.set(l * i + j, point).set(l * ((l - i) % l) + ((l - j) % l), point);
  });
  const matrices = [
    [1, 1, 0, 1],
    [0, 1, 1, 0],
    [Number(rootOfUnity(l - 1, l)), 0, 0, 1],
  ];
  const generators = matrices.map(([a, b, c, d]) =>
    vectors.map(
      ([i, j]) => points.get(l * ((a * i + c * j) % l) + ((b * i + d * j) % l)) as number,
    ),
  );
  return new PermGroup(vectors.length, generators);
}

/** Point (i, j) is the x of i P + j Q. From the x of U, V and U - V follows that of U + V. */
function numberRoots({ equation, settings }: StemProblem, curve: Curve): NumberedRoots {
  const { level: l, model } = curve;
  const bad = model.scale * (4n * curve.a ** 3n + 27n * curve.b ** 2n);
  const accepts = (p: number): boolean => equation.accepts(p) && bad % BigInt(p) !== 0n;
  const good = new RationalEquation(equation.base, equation.polynomial, { accepts });
  const place = choosePlace(new Survey(good, settings.seed), false).open() as RationalPlace;
  const { ring } = place.residues();
  const xs = place.residuesIn(model);
  const [a, b] = [curve.a, curve.b].map((c) => ring.fromInteger(c));
  const over = (top: Padic, bottom: Padic): Padic => ring.mul(top, ring.inv(bottom));
  const square = (x: Padic): Padic => ring.mul(x, x);
  const gap = (u: Padic, v: Padic): Padic => square(ring.sub(u, v));
  // The sum and the product of the x of U + V and U - V, times the square of the gap.
  const sum = (u: Padic, v: Padic): Padic =>
    ring.scale(
      ring.add(ring.mul(ring.add(u, v), ring.add(ring.mul(u, v), a)), ring.scale(b, 2n)),
      2n,
    );
  const product = (u: Padic, v: Padic): Padic =>
    ring.sub(gap(ring.mul(u, v), a), ring.scale(ring.mul(b, ring.add(u, v)), 4n));
  /** The x of `first` plus each multiple of V, from that of the first two. */
  const walk = (first: Padic, second: Padic, v: Padic, count: number): Padic[] => {
    const list = [first, second];
    for (let k = 2; k < count; k++)
      list.push(ring.sub(over(sum(list[k - 1], v), gap(list[k - 1], v)), list[k - 2]));
    return list;
  };
  const half = (l - 1) / 2;
  const multiples = (v: Padic): Padic[] => walk(v, over(product(v, v), sum(v, v)), v, half);

  const [Q] = xs;
  const line = multiples(Q);
  const P = xs.find((x) => !line.some((y) => ring.equals(x, y))) as Padic;
  const isSum = (x: Padic): boolean =>
    ring.equals(ring.mul(x, ring.sub(sum(P, Q), ring.mul(x, gap(P, Q)))), product(P, Q));
  const besideQ = walk(Q, xs.find(isSum) as Padic, P, half + 1);
  const rows = multiples(P).flatMap((x, i) => walk(x, besideQ[i + 1], Q, l));
  return { place, ordering: positionsAmong(xs, [...line, ...rows]) };
}
