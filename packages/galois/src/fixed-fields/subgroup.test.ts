import { expect, test } from "vitest";
import { galoisExtension as inWorker } from "../async.js";
import { fixedField, galoisExtension, LimitError, permGroups } from "../index.js";

test("a name means an isomorphic subgroup where no conjugate fits, and the classes are listed", () => {
  const L = galoisExtension("x^7 - 7*x + 3");
  const K = L.fixedField("S4");
  const [A, B] = K.classes.map((generators) => L.fixedField(generators).subgroup);
  expect([K.degree, K.classes.length, K.subgroup.equals(A)]).toEqual([7, 2, true]);
  expect([A, B].map(permGroups.smallGroupId)).toEqual(["24.12", "24.12"]);
  expect(permGroups.conjugatingSubgroups(L.group, A, B)).toBeNull();
  expect(L.fixedField("21.1").classes).toBeUndefined();
  expect(() => L.fixedField("C6")).toThrow(/no other group that is isomorphic/);
  expect(() => L.fixedField("C2 x")).toThrow(/expected a group/);
});

test("a conjugate comes before a subgroup that is only isomorphic", () => {
  expect(fixedField("x^4 - 2", "C2")).not.toHaveProperty("classes");
  expect(fixedField("x^4 - 2", "C2").subgroup[0]).toMatch(/^\(\d,\d\)$/);
  expect(fixedField("(x^2 - 2)*(x^2 - 3)", "C2").classes).toHaveLength(2);
});

test("each name in a lattice gives a field of its degree", () => {
  for (const f of ["x^8 - 3", "x^6 - 3*x^2 - 1"]) {
    const L = galoisExtension(f);
    const degrees = new Map(L.lattice({ classes: true }).fields.map((K) => [K.name, K.degree]));
    for (const [name, degree] of degrees) expect(L.fixedField(name).degree, name).toBe(degree);
  }
});

test("a field that is too large is refused before any search", () => {
  expect(() => fixedField("x^20 - x - 1", "SD64")).toThrow(LimitError);
});

test("an extension has its SmallGroup number, in a worker too", async () => {
  expect([galoisExtension("x^8 - 2").id, galoisExtension("x^6 - x - 1").id]).toEqual([
    "16.8",
    null,
  ]);
  expect((await inWorker("x^8 - 2")).id).toBe("16.8");
});
