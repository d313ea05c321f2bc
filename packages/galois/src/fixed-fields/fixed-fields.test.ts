import { expect, test } from "vitest";
import { galoisGroup } from "../galois-group.js";
import { fixedField, galoisLattice, latticeToDot, resolvent } from "../index.js";

test("the subfields of the splitting field of x^4 - 2", () => {
  const { fields } = galoisLattice("x^4 - 2");
  expect(
    fields
      .slice(0, 9)
      .map((field) => field.polynomial)
      .sort(),
  ).toEqual([
    "x",
    "x^2 + 1",
    "x^2 + 2",
    "x^2 - 2",
    "x^4 + 1",
    "x^4 + 2",
    "x^4 + 2",
    "x^4 - 2",
    "x^4 - 2",
  ]);
  for (const { generators, polynomial } of fields) {
    expect(fixedField("x^4 - 2", generators.join()).polynomial).toBe(polynomial);
  }
  expect(fields.find(({ name }) => name === "C4").generators).toHaveLength(1);
  expect(latticeToDot({ fields }).match(/--/g)).toHaveLength(15);
});

test.each([
  ["x^4 - x - 1", 30, 11],
  ["(x^2 - 2)*(3*x^2 - 1)*(x^2 + 1)", 16, 16],
  ["x^5 - 5*x + 12", 8, 4],
])("the lattice of %s is the Galois correspondence", (f, subgroups, classes) => {
  const { fields } = galoisLattice(f);
  expect(fields).toHaveLength(subgroups);
  expect(galoisLattice(f, { classes: true }).fields).toHaveLength(classes);
  for (const field of fields) {
    const { degree, transitive, order } = galoisGroup(field.polynomial);
    expect([degree, transitive]).toEqual([field.degree, true]);
    expect(order === BigInt(degree)).toBe(field.conjugates === 1);
    for (const id of field.contains) expect(degree % fields[id - 1].degree).toBe(0);
  }
});

test("subgroups by name, in a large group", () => {
  expect(fixedField("x^12 - x - 1", "A12").polynomial).toBe("x^2 - x + 2300353029717");
  expect(fixedField("x^13 - 3*x - 1", "A13").polynomial).toMatch(/^x\^2 (- x )?[-+] \d+$/);
  const sextic = fixedField("x^5 - x - 1", "5T3");
  expect(galoisGroup(sextic.polynomial).label).toBe("6T14");
  expect(fixedField("x^5 - x - 1", "S5").polynomial).toBe("x");
});

test("bad subgroups", () => {
  expect(() => fixedField("x^4 - 2", "(1,2,3)")).toThrow(/\(1,2,3\) is not in the Galois group/);
  expect(() => fixedField("x^4 - 2", "A4")).toThrow(/no conjugate of A4/);
  expect(() => fixedField("x^4 - 2", "(1,5)")).toThrow(/5 points/);
  expect(() => fixedField("x^12 - x - 1", "()")).toThrow(/479001600.*--max-degree/);
  expect(() => galoisLattice("x^6 - x - 1")).toThrow(/720.*--max-degree/);
});

test("classical resolvents", () => {
  expect(resolvent("x^4 + 3*x + 5", "x1*x2 + x3*x4").polynomial).toBe("x^3 - 20*x - 9");
  expect(resolvent("x^3 - x - 1", "(x1 - x2)*(x1 - x3)*(x2 - x3)").polynomial).toBe("x^2 + 23");
  expect(resolvent("(3*x - 100)^2 - 2", "3*x1/2 - 50").polynomial).toBe("x^2 - 1/2");
  expect(resolvent("x^4 - 2", "x1 + x2")).toMatchObject({ degree: 6, squarefree: false });
  expect(resolvent("x^4 - 2", "x1*x3", { relative: true }).polynomial).toBe("x^2 - 2");
  expect(() => resolvent("x^2 - 2", "x3")).toThrow(/in the invariant.*x3/);
  expect(() => resolvent("x^9 - 2", "x1 + 2*x2 + 3*x3 + 4*x4")).toThrow(/--max-degree/);
});
