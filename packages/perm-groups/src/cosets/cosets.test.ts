import { InputError, LimitError, Random } from "@galoisjs/polys";
import { describe, expect, it } from "vitest";
import { centraliser } from "../backtrack/conjugacy.js";
import { chainOf, PermGroup } from "../groups/group.js";
import {
  closure,
  fanoGroup,
  mathieu24,
  randomElement,
  randomPerm,
  randomSubgroup,
  smallGroup,
} from "../groups/samples.test-support.js";
import {
  alternatingGroup,
  cyclicGroup,
  directProduct,
  symmetricGroup,
  wreathProduct,
} from "../groups/standard.js";
import { conjugate, cycleType, identity, inverse, multiply } from "../permutations/perm.js";
import { parsePerms } from "../permutations/text.js";
import { rightCosets } from "./right-cosets.js";
import { shortCosets } from "./short-cosets.js";
import { searchShortCosets } from "./short-search.js";

const isShort = (H, phi) => (s) => H.contains(conjugate(phi, inverse(s)));
const names = (H, cosets) => cosets.map((s) => chainOf(H).leastInCoset(s).join()).sort();

function searched(G, H, phi) {
  const found = [];
  searchShortCosets(G, H, phi, (s) => found.push(s));
  return found;
}

describe("rightCosets", () => {
  it("partitions the group, the identity first", () => {
    const rng = new Random(1);
    for (let round = 0; round < 40; round++) {
      const G = smallGroup(rng);
      const H = randomSubgroup(G, rng);
      const cosets = rightCosets(G, H);
      const members = [...closure(H).values()];
      const all = cosets.flatMap((s) => members.map((h) => multiply(h, s).join()));
      expect(all.sort()).toEqual([...closure(G).keys()].sort());
      expect(cosets[0]).toEqual(identity(G.degree));
    }
  });

  it("refuses a group that is no subgroup, and an index too large to list", () => {
    expect(() => rightCosets(alternatingGroup(4), cyclicGroup(4))).toThrow(InputError);
    expect(() => rightCosets(alternatingGroup(24), mathieu24())).toThrow(LimitError);
  });
});

describe("shortCosets", () => {
  it("is the list of all cosets, filtered, by either method", () => {
    const rng = new Random(2);
    for (let round = 0; round < 150; round++) {
      const G = smallGroup(rng);
      const H = randomSubgroup(G, rng);
      const all = rightCosets(G, H);
      for (const phi of [
        randomElement(G, rng),
        conjugate(randomElement(H, rng), G.random(rng)),
        randomPerm(G.degree, rng),
      ]) {
        const wanted = names(H, all.filter(isShort(H, phi)));
        expect(names(H, searched(G, H, phi))).toEqual(wanted);
        expect(names(H, shortCosets(G, H, phi))).toEqual(wanted);
      }
    }
  });

  it("agrees with the full list at an index of thousands", () => {
    const rng = new Random(3);
    const S = symmetricGroup;
    for (const [G, H] of [
      [S(12), wreathProduct(S(3), S(4))],
      [
        wreathProduct(alternatingGroup(7), cyclicGroup(3)),
        wreathProduct(fanoGroup(), cyclicGroup(3)),
      ],
      [directProduct(S(7), S(6)), directProduct(fanoGroup(), cyclicGroup(6))],
    ]) {
      const all = rightCosets(G, H);
      for (let round = 0; round < 8; round++) {
        const phi = conjugate(randomElement(round % 4 ? H : G, rng), G.random(rng));
        expect(names(H, shortCosets(G, H, phi))).toEqual(names(H, all.filter(isShort(H, phi))));
      }
    }
  });

  it("counts |C_G| / |C_H| for each class of M24 in S24", () => {
    const rng = new Random(4);
    const [G, H] = [symmetricGroup(24), mathieu24()];
    // These cycle types hold two classes each, with centralisers of equal order.
    const doubled = new Set([7, 14, 15, 21, 23]);
    for (let round = 0; round < 12; round++) {
      const h = H.random(rng);
      const classes = doubled.has(cycleType(h).at(-1)) ? 2n : 1n;
      const count = (classes * centraliser(G, h).order()) / centraliser(H, h).order();
      const phi = conjugate(h, G.random(rng));
      if (count > 3000n) {
        expect(() => shortCosets(G, H, phi, 3000)).toThrow(LimitError);
        continue;
      }
      const cosets = shortCosets(G, H, phi);
      expect(new Set(names(H, cosets)).size).toBe(Number(count));
      expect(cosets.length).toBe(Number(count));
      expect(cosets.every(isShort(H, phi))).toBe(true);
    }
  });

  it("works to its limit of degree, and refuses more", () => {
    const padded = (degree, G) => directProduct(G, new PermGroup(degree - G.degree, []));
    const run = (degree) => {
      const H = padded(degree, cyclicGroup(8));
      return shortCosets(padded(degree, symmetricGroup(8)), H, H.generators[0]);
    };
    expect(run(2000).length).toBe(4);
    expect(() => run(2001)).toThrow(LimitError);
  });

  it("finds none at once when the cycle type is not in the subgroup", () => {
    const [phi] = parsePerms("(1,2)(3,4)(5,6)(7,8)(9,10)(11,12)(13,14)(15,16)(17,18)(19,20)", 24);
    expect(shortCosets(alternatingGroup(24), mathieu24(), phi)).toEqual([]);
  });
});
