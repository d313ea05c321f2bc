import { buildProgram } from "@galoisjs/invariants";
import {
  actionOnCosets,
  chiefSeries,
  fewGenerators,
  generatorsOf,
  identity,
  inverse,
  maximalSubgroups,
  multiply,
  type Perm,
  PermGroup,
  permOrder,
  power,
} from "@galoisjs/perm-groups";
import { type Program, Random } from "@galoisjs/polys";
import { isPrime } from "@galoisjs/polys/integers";
import { Candidate } from "./candidate.js";

/** Longer lines belong to factors so large that a product has few. */
const LONGEST_LINE = 31n;

/**
 * An action of one factor's group by maps t -> u t + v modulo an odd prime. Point t is the coset of the
 * subgroup by the t-th power of `step`. All is on that factor's own points, which are `points` in the product.
 */
export interface Line {
  readonly length: number;
  readonly points: readonly number[];
  readonly subgroup: PermGroup;
  readonly step: Perm;
  /** An invariant of the subgroup. */
  readonly program: Program;
  /** The u and v of an element of the product. */
  map(g: Perm): readonly [number, number];
}

export function linesOf(group: PermGroup, points: readonly number[]): Line[] {
  const random = new Random(1);
  return maximalSubgroups(group).flatMap((subgroup) => {
    const index = group.order() / subgroup.order();
    const length = Number(index);
    if (index === 2n || index > LONGEST_LINE || !isPrime(length)) return [];
    const action = actionOnCosets(group, subgroup);
    if (!action.image.isSolvable()) return [];
    let step = group.random(random);
    while (permOrder(action.map(step)) !== index) step = group.random(random);
    const cosets = identity(length).map((t) => action.map(power(step, t))[0]);
    const map = (g: Perm): [number, number] => {
      const image = action.map(points.map((point) => g[point] - points[0]));
      const [v, w] = [0, 1].map((t) => cosets.indexOf(image[cosets[t]]));
      return [(w - v + length) % length, v];
    };
    const { program } = new Candidate(group, subgroup).invariant(0);
    return { length, points, subgroup, step, program, map };
  });
}

/** The lines on which the group has the same multipliers u. Such lines can be added point by point. */
export interface Bundle {
  readonly lines: readonly Line[];
  /** The dimension of the group's translations on them. */
  readonly dimension: number;
}

const valuation = (n: bigint, l: bigint): number => (n % l === 0n ? 1 + valuation(n / l, l) : 0);

/** The bundles of lines of this length; null unless they hold every abelian chief factor of that prime. */
export function bundlesOf(group: PermGroup, all: readonly Line[], l: number): Bundle[] | null {
  const generators = generatorsOf(group);
  const byMultipliers = new Map<string, Line[]>();
  for (const line of all.filter(({ length }) => length === l)) {
    const key = generators.map((g) => line.map(g)[0]).join();
    byMultipliers.set(key, [...(byMultipliers.get(key) ?? []), line]);
  }
  const bundles = [...byMultipliers.values()].map((lines) => {
    const images = generators.map((g) =>
      lines.flatMap((line, j) => onLine(l, ...line.map(g)).map((t) => j * l + t)),
    );
    return {
      lines,
      dimension: valuation(new PermGroup(l * lines.length, images).order(), BigInt(l)),
    };
  });
  const held = bundles.reduce((sum, { dimension }) => sum + dimension, 0);
  if (held === valuation(group.order(), BigInt(l))) return bundles;
  const orders = chiefSeries(group).map((term) => term.order());
  const abelian = orders.slice(1).reduce((sum, order, i) => {
    const exponent = valuation(orders[i] / order, BigInt(l));
    return BigInt(l) ** BigInt(exponent) === orders[i] / order ? sum + exponent : sum;
  }, 0);
  return held === abelian ? bundles : null;
}

const onLine = (l: number, u: number, v: number): Perm => identity(l).map((t) => (u * t + v) % l);

/** The sum of two lines has the value at t that is the sum over s of a(t - c s) b(s). */
export function addLines<T>(
  a: readonly T[],
  b: readonly T[],
  c: number,
  ring: { add(x: T, y: T): T; mul(x: T, y: T): T },
): T[] {
  const l = a.length;
  return a.map((_, t) =>
    b.map((value, s) => ring.mul(a[(t + (l - c) * s) % l], value)).reduce((x, y) => ring.add(x, y)),
  );
}

/** The stabiliser of a point of the sum of the lines with these weights, and its invariant; null if it is the group. */
export function onSum(
  group: PermGroup,
  lines: readonly Line[],
  weights: readonly number[],
): { subgroup: PermGroup; program: Program } | null {
  const l = lines[0].length;
  const terms = lines.flatMap((line, j) => (weights[j] === 0 ? [] : { line, weight: weights[j] }));
  const generators = generatorsOf(group);
  const images = generators.map((g) =>
    onLine(
      l,
      lines[0].map(g)[0],
      terms.reduce((v, { line, weight }) => v + weight * line.map(g)[1], 0),
    ),
  );
  const transversal = new Map<number, Perm>([[0, identity(group.degree)]]);
  const schreier: Perm[] = [];
  for (const [t, start] of transversal) {
    generators.forEach((g, k) => {
      const [moved, known] = [multiply(start, g), transversal.get(images[k][t])];
      if (known) schreier.push(multiply(moved, inverse(known)));
      else transversal.set(images[k][t], moved);
    });
  }
  // A group that fixes some other point does not move this one to all the rest.
  if (transversal.size < l) return null;
  const program = buildProgram((builder) => {
    let sum = identity(l).map((t) => builder.constant(Number(t === 0)));
    for (const { line, weight } of terms) {
      const values = identity(l).map((t) =>
        builder.inline(
          line.program,
          builder.variables(power(line.step, t).map((i) => line.points[i])),
        ),
      );
      sum = addLines(sum, values, weight, builder);
    }
    return sum[0];
  });
  return { subgroup: fewGenerators(new PermGroup(group.degree, schreier)), program };
}
