import { Random } from "@galoisjs/polys";
import { expect, test } from "vitest";
import { shelfOf } from "../catalogue/small/load.js";
import { searchTree } from "../catalogue/tree.js";
import { randomPerm } from "../groups/samples.test-support.js";
import {
  actionOnCosets,
  directProduct,
  isIsomorphic,
  isomorphicSubgroups,
  PermGroup,
  parseGroup,
  smallGroup,
  smallGroupCount,
  smallGroupId,
  subgroupClasses,
  subgroupsNamed,
  transitiveGroup,
} from "../index.js";
import { areIsomorphicByClasses } from "./by-classes.js";
import { cayleyTableOf } from "./cayley.js";
import { Coloured } from "./colours.js";

const rng = new Random(7);
/** An order, and two groups of it whose elements have the same colours. */
const TWINS = [
  [128, 1597, 1598],
  [243, 8, 9],
  [243, 14, 15],
  [243, 19, 20],
  [243, 44, 45],
];

/** On other generators, and shuffled points. */
function disguised(G) {
  const H = G.conjugate(randomPerm(G.degree, rng));
  for (const generators = []; ; generators.push(H.random(rng))) {
    const K = new PermGroup(G.degree, generators);
    if (K.order() === G.order()) return K;
  }
}

test("the table has the published numbers of groups", () => {
  const counts = Array.from({ length: 255 }, (_, i) => smallGroupCount(i + 1));
  expect([16, 32, 64, 96, 128, 192, 243].map((n) => counts[n - 1])).toEqual([
    14, 51, 267, 231, 2328, 1543, 67,
  ]);
  expect(counts.reduce((sum, count) => sum + count)).toBe(7012);
});

test.each([
  ["C1", "1.1"],
  ["Q8", "8.4"],
  ["D8", "16.7"],
  ["SD16", "16.8"],
  ["S4", "24.12"],
  ["GL(2,3)", "48.29"],
  ["SL(2,5)", "120.5"],
  ["S5", "120.34"],
  ["C2^7", "128.2328"],
  ["C2 wr D4", "128.928"],
  ["PSL(3,2)", "168.42"],
  ["C15 x C17", "255.1"],
  ["C2^8", null],
])("%s has the number %s", (name, id) => {
  expect(smallGroupId(disguised(parseGroup(name)))).toBe(id);
});

test("a disguised small group has its own number, in each order", () => {
  for (let order = 1; order <= 255; order++) {
    const number = 1 + rng.below(smallGroupCount(order));
    expect(smallGroupId(disguised(smallGroup(order, number)))).toBe(`${order}.${number}`);
  }
});

test("groups that share all their colours are told apart by the search", () => {
  for (const [order, ...numbers] of TWINS) {
    const [A, B] = numbers.map((k) => disguised(smallGroup(order, k)));
    const coloured = new Coloured(cayleyTableOf(A));
    expect(searchTree(shelfOf(order).tree, (round) => coloured.fingerprint(round))).toEqual(
      numbers,
    );
    expect([A, B].map(smallGroupId)).toEqual(numbers.map((k) => `${order}.${k}`));
    expect(isIsomorphic(A, B)).toBe(false);
  }
});

test("groups whose classes look alike are told apart by the search for images", () => {
  let steps = 0;
  expect(areIsomorphicByClasses(smallGroup(32, 13), smallGroup(32, 14), () => steps++)).toBe(false);
  expect(steps).toBeGreaterThan(0);
});

test("both searches find just the equal numbers isomorphic", () => {
  for (const order of [16, 36, 27]) {
    const all = Array.from({ length: smallGroupCount(order) }, (_, k) => smallGroup(order, k + 1));
    for (const [i, G] of all.map(disguised).entries()) {
      for (const j of [i, (i + 1) % all.length]) {
        expect(isIsomorphic(G, all[j])).toBe(i === j);
        expect(areIsomorphicByClasses(G, all[j], () => {})).toBe(i === j);
      }
    }
  }
});

test.each([
  ["A8", "PSL(4,2)", true],
  ["A8", "PSL(3,4)", false],
  ["S8", "28T502", true],
  ["M12", "M12 x C1", true],
  ["C2 wr S5", "C2 x 10T37", true],
  ["S6 x C4", "M10 x C4", false],
  ["S6 x C4", "10T32 x C4", true],
  ["S100", "S100 x C1", true],
  ["C6^9", "C2^9 x C3^9", true],
])("%s and %s: %s", (first, second, answer) => {
  expect(isIsomorphic(parseGroup(first), parseGroup(second))).toBe(answer);
});

test("a large group is isomorphic to its action on more points, and products cancel", () => {
  for (const number of [1300, 1500, 1700, 1800]) {
    const G = transitiveGroup(16, number);
    const points = G.stabiliser(0).orbits().at(-1);
    const { image } = actionOnCosets(G, G.stabiliser(0, points[0]));
    expect(isIsomorphic(G, disguised(image))).toBe(true);
  }
  const A = parseGroup("A5");
  const [order, ...numbers] = TWINS[0];
  const [G, H] = numbers.map((k) => directProduct(A, smallGroup(order, k)));
  expect(isIsomorphic(G, H)).toBe(false);
});

test("the isomorphic subgroups are those among all the classes", () => {
  const G = parseGroup("S6");
  const ids = subgroupClasses(G).map(smallGroupId);
  for (const id of ["1.1", "4.2", "6.1", "8.4", "24.12", "60.5"]) {
    const found = isomorphicSubgroups(G, parseGroup(id));
    expect(found.map(smallGroupId)).toEqual(ids.filter((other) => other === id));
  }
  expect(subgroupsNamed(G, "C3^2 : C4").map(smallGroupId)).toEqual(["36.9"]);
});
