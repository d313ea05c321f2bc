import { alternatingGroup, identity } from "@galoisjs/perm-groups";
import { directSum, groupOfOrder } from "@galoisjs/perm-groups/internal";
import { demand } from "../claims.js";
import { baseOf, isSamePolynomial } from "../equation.js";
import { isSquare } from "../fields/squares.js";
import { checkJordan } from "./cycle-types.js";
import type { Method } from "./method.js";

/**
 * The last factor has a degree m above all the others, and its group holds the simple group Am. So
 * it shares at most the root of its discriminant with them, and `rest` has that in its place.
 */
export const checkLargeFactor: Method = ({ over, factors, degree }, proof, check) => {
  const base = baseOf(over);
  const { field } = base;
  const [large, others] = [factors[factors.length - 1], factors.slice(0, -1)];
  const m = large.length - 1;
  demand(
    field.characteristic === 0n && m >= 5 && others.every((f) => f.length < large.length),
    "no factor is large",
  );
  checkJordan(base, large, proof);
  const rest = check(proof.record("rest"));
  const { factors: smaller } = rest.equation;
  const positions = others.map((f) => smaller.findIndex((g) => isSamePolynomial(field, f, g)));
  const [added, ...more] = identity(smaller.length).filter((k) => !positions.includes(k));
  demand(
    rest.equation.over.name === over.name && !positions.includes(-1) && more.length === 0,
    "the rest of a product has other factors",
  );
  const quadratic = smaller[added];
  demand(!quadratic || quadratic.length === 3, "the rest of a product has other factors");
  const values = [large, ...(quadratic ? [quadratic] : [])].map((f) => base.discriminant(f));
  demand(
    isSquare(base, values, quadratic ? 3n : 1n),
    "the rest of a product does not have the root of the discriminant",
  );

  const points = positions.flatMap((k) => rest.parts[k]);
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
  return {
    group: groupOfOrder(degree, generators, rest.group.order() * even.order()),
    parts: factors.map((f) => f.slice(1).map(() => next++)),
  };
};
