import { buildProgram } from "@galoisjs/invariants";
import { identity, type PermGroup, permOrder } from "@galoisjs/perm-groups";
import { checkpoint } from "@galoisjs/polys";
import type { Padic } from "@galoisjs/polys/padic";
import type { RationalApproximation } from "../fields/rationals/approximation.js";
import { RationalPlace } from "../fields/rationals/place.js";
import { type Size, sizeOfMultiple, sizeOfPower, sizeOfProduct } from "../fields/size.js";
import { frobeniusLeaders } from "../roots/incidence.js";
import { type Ordering, reorder } from "../roots/ordering.js";
import { powersOf } from "../roots/polynomials.js";
import { type TripleSigns, tripleSigns } from "../subgroups/triples.js";
import type { Context } from "./context.js";
import { Costs } from "./costs.js";
import type { Step } from "./step.js";

/** The exponents of a moment that the group negates along with the signs; null if it keeps them. */
type Twist = readonly number[] | null;

/** Smaller exponents give zero for PSL(2,q). Some moment is not zero, since the signs are not. */
function* twistsOf(n: number): Generator<Twist> {
  yield [1, 2, 3];
  for (let k = 0; k < n; k++)
    for (let j = 0; j <= k; j++) for (let i = 0; i <= j; i++) yield [i, j, k];
}

/**
 * A step from Sn or An to the group of the signs on triples that `group` has, with its cost. It takes
 * digits for n roots, where a family of sets takes digits for each of its n^2 sets. Null if there
 * are no such signs, or the field is not Q; and the proof gives null if they are not kept.
 */
export function stepByTriples(
  { place }: Context,
  above: PermGroup,
  group: PermGroup,
  ordering: Ordering,
): { cost: number; prove(): Step | null } | null {
  const found = place instanceof RationalPlace && tripleSigns(above, group);
  if (!found) return null;
  const n = ordering.length;
  const costs = new Costs(n, Number(permOrder(place.frobenius)));
  const { leaders } = frobeniusLeaders(place, ordering);
  const twists = (): Iterable<Twist> => (found.isTwisted ? twistsOf(n) : [null]);
  const prove = (): Step | null => {
    for (const twist of twists()) {
      const verdict = areKept(place, found, ordering, twist);
      if (verdict !== undefined) return verdict ? stepWith(twist) : null;
    }
    return null;
  };
  const stepWith = (twist: Twist): Step => {
    const reason: Step["reason"] = {
      gap: null,
      explain: () =>
        `The subgroup gives each triple of roots a sign, and keeps the signs${twist ? " or negates them all" : ""}. The signed sums of the monomials in three roots are exactly integers${twist ? ", over one square root" : ""}, so the Galois group does the same.`,
      witness: ({ points }) => ({
        kind: "triples",
        triple: points.slice(0, 3).map((point) => point + 1),
        ...(twist && { twist }),
      }),
    };
    return { above, subgroup: found.subgroup, ordering, reason };
  };
  const [first] = twists();
  const bits = place.bits(sizes(place, n, first).error);
  return { cost: costs.byTriples(leaders.length, bits), prove };
}

/** Bounds a moment times the twist, by its degree, and the error in the square of their interpolation. */
function sizes(
  { rootSize }: RationalPlace,
  n: number,
  twist: Twist,
): { moment(degree: number): Size; error: Size } {
  const excess = twist?.reduce((a, b) => a + b) ?? 0;
  const moment = (degree: number): Size =>
    sizeOfMultiple(n ** (twist ? 6 : 3), sizeOfPower(rootSize, excess + degree));
  const slopes = sizeOfPower(sizeOfMultiple(2, rootSize), 3 * n - 3);
  // Recognition may accept twice the bound.
  return { moment, error: sizeOfMultiple(8, sizeOfPower(sizeOfProduct(moment(0), slopes), 2)) };
}

/** Whether each sum of s(a, b, c) a^i b^j c^k, times the twist, is a small integer; undefined if the twist is zero. */
function areKept(
  place: RationalPlace,
  found: TripleSigns,
  ordering: Ordering,
  twist: Twist,
): boolean | undefined {
  const n = ordering.length;
  const all = identity(n);
  const { moment, error } = sizes(place, n, twist);
  const approximation = place.approximate(error);
  const { ring } = approximation;
  const powers = powersOf(approximation, reorder(ordering, approximation.roots), n);
  const overThird = (a: number, b: number, k: number): Padic => {
    const sum = [...ring.zero];
    for (let c = 0; c < n; c++) {
      const [sign, term] = [found.signs[(a * n + b) * n + c], powers[c][k]];
      for (let t = 0; sign !== 0 && t < sum.length; t++)
        sum[t] = sign > 0 ? sum[t] + term[t] : sum[t] - term[t];
    }
    return sum;
  };
  const overTwo = (a: number, js: readonly number[], ks: readonly number[]): Padic[][] =>
    innerProducts(
      approximation,
      js.map((j) => all.map((b) => powers[b][j])),
      ks.map((k) => all.map((b) => overThird(a, b, k))),
    );

  const delta = twist
    ? all
        .map((a) => ring.mul(powers[a][twist[0]], overTwo(a, [twist[1]], [twist[2]])[0][0]))
        .reduce((sum, term) => ring.add(sum, term))
    : ring.one;
  if (ring.isZero(ring.mul(delta, delta))) return undefined;

  // The signs are symmetric or alternating, so ascending exponents give every moment.
  const { leaders, lengths } = frobeniusLeaders(place, ordering);
  const inner = leaders.map((a) => overTwo(a, all, all));
  return all.every((i) => {
    checkpoint();
    const weights = leaders.map((a) => ring.mul(delta, powers[a][i]));
    const trace = approximation.traceForm(weights, lengths);
    return all.slice(i).every((j) =>
      all.slice(j).every((k) => {
        const value = trace.at(inner.map((table) => table[j][k - j]));
        return approximation.recognise(value, moment(i + j + k)) !== null;
      }),
    );
  });
}

/** For each j, the inner products of the j-th left row with the right rows from the j-th on. */
function innerProducts(
  approximation: RationalApproximation,
  left: readonly Padic[][],
  right: readonly Padic[][],
): Padic[][] {
  const all = identity(left[0].length);
  const n = all.length;
  const program = buildProgram((builder) =>
    builder.sum(all.map((t) => builder.mul(builder.variable(t), builder.variable(n + t)))),
  );
  const row = (r: number): number[] => all.map((t) => r * n + t);
  const pairs = left.map((_, j) =>
    right.slice(j).map((_, k) => [...row(j), ...row(left.length + j + k)]),
  );
  const values = approximation.run(program, [...left, ...right].flat(), pairs.flat());
  return pairs.map(({ length }) => values.splice(0, length));
}
