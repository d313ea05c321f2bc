import { InputError, Random } from "@galoisjs/polys";
import { factorial } from "@galoisjs/polys/integers";
import { describe, expect, it } from "vitest";
import { setImage } from "../orbits/orbits.js";
import { commutator, commute, conjugate, identity } from "../permutations/perm.js";
import { blockSystems } from "./blocks.js";
import { ChainBuilder, fewGenerators } from "./builder.js";
import { chainOf, groupOfOrder, PermGroup } from "./group.js";
import { derivedSubgroup, normalClosure } from "./normal.js";
import {
  closure,
  mathieu24,
  randomElement,
  randomPerm,
  smallGroup,
} from "./samples.test-support.js";
import { setOrbit } from "./set-orbit.js";
import {
  alternatingGroup,
  cyclicGroup,
  dihedralGroup,
  directProduct,
  symmetricGroup,
  wreathProduct,
} from "./standard.js";

const recount = (G) => new PermGroup(G.degree, G.generators).order();

describe("PermGroup", () => {
  it("agrees with the closure of its generators", () => {
    const rng = new Random(1);
    for (let round = 0; round < 40; round++) {
      const G = smallGroup(rng);
      const all = closure(G);
      expect(G.order()).toBe(BigInt(all.size));
      expect([...G.elements()].map(String).sort()).toEqual([...all.keys()].sort());
      const g = randomPerm(G.degree, rng);
      expect(G.contains(g)).toBe(all.has(g.join()));
      const points = g.slice(0, 2);
      const fixing = [...all.values()].filter((h) => points.every((point) => h[point] === point));
      expect(recount(G.stabiliser(...points))).toBe(BigInt(fixing.length));
      expect(chainOf(G, points).base.slice(0, points.length)).toEqual(points);
      expect(recount(fewGenerators(G))).toBe(G.order());
      expect(G.isAbelian()).toBe(
        G.generators.every((a) => [...all.values()].every((b) => commute(a, b))),
      );
      const a = randomElement(G, rng);
      const conjugates = [...all.values()].map((h) => conjugate(a, h));
      expect(normalClosure(G, [a]).equals(new PermGroup(G.degree, conjugates))).toBe(true);
      const commutators = G.generators.flatMap((b) =>
        [...all.values()].map((h) => commutator(b, h)),
      );
      expect(derivedSubgroup(G).equals(new PermGroup(G.degree, commutators))).toBe(true);
    }
  });

  it("draws each element about equally often", () => {
    const rng = new Random(2);
    const G = symmetricGroup(4);
    const counts = new Map();
    for (let draw = 0; draw < 4800; draw++) {
      const key = G.random(rng).join();
      counts.set(key, (counts.get(key) ?? 0) + 1);
    }
    expect(counts.size).toBe(24);
    for (const count of counts.values()) expect(Math.abs(count - 200)).toBeLessThan(60);
  });

  it("has the declared order in the standard families", () => {
    const groups = identity(9).flatMap((n) => [
      symmetricGroup(n),
      alternatingGroup(n),
      cyclicGroup(n),
      dihedralGroup(n + 3),
    ]);
    groups.push(
      wreathProduct(dihedralGroup(4), directProduct(cyclicGroup(2), alternatingGroup(4))),
    );
    for (const G of groups) expect(recount(G)).toBe(G.order());
  });

  it("handles large groups and large degrees", () => {
    expect(new ChainBuilder(alternatingGroup(200)).order()).toBe(factorial(200) / 2n);
    const base = directProduct(...identity(5).map(() => symmetricGroup(12)));
    const few = fewGenerators(base);
    expect([recount(few), few.generators.length < base.generators.length]).toEqual([
      base.order(),
      true,
    ]);
    expect(recount(mathieu24())).toBe(244823040n);
    expect(recount(dihedralGroup(300))).toBe(600n);
    expect(wreathProduct(symmetricGroup(4), symmetricGroup(4)).isSolvable()).toBe(true);
    expect(wreathProduct(cyclicGroup(2), alternatingGroup(5)).isSolvable()).toBe(false);
  });

  it("knows a large symmetric or alternating group by its generators alone", () => {
    const rng = new Random(4);
    for (const whole of [symmetricGroup(1000), alternatingGroup(1000), alternatingGroup(49)]) {
      const G = new PermGroup(whole.degree, whole.generators);
      const odd = symmetricGroup(G.degree).generators[1];
      expect([G.order(), G.contains(odd), G.isSolvable()]).toEqual([
        whole.order(),
        !G.isEven(),
        false,
      ]);
      expect(G.stabiliser(5, 2).order() * BigInt(G.degree * (G.degree - 1))).toBe(G.order());
      expect(G.contains(G.random(rng)) && G.known.chain).toBe(undefined);
    }
    // These have long cycles of prime length too.
    expect(recount(dihedralGroup(53))).toBe(106n);
    expect(recount(directProduct(symmetricGroup(47), symmetricGroup(3)))).toBe(factorial(47) * 6n);
  });

  it("refuses what is not a permutation of its degree, and a wrong declared order", () => {
    for (const g of [[0, 0, 1], [0, 1], [1, 2, 3], [0, 1, 1.5], "012"]) {
      expect(() => new PermGroup(3, [g])).toThrow(InputError);
      expect(() => symmetricGroup(3).contains(g)).toThrow(InputError);
    }
    expect(() => new PermGroup(-1, [])).toThrow(InputError);
    expect(() => chainOf(groupOfOrder(5, cyclicGroup(5).generators, 10n))).toThrow("declared");
  });

  it("is not changed by a builder that started from it", () => {
    const G = cyclicGroup(5);
    const builder = new ChainBuilder(G);
    expect(builder.add([1, 0, 2, 3, 4])).toBe(true);
    expect(builder.order()).toBe(120n);
    expect(G.contains([1, 0, 2, 3, 4])).toBe(false);
  });
});

describe("blockSystems", () => {
  it("finds exactly the sets through a point whose images partition the points", () => {
    const rng = new Random(3);
    const regular = new PermGroup(
      8,
      [1, 2, 4].map((bit) => identity(8).map((i) => i ^ bit)),
    );
    const groups = [regular, cyclicGroup(12), ...Array.from({ length: 20 }, () => smallGroup(rng))];
    for (const G of groups.filter((group) => group.degree > 0 && group.isTransitive())) {
      const n = G.degree;
      const blocks = identity(2 ** (n - 1))
        .map((mask) => identity(n).filter((i) => ((2 * mask + 1) >> i) & 1))
        .filter((set) => set.length > 1 && set.length < n && n % set.length === 0)
        .filter((set) => setOrbit(G, set, n / set.length));
      const systems = blockSystems(G);
      expect(systems.map(([block]) => `${block}`).sort()).toEqual(blocks.map(String).sort());
      expect(G.isPrimitive()).toBe(blocks.length === 0);
      for (const system of systems) {
        expect(system.map(String)).toContain(`${setImage(system[1], G.random(rng))}`);
      }
    }
    expect(() => blockSystems(new PermGroup(4, []))).toThrow(InputError);
  });
});
