import { InputError } from "@galoisjs/polys";
import { expect, test } from "vitest";
import {
  describeGroup,
  isIsomorphic,
  PermGroup,
  parseGroup,
  transitiveGroup,
} from "../../index.js";
import { tableOf } from "../load.js";
import { linearGroup } from "./linear.js";

function* entries(last) {
  for (let n = 1; n <= last; n++) {
    const table = tableOf(n);
    for (let k = 1; k <= table.count; k++) yield { n, k, name: table.name(k) };
  }
}

test("each name without an extension is read back, as a group of its order", () => {
  const wrong = [];
  let count = 0;
  for (const { n, k, name } of entries(31)) {
    if (/[:.]/.test(name)) continue;
    count++;
    if (parseGroup(name).order() !== tableOf(n).order(k)) wrong.push(name);
  }
  expect(wrong).toEqual([]);
  expect(count).toBeGreaterThan(3000);
});

test("to degree 8, a name is read back as an isomorphic group, or its error lists others", () => {
  let read = 0;
  for (const { n, k, name } of entries(8)) {
    try {
      expect(isIsomorphic(parseGroup(name), transitiveGroup(n, k)), name).toBe(true);
      read++;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      expect(error.message).toMatch(/it is the name of \d+T\d+.*, \d+[T.]\d+/);
    }
  }
  expect(read).toBeGreaterThan(65);
});

test("a product is not read as that of its parts if another group has its name", () => {
  const name = describeGroup(transitiveGroup(12, 137));
  expect(name).toBe("C2 x (C2^3 : S4)");
  expect(() => parseGroup(name)).toThrow("does not determine a group");
});

test.each([
  "SD64",
  "Q64",
  "SL(2,7)",
  "PSL(2,49)",
  "PGL(2,37)",
  "PΓL(2,32)",
  "PSL(3,7)",
  "AGL(2,7)",
  "ASL(2,7)",
  "PSU(3,3)",
  "PSU(3,5)",
  "Sz(8)",
  "J1",
  "C47 : C23",
  "C32 : (C2 x C8)",
  "C2 wr (C2^2 x C4)",
])("the generators of %s make a group of that name", (name) => {
  const G = parseGroup(name);
  expect(describeGroup(new PermGroup(G.degree, G.generators))).toBe(name);
});

test("the generators of each linear group reach the order of its formula", () => {
  for (const space of ["", "P", "A"]) {
    for (const kind of ["SL", "GL", "ΓL"]) {
      for (const [d, q] of [
        [1, 2],
        [1, 9],
        [2, 2],
        [2, 4],
        [2, 9],
        [3, 3],
        [3, 4],
        [4, 3],
      ]) {
        const G = linearGroup(space + kind, d, q);
        expect(new PermGroup(G.degree, G.generators).order(), space + kind).toBe(G.order());
      }
    }
  }
});
