import { cyclicGroup, identify, multiply, PermGroup, symmetricGroup } from "@galoisjs/perm-groups";
import { expect, test } from "vitest";
import { golayCode, hammingCode, quadraticResidueCode, reedMullerCode } from "../codes/families.js";
import { sampleCodes } from "../codes/samples.test-support.js";
import { wordsOfWeight } from "../weights/light-words.js";
import { automorphismGroup } from "./automorphisms.js";
import { preservesCode, wordImage, wordOrbit, wordOrbits } from "./orbits.js";

test("the extended binary Golay code has the group M24, transitive on its octads", () => {
  const code = golayCode(2).extended();
  const G = automorphismGroup(code);
  expect([G.order(), identify(G).name]).toEqual([244823040n, "M24"]);
  expect(wordOrbits(G, wordsOfWeight(code, 8)).map((orbit) => orbit.length)).toEqual([759]);
});

test("the extended ternary Golay code has the monomial group 2.M12", () => {
  const code = golayCode(3).extended();
  const G = automorphismGroup(code, { monomial: true });
  expect([G.degree, G.order(), preservesCode(G, code)]).toEqual([24, 190080n, true]);
  expect(wordOrbit(G, wordsOfWeight(code, 6)[0])).toHaveLength(264);
});

test.each([
  [hammingCode(2, 4), 20160n],
  [reedMullerCode(2, 5), 319979520n],
  [quadraticResidueCode(2, 17).extended(), 2448n],
  [hammingCode(3, 3), 11232n],
  [golayCode(3), 15840n],
])("known code %# has its group", (code, order) => {
  expect(automorphismGroup(code, { monomial: true }).order()).toBe(order);
});

test("automorphism groups agree with a test of every signed permutation", () => {
  for (const [code] of sampleCodes(60, 5)) {
    const n = code.length;
    const rows = code.generatorMatrix();
    let [plain, signed] = [0n, 0n];
    for (const g of symmetricGroup(n).elements()) {
      for (let signs = 0; signs < (code.q - 1) ** n; signs++) {
        if (
          !rows.every((row) => code.contains(g.map((i) => ((signs >> i) & 1 ? -row[i] : row[i]))))
        )
          continue;
        signed++;
        if (signs === 0) plain++;
      }
    }
    const groups = [automorphismGroup(code), automorphismGroup(code, { monomial: true })];
    expect(groups.map((G) => G.order())).toEqual([plain, signed]);
    expect(groups.every((G) => preservesCode(G, code))).toBe(true);
  }
});

test("groups act on the right", () => {
  const [a, b] = [
    [1, 5, 0, 4, 2, 3],
    [3, 2, 1, 0, 5, 4],
  ];
  expect(wordImage([1, 2, 0], a)).toEqual([0, 1, 1]);
  expect(wordImage(wordImage([1, 2, 0], a), b)).toEqual(wordImage([1, 2, 0], multiply(a, b)));
  expect(preservesCode(cyclicGroup(23), golayCode(2))).toBe(true);
  expect(preservesCode(symmetricGroup(23), golayCode(2))).toBe(false);
});

test("refuses an action that does not fit", () => {
  expect(() => wordOrbit(cyclicGroup(4), [1, 0, 0])).toThrow("does not fit");
  expect(() => wordOrbit(new PermGroup(4, [[1, 0, 2, 3]]), [1, 0])).toThrow("together");
  expect(() => wordImage([1, 5], [1, 0])).toThrow("0s, 1s and 2s");
});
