import { Random } from "@galoisjs/polys";
import { describe, expect, test } from "vitest";
import { ChainBuilder } from "../groups/builder.js";
import { PermGroup } from "../groups/group.js";
import {
  alternatingGroup,
  cyclicGroup,
  directProduct,
  symmetricGroup,
} from "../groups/standard.js";
import { parsePerms } from "../permutations/text.js";
import { alternatingLabel, symmetricLabel, transitiveGroupCount } from "./counts.js";
import { Profile } from "./fingerprints/profile.js";
import { STAGES } from "./fingerprints/stages.js";
import { transitiveGroup } from "./groups.js";
import { conjugatorToCatalogue, identify } from "./identify.js";

const rng = new Random(7);
const upTo = (n) => Array.from({ length: n }, (_, i) => i + 1);

/** A random conjugate on random generators, whose order is not known. */
function disguised(G) {
  const H = G.conjugate(symmetricGroup(G.degree).random(rng));
  const builder = new ChainBuilder(G.degree);
  while (builder.order() < G.order()) builder.add(H.random(rng));
  return new PermGroup(G.degree, builder.generators);
}

function expectFound(degree, number) {
  const original = transitiveGroup(degree, number);
  const G = disguised(original);
  expect(G.conjugate(conjugatorToCatalogue(G)).equals(original)).toBe(true);
  expect(identify(G).label).toBe(`${degree}T${number}`);
}

describe("identify", () => {
  test.each(upTo(15))("finds a conjugate of each group of degree %i", (degree) => {
    for (const number of upTo(transitiveGroupCount(degree))) expectFound(degree, number);
  });

  test.each(upTo(31).slice(15))("finds conjugates of a sample of degree %i", (degree) => {
    for (let i = 0; i < 12; i++) expectFound(degree, 1 + rng.below(transitiveGroupCount(degree)));
  });

  test("tells apart groups that agree in every fingerprint", () => {
    const numbers = [4902, 4904, 4913, 4917, 4919];
    const prints = numbers.map((k) =>
      STAGES.map((stage) => stage(new Profile(transitiveGroup(30, k)))).join(),
    );
    expect(new Set(prints).size).toBe(1);
    for (const number of numbers) expectFound(30, number);
  });

  test.each([
    ["(1,2,3,4,5,6,7,8),(2,4)(3,7)(6,8)", "8T8"],
    ["(1,2,3,4,5,6,7,8),(2,8)(3,7)(4,6)", "8T6"],
    ["(1,2,3,4,5,6,7,8),(2,6)(4,8)", "8T7"],
    ["(1,2,3,4,5,6,7,8,9,10,11),(3,7,11,8)(4,10,5,6)", "11T6"],
  ])("gives %s its published label", (text, label) => {
    const generators = parsePerms(text);
    expect(identify(new PermGroup(generators[0].length, generators)).label).toBe(label);
  });

  test("takes a group on many generators", () => {
    const G = transitiveGroup(16, 1200);
    expect(
      identify(
        new PermGroup(
          16,
          upTo(70).map(() => G.random(rng)),
        ),
      ).number,
    ).toBe(1200);
  });

  test("has no label for an intransitive group, or past degree 31", () => {
    const intransitive = directProduct(cyclicGroup(2), cyclicGroup(3));
    expect(identify(intransitive)).toBeNull();
    expect(identify(cyclicGroup(32))).toBeNull();
    expect(identify(symmetricGroup(0))).toBeNull();
    expect(() => conjugatorToCatalogue(intransitive)).toThrow(/only transitive/);
  });
});

test("the labels of Sn and An agree with the tables", () => {
  for (const n of upTo(33)) {
    expect(symmetricLabel(n)).toBe(identify(symmetricGroup(n))?.label ?? null);
    expect(alternatingLabel(n)).toBe(identify(alternatingGroup(n))?.label ?? null);
  }
});

test("the catalogue has 40,237 groups of degree 2 to 31, and refuses other labels", () => {
  expect(upTo(31).reduce((sum, n) => sum + transitiveGroupCount(n), -1)).toBe(40237);
  expect(() => transitiveGroup(8, 51)).toThrow("degree 8 has 8T1 to 8T50");
  expect(() => transitiveGroup(8, 1.5)).toThrow("no group 8T1.5");
  expect(() => transitiveGroup(0, 1)).toThrow("positive integer");
  expect(() => transitiveGroup(32, 1)).toThrow("ends at degree 31");
});
