import { identity, PermGroup } from "@galoisjs/perm-groups";
import { groupOfOrder } from "@galoisjs/perm-groups/internal";
import { checkpoint, type Rational } from "@galoisjs/polys";
import { unitsModulo } from "../arithmetic/cyclotomic.js";
import { primeFactors } from "../arithmetic/integers.js";
import { divisionBy, type List } from "../arithmetic/polynomials.js";
import { type Coordinates, integers } from "../arithmetic/rings.js";
import { asInteger, demand } from "../claims.js";
import { isSamePolynomial } from "../equation.js";
import type { Method } from "./method.js";

const LARGEST_ORDER = 200_000;

/** The first points are the rational roots, and `rest` is for the other factors. */
export const checkRationalRoots: Method = ({ over, factors, degree }, proof, check) => {
  const rest = check(proof.record("rest"));
  const count = factors.filter(({ length }) => length === 2).length;
  demand(
    over.kind === "rationals" && rest.equation.over.kind === "rationals",
    "the field is not Q",
  );
  let next = 0;
  const parts = factors.map((f) => {
    if (f.length === 2) return [next++];
    const k = rest.equation.factors.findIndex((g) => isSamePolynomial<unknown>(over.field, f, g));
    demand(k >= 0, "the rest of a product has other factors");
    return rest.parts[k].map((point) => point + count);
  });
  demand(rest.group.degree + count === degree, "the rest of a product has other factors");
  const generators = rest.group.generators.map((g) => [
    ...identity(count),
    ...g.map((i) => i + count),
  ]);
  return { group: groupOfOrder(degree, generators, rest.group.order()), parts };
};

/** The cyclotomic polynomial of order d, from Φ_mp(x) Φ_m(x) = Φ_m(x^p) for a new prime p. */
function cyclotomic(d: number): Coordinates {
  const spread = (f: Coordinates, k: number): Coordinates =>
    identity((f.length - 1) * k + 1).map((i) => (i % k === 0 ? f[i / k] : 0n));
  let [f, rest]: [Coordinates, number] = [[-1n, 1n], d];
  for (const p of primeFactors(d))
    [f, rest] = [divisionBy(integers, f)(spread(f, p)).quotient, rest / p];
  return spread(f, rest);
}

/**
 * Each factor is the cyclotomic polynomial of one of the `orders`. The points are, order by order, the
 * powers of a root of unity by the units, ascending. Every unit modulo the common order acts.
 */
export const checkCyclotomic: Method = ({ over, factors, degree }, proof) => {
  const orders = proof.list("orders").map((d) => asInteger(d, "an order", 1, 6 * degree));
  const reason = "the factors are not the cyclotomic polynomials of these orders";
  demand(over.kind === "rationals" && orders.length === factors.length, reason);
  const roots = orders.flatMap((d) => unitsModulo(d).map((j) => [d, j]));
  demand(roots.length === degree, reason);
  const known = orders.map((d) => cyclotomic(d).join());
  const parts = (factors as List<Rational>[]).map((f) => {
    const k = known.indexOf(f.map(({ num }) => num).join());
    demand(k >= 0 && f.every(({ den }) => den === 1n), reason);
    return roots.flatMap(([d], point) => (d === orders[k] ? point : []));
  });

  let common = 1;
  for (const d of orders) {
    const step = common;
    while (common % d !== 0) common += step;
    demand(
      common <= LARGEST_ORDER,
      `roots of unity of an order past ${LARGEST_ORDER} are too many to check`,
    );
  }
  const points = new Map(roots.map((root, point) => [root.join(), point]));
  const [generators, reached] = [[] as number[][], new Set([1 % common])];
  for (const u of unitsModulo(common)) {
    if (reached.has(u)) continue;
    checkpoint();
    generators.push(roots.map(([d, j]) => points.get([d, (u * j) % d].join()) as number));
    for (const v of reached) reached.add((u * v) % common);
  }
  return { group: new PermGroup(degree, generators), parts };
};
