import { Random } from "@galoisjs/polys";
import { factorial } from "@galoisjs/polys/integers";
import { describe, expect, it } from "vitest";
import { rightCosets } from "../cosets/right-cosets.js";
import { PermGroup } from "../groups/group.js";
import {
  closure,
  fanoGroup,
  mathieu24,
  randomElement,
  randomPerm,
  randomSubgroup,
  smallGroup,
} from "../groups/samples.test-support.js";
import { setOrbit } from "../groups/set-orbit.js";
import {
  alternatingGroup,
  cyclicGroup,
  symmetricGroup,
  wreathProduct,
} from "../groups/standard.js";
import { orbitalsOf } from "../orbits/orbitals.js";
import { setImage } from "../orbits/orbits.js";
import { commute, conjugate, identity, inverse } from "../permutations/perm.js";
import {
  centraliser,
  conjugatingElement,
  conjugatingSubgroups,
  core,
  normaliser,
} from "./conjugacy.js";
import {
  colouringStabiliser,
  intersection,
  setStabiliser,
  setSystemStabiliser,
} from "./stabilisers.js";

function forSamples(seed, check) {
  const rng = new Random(seed);
  for (let round = 0; round < 50; round++) {
    const G = smallGroup(rng);
    check(G, [...closure(G).values()], rng);
  }
}

function expectSubgroup(found, elements, property) {
  const wanted = elements.filter(property);
  expect(found.order()).toBe(BigInt(wanted.length));
  expect(closure(found).size).toBe(wanted.length);
  expect(wanted.every((g) => found.contains(g))).toBe(true);
}

const randomSet = (n, rng) => identity(n).filter(() => rng.below(2) === 0);
const sometimesOutside = (G, rng) => {
  const H = randomSubgroup(G, rng);
  return rng.below(3) === 0 ? H.conjugate(randomPerm(G.degree, rng)) : H;
};
const carries = (g, H, K) => H.generators.every((h) => K.contains(conjugate(h, g)));

describe("backtrack searches agree with brute force", () => {
  it("set, set system and colouring stabilisers", () => {
    forSamples(1, (G, all, rng) => {
      const n = G.degree;
      const set = randomSet(n, rng);
      expectSubgroup(setStabiliser(G, set), all, (g) => `${setImage(set, g)}` === `${set}`);
      const sets = setOrbit(randomSubgroup(G, rng), set);
      const keys = new Set(sets.map(String));
      expectSubgroup(setSystemStabiliser(G, sets), all, (g) =>
        sets.every((s) => keys.has(`${setImage(s, g)}`)),
      );
      const { labels } = orbitalsOf(n, sometimesOutside(G, rng).generators);
      const colours = identity(n).map((i) => identity(n).map((j) => labels[i * n + j] % 3));
      expectSubgroup(colouringStabiliser(G, colours), all, (g) =>
        colours.every((row, i) => row.every((c, j) => colours[g[i]][g[j]] === c)),
      );
    });
  });

  it("intersections and cores", () => {
    forSamples(2, (G, all, rng) => {
      const other = G.conjugate(randomPerm(G.degree, rng));
      expectSubgroup(intersection(G, other), all, (g) => other.contains(g));
      const H = randomSubgroup(G, rng);
      const cosets = rightCosets(G, H);
      expectSubgroup(core(G, H), all, (h) =>
        cosets.every((s) => H.contains(conjugate(h, inverse(s)))),
      );
    });
  });

  it("centralisers and normalisers", () => {
    forSamples(3, (G, all, rng) => {
      const H = sometimesOutside(G, rng);
      const [a] = H.generators;
      expectSubgroup(centraliser(G, a), all, (g) => commute(a, g));
      expectSubgroup(centraliser(G, H), all, (g) => H.generators.every((h) => commute(h, g)));
      expectSubgroup(normaliser(G, H), all, (g) => carries(g, H, H));
    });
  });

  it("conjugacy of elements and of subgroups", () => {
    const outcomes = new Set();
    forSamples(4, (G, all, rng) => {
      const H = sometimesOutside(G, rng);
      for (const t of [
        G.random(rng),
        randomPerm(G.degree, rng),
        normaliser(symmetricGroup(G.degree), G).random(rng),
      ]) {
        const K = H.conjugate(t);
        const g = conjugatingSubgroups(G, H, K);
        expect(g !== null).toBe(all.some((x) => carries(x, H, K)));
        if (g) expect(G.contains(g) && carries(g, H, K)).toBe(true);
        const a = randomElement(G, rng);
        const b = conjugate(a, t);
        const c = conjugatingElement(G, a, b);
        expect(c !== null).toBe(all.some((x) => `${conjugate(a, x)}` === `${b}`));
        if (c) expect(G.contains(c) && `${conjugate(b, inverse(c))}` === `${a}`).toBe(true);
        outcomes.add(g === null);
      }
    });
    expect(outcomes.size).toBe(2);
  });
});

describe("backtrack searches in large groups", () => {
  it("finds M24 from the Steiner system, and as its own normaliser", () => {
    const M = mathieu24();
    const five = M.stabiliser(0, 1, 2, 3, 4);
    const octad = five
      .orbits()
      .filter((orbit) => orbit.length <= 3)
      .flat();
    const octads = setOrbit(M, octad);
    expect(octads.length).toBe(759);
    expect(setSystemStabiliser(alternatingGroup(24), octads).equals(M)).toBe(true);
    expect(setStabiliser(M, octad).order()).toBe(322560n);
    expect(normaliser(symmetricGroup(24), M).equals(M)).toBe(true);
  });

  it("finds the holomorphs of regular groups", () => {
    const translations = [1, 2, 4, 8, 16].map((bit) => identity(32).map((i) => i ^ bit));
    expect(normaliser(symmetricGroup(32), new PermGroup(32, translations)).order()).toBe(
      32n * 9999360n,
    );
    expect(normaliser(symmetricGroup(31), cyclicGroup(31)).order()).toBe(930n);
  });

  it("conjugates random subgroups of a Sylow subgroup of S32", () => {
    const rng = new Random(5);
    const P = [1, 2, 3, 4].reduce((W) => wreathProduct(W, cyclicGroup(2)), cyclicGroup(2));
    for (let round = 0; round < 10; round++) {
      const H = randomSubgroup(P, rng);
      const K = H.conjugate(randomPerm(32, rng));
      expect(carries(conjugatingSubgroups(symmetricGroup(32), H, K), H, K)).toBe(true);
    }
  });

  it("tells the two classes of PSL(3,2) in A7 apart", () => {
    const H = fanoGroup();
    expect(conjugatingSubgroups(alternatingGroup(7), H, H.conjugate([1, 0, 2, 3, 4, 5, 6]))).toBe(
      null,
    );
  });

  it("finds a wreath product of degree 128 from its colouring", () => {
    const points = identity(128);
    const colours = points.map((i) => points.map((j) => (i === j ? 0 : i % 4 === j % 4 ? 1 : 2)));
    expect(colouringStabiliser(symmetricGroup(128), colours).order()).toBe(
      factorial(32) ** 4n * 24n,
    );
  });
});
