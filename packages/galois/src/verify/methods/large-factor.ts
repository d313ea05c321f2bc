import { alternatingGroup, identity } from "@galoisjs/perm-groups";
import { directSum, groupOfOrder } from "@galoisjs/perm-groups/internal";
import { hasCycleType } from "../arithmetic/finite-fields.js";
import type { List } from "../arithmetic/polynomials.js";
import { asInteger, asList, demand } from "../claims.js";
import { baseOf, isSamePolynomial } from "../equation.js";
import { isSquare } from "../fields/squares.js";
import { checkJordan } from "./cycle-types.js";
import type { Method } from "./method.js";

/**
 * One factor has the largest degree m, and only its group holds the simple group Am. So
 * it shares at most the root of its discriminant with them, and `rest` has that in its place.
 */
export const checkLargeFactor: Method = ({ over, factors, degree }, proof, check) => {
  const base = baseOf(over);
  const { field } = base;
  const rest = check(proof.record("rest"));
  const { factors: smaller } = rest.equation;
  const positionOf = (f: List<unknown>): number =>
    smaller.findIndex((g) => isSamePolynomial(field, f, g));
  const [large, ...missing] = factors.filter((f) => positionOf(f) < 0);
  demand(large && missing.length === 0, "the rest of a product has other factors");
  // The roots keep the order that they have in the rest, and those of the large factor come last.
  const others = factors
    .filter((f) => f !== large)
    .sort((f, g) => rest.parts[positionOf(f)][0] - rest.parts[positionOf(g)][0]);
  const m = large.length - 1;
  demand(
    field.characteristic === 0n && m >= 5 && others.every((f) => f.length <= large.length),
    "no factor is large",
  );
  // Only a factor of the same degree can share Am. Past degree 6 it would then share every cycle type.
  const peers = others.filter((f) => f.length === large.length);
  const apart = proof.has("apart") ? proof.records("apart") : [];
  demand(apart.length === peers.length && (m > 6 || peers.length === 0), "no factor is large");
  apart.forEach((record, k) => {
    const [place, claimed] = [record.text("place"), record.list("cycleTypes")];
    const types = [peers[k], large].map((f, i) => {
      const type = asList(claimed[i], "a cycle type").map((length) =>
        asInteger(length, "a length", 1, m),
      );
      const reduced = base.reduceAt(place, f);
      demand(
        hasCycleType(reduced.field, reduced.polynomial, type),
        `the cycle type at ${place} is not ${type}`,
      );
      return type.sort((a, b) => a - b).join();
    });
    demand(claimed.length === 2 && types[0] !== types[1], "two large factors are not told apart");
  });
  checkJordan(base, large, proof);
  const positions = others.map(positionOf);
  const [added, ...more] = identity(smaller.length).filter((k) => !positions.includes(k));
  demand(
    rest.equation.over.name === over.name && more.length === 0,
    "the rest of a product has other factors",
  );
  const quadratic = smaller[added];
  demand(!quadratic || quadratic.length === 3, "the rest of a product has other factors");
  const values = [large, ...(quadratic ? [quadratic] : [])].map((f) => base.discriminant(f));
  demand(
    isSquare(base, values, quadratic ? 3n : 1n),
    "the rest of a product does not have the root of the discriminant",
  );

  const points = positions.flatMap((k) => rest.parts[k].toSorted((a, b) => a - b));
  const fixed = identity(m);
  const lifted = rest.group.generators.map((g) =>
    directSum(
      points.map((i) => points.indexOf(g[i])),
      rest.parts[added]?.some((i) => g[i] !== i) ? fixed.with(0, 1).with(1, 0) : fixed,
    ),
  );
  const even = alternatingGroup(m);
  const generators = [...lifted, ...even.generators.map((g) => directSum(identity(degree - m), g))];
  let next = 0;
  const parts = new Map([...others, large].map((f) => [f, f.slice(1).map(() => next++)]));
  return {
    group: groupOfOrder(degree, generators, rest.group.order() * even.order()),
    parts: factors.map((f) => parts.get(f) ?? []),
  };
};
