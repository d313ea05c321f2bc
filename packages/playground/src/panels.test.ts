import { galoisExtension } from "@galoisjs/galois/async";
import { isIdentity } from "@galoisjs/perm-groups";
import { expect, test } from "vitest";
import { rootFieldLattice, splittingLattice } from "./lattices.js";
import { distinctRoots, plane } from "./plane.js";

test.each([
  "x^5 - 5x + 12",
  "x^8 - 2",
  "x^7 - 7x + 3",
  "(x^3 - 2)(x^2 + 3)^2",
  "3x^6 + x^2 + 5",
  "x^5 + 20x + 16",
  "x^6 + x^3 + 1",
  "x^9 - 1",
  "x^17 - 1",
  "(x - 10^40)^5 - 2",
])("complex conjugation lies in the group of %s, as the roots are numbered", async (f) => {
  const L = await galoisExtension(f);
  const { digits } = await distinctRoots(f, {});
  const { conjugation } = plane(await L.complexRoots({ digits }));
  expect([isIdentity(conjugation), L.group.contains(conjugation)]).toEqual([false, true]);
});

test.each(["(x - 10^40)^5 - 2", "x^5 - 10^4000", "10^4000 x^5 - 1", "x^4 + 1", "x", "x - 7"])(
  "the roots of %s are drawn apart, and within the frame",
  async (f) => {
    const { roots } = plane((await distinctRoots(f, {})).roots);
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
  "for the Galois field of %s, the blocks and the subgroups give one lattice",
  async (f) => {
    const L = await galoisExtension(f);
    expect(shape(await rootFieldLattice(L, {}))).toEqual(shape(await splittingLattice(L, {})));
  },
);

test("the subfields of a pure field are those of the divisors", async () => {
  expect(shape(await rootFieldLattice(await galoisExtension("y^12 - 5"), {}))).toEqual([
    "12>4,6",
    "1>",
    "2>1",
    "3>1",
    "4>2",
    "6>2,3",
  ]);
});
