import { Random } from "@galoisjs/polys";
import { expect, test } from "vitest";
import { galoisGroup, monodromy, verifyCertificate, verifyResult } from "../index.js";
import { branchCycles } from "./arithmetic/puiseux.js";

const stored = (result) => JSON.parse(JSON.stringify(result));
const certify = (f, field, seed) =>
  stored(galoisGroup(f, { field, seed, certificate: true }).certificate);

/** The prime decides which witnesses a certificate over C(t) has. */
function certifyWith(f, isWanted) {
  for (let seed = 0; ; seed++) {
    const certificate = certify(f, "C(t)", seed);
    if (isWanted(certificate.proof)) return certificate;
  }
}

test("the group of the reduction does not pass for the monodromy", () => {
  const certificate = certifyWith("x^5 - t", ({ steps }) => steps.length > 0);
  const { steps, geometric } = certificate.proof;
  const { order, generators } = geometric.chain.at(-1);
  const claim = (exclusions) =>
    verifyCertificate({
      ...certificate,
      order,
      generators,
      proof: { ...certificate.proof, steps: [], exclusions },
    });
  expect(verifyCertificate(certificate).order).toBe(5n);
  expect(claim([]).reason).toMatch(/no witness rules out/);
  expect(claim([steps[0]]).reason).toMatch(/not ruled out/);
});

test("an exclusion is no step, and none may be left out or stand in for another", () => {
  const certificate = certifyWith("(x^2 - t)*(x^2 - t - 1)", (p) => p.exclusions.length > 1);
  const { proof } = certificate;
  const [first] = proof.exclusions;
  const claim = (change) => verifyCertificate({ ...certificate, proof: { ...proof, ...change } });
  expect(claim({}).order).toBe(4n);
  expect(claim({ exclusions: [first] }).reason).toMatch(/no witness rules out/);
  expect(claim({ exclusions: [first, first] }).reason).toMatch(/no witness rules out/);
  expect(claim({ steps: [first], exclusions: [] }).reason).toMatch(/not shown to lie/);
  // A constant is a polynomial, but tells no cosets apart.
  const blind = {
    ...first,
    invariant: [
      ["x", 1],
      ["-", 0, 0],
    ],
  };
  expect(claim({ steps: [blind], exclusions: [] }).reason).toMatch(/not shown to lie/);
});

test.each([
  ["x^5 - t", "Q(t)", "C(t)", /no known method that holds over C/],
  ["x^5 - x - 1", "Q(t)", "C(t)", /square over C/],
  ["x^3 - t", "Q(t)", "C(t)", /square over C/],
  ["x^5 - t", "C(t)", "Q(t)", /no known method/],
  ["x^5 - t", "Q[a]/(a^2+3)(t)", "Q[a]/(a^2-5)(t)", /./],
  ["x^3 - t", "Q[a]/(a^2+3)(t)", "Q(t)", /./],
])("a proof for %s over %s is none over %s", (f, own, field, reason) => {
  const certificate = certify(f, own);
  expect(verifyCertificate(certificate).valid).toBe(true);
  expect(verifyCertificate({ ...certificate, field }).reason).toMatch(reason);
});

test("over K(t), a prime at which branch points meet is refused", () => {
  const certificate = certify("x^4 - t*(t - a)", "Q[a]/(a^2+3)(t)");
  const [, p] = /\((\d+)/.exec(certificate.proof.place.prime);
  // The same cover modulo p, with a third branch point that falls on the first.
  const polynomial = `x^4 - t*(t - a) - ${p}*t^2*(t - ${certificate.proof.fibre.point})`;
  expect(verifyCertificate({ ...certificate, polynomial }).reason).toMatch(/good reduction/);
});

const result = stored(monodromy("x^4 + t^4 - 1", { certificate: true }));

test.each([
  ["genus", (r) => (r.genus = 2)],
  ["genus", (r) => (r.genus = null)],
  ["closureGenus", (r) => (r.closureGenus = "4")],
  ["genus", (r) => (r.components[0].genus = 0)],
  ["count", (r) => (r.components[0].count = 2)],
  ["components", (r) => (r.components[0].factor = "x^4 + t^4 + 1")],
  ["left out", (r) => r.branchPoints.pop()],
  ["listed twice", (r) => r.branchPoints.push(r.branchPoints[0])],
  ["not a branch point", (r) => r.branchPoints.push({ ...r.branchPoints[0], point: "infinity" })],
  ["cycle type", (r) => (r.branchPoints[0].cycleType = [2, 2])],
  ["count", (r) => (r.branchPoints[2].count = 1)],
  ["order", (r) => (r.arithmetic.order = "4")],
  ["field", (r) => (r.arithmetic.field = "Q[a]/(a^2 + 1)(t)")],
  ["generators", (r) => (r.arithmetic.generators = r.generators)],
  ["degree", (r) => (r.constants.degree = "1")],
  ["constants", (r) => (r.constants.polynomial = "x^2 + 2")],
  ["constants", (r) => (r.constants.polynomial = "x^4 - 1")],
  [
    "resolvent",
    (r) => Object.assign(r.certificate.proof.constants, { resolvent: "x^2 + 2", root: "x" }),
  ],
])("a result with a false %s is refused", (word, forge) => {
  const forged = structuredClone(result);
  forge(forged);
  expect(verifyResult(forged).reason).toContain(word);
});

test("what a certificate does not bear on is listed as unchecked", () => {
  const { constants, arithmetic, ...rest } = result.certificate.proof;
  const under = (proof) =>
    verifyResult({ ...result, certificate: { ...result.certificate, proof } }).unchecked;
  expect(under({ ...rest, arithmetic })).toEqual(["constants.polynomial"]);
  expect(under(rest)).toEqual(["arithmetic", "constants"]);
});

test("a factor that splits over C(t) is not taken for irreducible", () => {
  const split = stored(galoisGroup("x^2 - 2*t^2", { field: "C(t)", certificate: true }));
  expect(verifyResult({ ...split, factors: ["x^2 - 2*t^2"] }).reason).toMatch(/factors/);
});

test("Newton polygons tell apart roots that were adjoined together", () => {
  // The product of (x - c)^e - t^k has gcd(e, k) cycles for each factor. The c share one edge.
  const [p, random] = [101n, new Random(5)];
  const times = (f, g) => {
    const h = Array.from({ length: f.length + g.length - 1 }, () => Array(40).fill(0n));
    for (const [i, a] of f.entries())
      for (const [j, b] of g.entries())
        for (const [k, x] of a.entries())
          for (const [l, y] of b.entries())
            if (x && y) h[i + j][k + l] = (h[i + j][k + l] + x * y) % p;
    return h;
  };
  for (let round = 0; round < 20; round++) {
    let f = [[1n]];
    const expected = [];
    for (const c of [1n, 2n, 3n]) {
      const [e, k] = [1 + random.below(4), 1 + random.below(6)];
      let g = [[1n]];
      for (let i = 0; i < e; i++) g = times(g, [[p - c], [1n]]);
      g[0][k] = p - 1n;
      f = times(f, g);
      const count = [4, 3, 2, 1].find((d) => e % d === 0 && k % d === 0);
      expected.push(...Array(count).fill(e / count));
    }
    expect(branchCycles(p, f, [0n, 1n]).sort()).toEqual(expected.sort());
  }
});
