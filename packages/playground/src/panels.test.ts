import { formatPerm, PermGroup } from "@galoisjs/perm-groups";
import { expect, test } from "vitest";
import { rootFieldLattice, splittingLattice } from "./lattices.js";
import { numbering, plane } from "./roots.js";

test.each(["x^5 - 5x + 12", "x^8 - 2", "x^7 - 7x + 3", "(x^3 - 2)(x^2 + 3)^2", "3x^6 + x^2 + 5"])(
  "complex conjugation lies in the group of %s, as the roots are numbered",
  (f) => {
    const { conjugation } = plane(f);
    const { order, generators } = numbering(f, {});
    const perms = generators.map(({ perm }) => perm);
    const conjugate = order.map((root) => order.indexOf(conjugation[root]));
    expect(formatPerm(conjugate)).not.toBe("()");
    expect(new PermGroup(order.length, perms).contains(conjugate)).toBe(true);
  },
);

test.each(["(x - 10^40)^5 - 2", "x^5 - 10^4000", "10^4000 x^5 - 1", "x^4 + 1", "x", "x - 7"])(
  "the roots of %s are drawn apart, and within the frame",
  (f) => {
    const { roots } = plane(f);
    for (const [i, { x, y }] of roots.entries()) {
      expect(Math.max(Math.abs(x), Math.abs(y))).toBeLessThanOrEqual(1);
      for (const other of roots.slice(0, i)) {
        expect(Math.hypot(x - other.x, y - other.y)).toBeGreaterThan(0.5);
      }
    }
  },
);

const shape = ({ fields }) =>
  fields
    .map(({ degree, contains }) => `${degree}>${contains.map((j) => fields[j].degree).sort()}`)
    .sort();

test.each(["x^8 - x^4 + 1", "x^8 + 1", "x^6 + 108", "x - 3"])(
  "for the Galois field of %s, linear algebra and the subgroups give one lattice",
  (f) => {
    expect(shape(rootFieldLattice(f, {}))).toEqual(shape(splittingLattice(f, {})));
  },
);

test("the subfields of a pure field are those of the divisors", () => {
  expect(shape(rootFieldLattice("y^12 - 5", {}))).toEqual([
    "12>4,6",
    "1>",
    "2>1",
    "3>1",
    "4>2",
    "6>2,3",
  ]);
});
