import { InputError, Random } from "@galoisjs/polys";
import { describe, expect, it } from "vitest";
import { minimalBlockSystem } from "../groups/blocks.js";
import { PermGroup } from "../groups/group.js";
import { closure, groupFrom, randomSubgroup, smallGroup } from "../groups/samples.test-support.js";
import { setOrbit } from "../groups/set-orbit.js";
import { cyclicGroup, symmetricGroup } from "../groups/standard.js";
import { isIdentity, multiply } from "../permutations/perm.js";
import { actionOnBlocks, actionOnCosets, actionOnPoints, actionOnSets } from "./actions.js";
import { homomorphism } from "./homomorphism.js";

const recount = (G) => new PermGroup(G.degree, G.generators).order();

describe("homomorphisms", () => {
  it("respect products, and have the kernels and preimages that brute force finds", () => {
    const rng = new Random(1);
    for (let round = 0; round < 20; round++) {
      const G = smallGroup(rng);
      if (G.degree < 2) continue;
      const all = [...closure(G).values()];
      const onSets = actionOnSets(G, setOrbit(G, [0, 1]));
      for (const f of [
        actionOnPoints(G, G.orbit(0).reverse()),
        actionOnBlocks(G, minimalBlockSystem(G, [0, 1])),
        actionOnCosets(G, G.stabiliser(0)),
        onSets,
        homomorphism(G, onSets.image.generators),
      ]) {
        const [a, b] = [G.random(rng), G.random(rng)];
        expect(f.map(multiply(a, b))).toEqual(multiply(f.map(a), f.map(b)));
        expect(f.map(f.preimage(f.map(a)))).toEqual(f.map(a));
        expect(recount(f.kernel())).toBe(BigInt(all.filter((g) => isIdentity(f.map(g))).length));
        expect(recount(f.image) * f.kernel().order()).toBe(G.order());
        const K = f.mapGroup(randomSubgroup(G, rng));
        const whole = f.preimageGroup(K);
        expect(whole.order()).toBe(recount(K) * f.kernel().order());
        expect(recount(whole)).toBe(whole.order());
      }
    }
  });

  it("work for an action of large degree", () => {
    const M11 = groupFrom("(1,2,3,4,5,6,7,8,9,10,11), (3,7,11,8)(4,10,5,6)");
    const f = actionOnCosets(M11, M11.stabiliser(0, 1, 2, 3));
    const g = M11.random(new Random(2));
    expect([f.image.degree, f.image.order(), f.kernel().order()]).toEqual([7920, 7920n, 1n]);
    expect(f.preimage(f.map(g))).toEqual(g);
  });

  it("refuse what is not an action, and elements from outside", () => {
    const G = symmetricGroup(4);
    expect(() =>
      homomorphism(G, [
        [1, 2, 0],
        [0, 1, 2],
      ]),
    ).toThrow("do not define a homomorphism");
    expect(() => actionOnPoints(G, [0, 1])).toThrow(InputError);
    expect(() =>
      actionOnBlocks(G, [
        [0, 1],
        [2, 3],
      ]),
    ).toThrow(InputError);
    expect(() => actionOnSets(G, [[0, 1]])).toThrow(InputError);
    const f = actionOnPoints(cyclicGroup(3), [0, 1, 2]);
    expect(() => f.map([1, 0, 2])).toThrow(InputError);
    expect(() => f.preimage([1, 0, 2])).toThrow(InputError);
  });
});
