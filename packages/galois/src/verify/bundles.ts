import {
  chiefSeries,
  identity,
  inverse,
  multiply,
  PermGroup,
  parsePerms,
  power,
} from "@galoisjs/perm-groups";
import { hasCycleType, primeField } from "./arithmetic/finite-fields.js";
import { centred, inverseMod, isPrime, mod } from "./arithmetic/integers.js";
import { remembering } from "./arithmetic/newton.js";
import { fromRoots } from "./arithmetic/polynomials.js";
import type { Coordinates } from "./arithmetic/rings.js";
import { larger, ofCoefficients, ofInteger, times } from "./arithmetic/size.js";
import { type Claims, demand } from "./claims.js";
import { asPrime } from "./fields/padic.js";
import { rationalField } from "./fields/rationals.js";
import { readGroup } from "./read.js";
import type { Approximation, Conjugates, Roots } from "./roots.js";

const LONGEST_LINE = 100;

/** Values on which each generator of the group acts as some t -> u t + v. */
interface Line {
  readonly conjugates: Conjugates;
  readonly maps: readonly (readonly number[])[];
  at(approximation: Approximation): unknown[];
}

const valuation = (n: bigint, l: number): number =>
  n % BigInt(l) === 0n ? 1 + valuation(n / BigInt(l), l) : 0;

/**
 * Returns the primes l for which no complement of an abelian chief factor of that prime holds the
 * Galois group. The bundles of that length hold all those factors, and on each the Galois group has
 * every translation that the group has.
 */
export function checkBundles(roots: Roots, group: PermGroup, proof: Claims): number[] {
  if (!proof.has("bundles")) return [];
  demand(roots.base === rationalField, "bundles of lines are for the field Q");
  const held = new Map<number, number>();
  const seen = new Set<string>();
  for (const witness of proof.records("bundles")) {
    const l = witness.integer("length", 3, LONGEST_LINE);
    const lines = witness.records("lines").map((line) => readLine(roots, group, l, line));
    const multipliers = new Set(lines.map(({ maps }) => `${l}: ${maps.map(([u]) => u)}`));
    const [key] = multipliers;
    demand(
      isPrime(l) && multipliers.size === 1 && !seen.has(key),
      "a bundle is not all the lines of one prime length and the same multipliers",
    );
    seen.add(key);
    const images = group.generators.map((_, k) =>
      lines.flatMap(({ maps }, j) =>
        identity(l).map((t) => j * l + ((maps[k][0] * t + maps[k][1]) % l)),
      ),
    );
    const dimension = valuation(new PermGroup(l * lines.length, images).order(), l);
    demand(
      rank(translations(roots, lines, l, witness), BigInt(l)) === dimension,
      "the Frobenius elements do not span the translations of a bundle",
    );
    held.set(l, (held.get(l) ?? 0) + dimension);
  }
  const orders = chiefSeries(group).map((term) => term.order());
  const factors = orders.slice(1).map((order, i) => orders[i] / order);
  for (const [l, dimension] of held) {
    const abelian = factors.filter((order) => BigInt(l) ** BigInt(valuation(order, l)) === order);
    demand(
      abelian.reduce((sum, order) => sum + valuation(order, l), 0) === dimension,
      `the bundles do not hold every chief factor of the prime ${l}`,
    );
  }
  return [...held.keys()];
}

function readLine(roots: Roots, group: PermGroup, l: number, line: Claims): Line {
  const subgroup = readGroup(line, roots.degree);
  const program = roots.invariantOf(line, subgroup);
  const [step = identity(roots.degree)] = parsePerms(line.text("step"), roots.degree);
  const cosets = identity(l).map((t) => power(step, t));
  // The group acts on these values as it does on the one factor that they are made from.
  const moved = step.findIndex((image, i) => image !== i);
  const part = roots.parts.find((points) => points.includes(moved)) ?? [];
  demand(
    step.every((image, i) => image === i || part.includes(i)) &&
      program.every((entry) => entry.kind !== "variable" || part.includes(entry.point)) &&
      cosets.slice(1).every((coset) => !subgroup.contains(coset)),
    "a line does not have distinct points, on the roots of one factor",
  );
  const inverses = cosets.map((coset) => inverse(coset));
  const maps = group.generators.map((g) => {
    const own = g.map((image, i) => (part.includes(i) ? image : i));
    const images = cosets.map((coset) =>
      inverses.findIndex((back) => subgroup.contains(multiply(multiply(coset, own), back))),
    );
    const [u, v] = [(images[1] - images[0] + l) % l, images[0]];
    demand(
      u > 0 && v >= 0 && images.every((image, t) => image === (u * t + v) % l),
      "the group does not act on a line by affine maps",
    );
    return [u, v];
  });
  const conjugates = roots.conjugates(program, line);
  return {
    conjugates,
    maps,
    at: remembering((approximation) => conjugates.at(approximation, cosets)),
  };
}

/**
 * For each prime, the vector by which Frobenius translates the lines, up to a scalar. It moves one
 * line in a single cycle, and fixes each line plus c times that one for some c, which is the entry.
 */
function translations(
  roots: Roots,
  lines: readonly Line[],
  l: number,
  witness: Claims,
): bigint[][] {
  const size = lines.map(({ conjugates }) => conjugates.size).reduce(larger);
  const approximation = roots.approximate(ofCoefficients(times(ofInteger(l), size, size), l));
  const { ring } = approximation;
  const [minusOne] = ring.fromInteger(-1n) as Coordinates;
  const polynomialOf = remembering((key: string): bigint[] => {
    const [j, k, c] = key.split(",").map(Number);
    const [a, b] = [j, k].map((i) => lines[i].at(approximation));
    const sum = (t: number): unknown =>
      b
        .map((value, s) => ring.mul(a[(t + (l - c) * s) % l], value))
        .reduce((x, y) => ring.add(x, y));
    const values = c === 0 ? a : identity(l).map(sum);
    // The Galois group lies in the group, so the coefficients are integers, and within the bound.
    return fromRoots(ring, values).map((value) =>
      centred((value as Coordinates)[0], minusOne + 1n),
    );
  });
  return witness.records("elements").map((element) => {
    const field = primeField(asPrime(element.integer("prime", 2)));
    const moved = element.integer("moved", 1, lines.length) - 1;
    const hasType = (j: number, c: number, type: readonly number[]): boolean =>
      hasCycleType(field, polynomialOf([j, c && moved, c].join()).map(field.fromInteger), type);
    const fixed = identity(l).fill(1);
    const vector = lines.map((_, j) =>
      j === moved ? l - 1 : identity(l).findIndex((c) => hasType(j, c, fixed)),
    );
    demand(hasType(moved, 0, [l]) && !vector.includes(-1), "a Frobenius element is no translation");
    return vector.map(BigInt);
  });
}

function rank(vectors: readonly Coordinates[], l: bigint): number {
  const rows = [...vectors];
  let count = 0;
  for (let row = rows.pop(); row; row = rows.pop()) {
    const pivot = row.findIndex((c) => c !== 0n);
    if (pivot < 0) continue;
    count++;
    const unit = row.map((c) => c * inverseMod(row[pivot], l));
    for (const [i, other] of rows.entries())
      rows[i] = other.map((c, j) => mod(c - other[pivot] * unit[j], l));
  }
  return count;
}
