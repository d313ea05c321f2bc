import { identity, PermGroup } from "@galoisjs/perm-groups";
import { checkpoint, type Rational, rational, rationals } from "@galoisjs/polys";
import type { List } from "../arithmetic/polynomials.js";
import type { Coordinates } from "../arithmetic/rings.js";
import { demand } from "../claims.js";
import { factorsOf } from "../equation.js";
import { isRoot, modelOf, readNumerator } from "../stem.js";
import type { Method } from "./method.js";

/**
 * The products of k roots of the polynomial of `rest` are the roots of an irreducible polynomial of our
 * degree, with a root in our field. So our roots are the sets of k, in lexicographic order.
 */
export const checkSubsets: Method = (equation, proof, check) => {
  const f = modelOf(equation, proof.bigint("scale"), proof.bigint("shift"));
  const n = equation.degree;
  const rest = check(proof.record("rest"));
  const { over, factors, degree: m } = rest.equation;
  const g = factors[0] as List<Rational>;
  demand(
    over.kind === "rationals" && factors.length === 1 && g.every(({ den }) => den === 1n),
    "the polynomial of the points is not irreducible and integral",
  );
  const k = proof.integer("size", 1, m);
  const count = identity(k).reduce((c, i) => (c * BigInt(m - i)) / BigInt(i + 1), 1n);
  demand(count === BigInt(n), "the sets are not as many as the roots");

  const sums = powerSums(
    g.map(({ num }) => num),
    k * n,
  );
  const ofProducts = identity(n).map(
    (j) => elementary(identity(k).map((i) => sums[(i + 1) * (j + 1)]))[k],
  );
  const resolvent = elementary(ofProducts)
    .map((c, i) => (i % 2 === 0 ? c : -c))
    .reverse();
  const [first] = factorsOf(
    rationals,
    resolvent.map((c) => rational(c)),
  );
  demand(first.length > n, "the products are not distinct and conjugate");
  demand(
    isRoot(f, resolvent, [readNumerator(proof.take("numerator"), f)]),
    "a numerator does not give a root",
  );

  const extend = (set: number[]): number[][] =>
    set.length === k
      ? [set]
      : identity(m - k + set.length + 1)
          .slice((set.at(-1) ?? -1) + 1)
          .flatMap((i) => extend([...set, i]));
  const sets = extend([]);
  const positions = new Map(sets.map((set, i) => [set.join(), i]));
  const generators = rest.group.generators.map((perm) =>
    sets.map(
      (set) =>
        positions.get(
          set
            .map((i) => perm[i])
            .sort((a, b) => a - b)
            .join(),
        ) as number,
    ),
  );
  return { group: new PermGroup(n, generators), parts: [identity(n)] };
};

/** The sums of the 0th to the `last` powers of the roots of a monic g, by Newton's identities. */
function powerSums(g: Coordinates, last: number): bigint[] {
  const m = g.length - 1;
  const sums = [BigInt(m)];
  for (let j = 1; j <= last; j++) {
    checkpoint();
    let sum = j <= m ? BigInt(j) * g[m - j] : 0n;
    for (let i = 1; i <= m && i < j; i++) sum += g[m - i] * sums[j - i];
    sums.push(-sum);
  }
  return sums;
}

/** The elementary symmetric functions from the 0th on, given the power sums from the first on. */
function elementary(sums: Coordinates): bigint[] {
  const e = [1n];
  for (let j = 1; j <= sums.length; j++) {
    checkpoint();
    const total = e.reduce((sum, c, i) => sum + ((j - i) % 2 === 1 ? c : -c) * sums[j - i - 1], 0n);
    e.push(total / BigInt(j));
  }
  return e;
}
