import { describe, expect, test } from "vitest";
import { galoisGroup, verifyCertificate, verifyResult } from "../index.js";
import { KNOWN } from "../known.test-support.js";
import { disguised } from "../strategies/structured.test-support.js";

const certify = (polynomial, seed = 0) =>
  galoisGroup(polynomial, { certificate: true, seed }).certificate;
const changed = (polynomial, change) => {
  const certificate = certify(polynomial);
  change(certificate, certificate.proof);
  return verifyCertificate(certificate);
};
const witnessOf = (proof, kind) => proof.chain.find((link) => link.witness.kind === kind).witness;

test.each(KNOWN)("the certificate of %s is accepted", (polynomial, _, order) => {
  for (const seed of [0, 1]) {
    const stored = JSON.parse(JSON.stringify(certify(polynomial, seed)));
    expect(verifyCertificate(stored)).toMatchObject({ valid: true, order });
  }
});

test("a step of index 6^5 inside the blocks is proved by a factor, and needs the right invariant", () => {
  const certificate = certify(disguised("x^25 + x^5 + 3", [0, 1, 1]));
  expect(verifyCertificate(certificate)).toMatchObject({
    valid: true,
    order: 5n ** 5n * 4n * 120n,
  });
  witnessOf(certificate.proof, "factor").invariant = [["int", "1"]];
  expect(verifyCertificate(certificate).reason).toMatch(/share a root/);
});

test("a step of index 2^10 that shows only on pairs of blocks is proved by a factor", () => {
  const certificate = certify(`(${disguised("x^33 - x^3 - 1", [0, 1, 1])})*(x^2 + 3)`);
  expect(verifyCertificate(certificate)).toMatchObject({
    valid: true,
    order: 3n ** 10n * 2n * 39916800n,
  });
  expect(witnessOf(certificate.proof, "factor")).toBeDefined();
});

describe("a false certificate is rejected", () => {
  test("another polynomial with the same roots modulo the prime", () => {
    for (const polynomial of ["x^5 - 2", "x^8 - 2", "x^13 - 2", "x^16 + 1"]) {
      const verdict = changed(polynomial, (certificate, proof) => {
        certificate.polynomial += ` + ${proof.place.prime}*x`;
      });
      expect(verdict.valid).toBe(false);
    }
  });

  test("a chain that stops above the Galois group", () => {
    for (const polynomial of [
      "x^5 - 5*x + 12",
      "x^8 - 2",
      "x^7 - 7*x + 3",
      "(x^3 - 2)*(x^2 + 3)",
    ]) {
      const verdict = changed(polynomial, (certificate, proof) => {
        proof.chain.pop();
        const top = proof.chain.at(-1) ?? {
          order: "12",
          generators: ["(1,2)", "(3,4)", "(3,4,5)"],
        };
        Object.assign(certificate, { order: top.order, generators: top.generators });
        proof.exclusions = [];
        delete proof.squares;
      });
      expect(verdict.reason).toMatch(/no witness rules out/);
    }
  });

  test("the certificate of a small group, on a polynomial whose group is larger", () => {
    const verdict = changed("x^7 - 2", (certificate, proof) => {
      certificate.polynomial += ` + ${BigInt(proof.place.prime) ** 40n}*x`;
    });
    expect(verdict.valid).toBe(false);
  });

  test.each([
    [
      "a value",
      "x^5 - 2",
      (_, proof) => Object.assign(witnessOf(proof, "resolvent"), { value: "77" }),
      /another value/,
    ],
    [
      "an invariant that moves",
      "x^5 - 2",
      (_, proof) => Object.assign(witnessOf(proof, "resolvent"), { invariant: [["x", 1]] }),
      /does not fix/,
    ],
    [
      "an invariant that never moves",
      "x^5 - 2",
      (_, proof) =>
        Object.assign(witnessOf(proof, "resolvent"), { invariant: [["int", "1"]], value: "1" }),
      /simple root/,
    ],
    ["a set", "x^11 - 2", (_, proof) => witnessOf(proof, "sets").set.pop(), /set/],
    [
      "a graph",
      disguised("x^14 - 2", [0, 1, 1]),
      (_, proof) => witnessOf(proof, "graphs").graphs.pop(),
      /single out/,
    ],
    [
      "the order of the roots",
      "x^7 - 2",
      (_, proof) => proof.rootOrder.push(...proof.rootOrder.splice(-2, 1)),
      /./,
    ],
    ["a root", "x^7 - 2", (_, proof) => proof.place.roots.splice(0, 1, proof.place.roots[1]), /./],
    ["a missing square", "x^4 - 2", (_, { squares }) => squares.pop(), /cover/],
    [
      "a square",
      "x^5 - 5*x + 12",
      (_, proof) => witnessOf(proof, "squares").squares.pop(),
      /single out/,
    ],
    ["a missing exclusion", "x^7 - 7*x + 3", (_, proof) => proof.exclusions.pop(), /no witness/],
    [
      "more short cosets than memory holds",
      "x^7 - 7*x + 3",
      (_, proof) => Object.assign(proof.exclusions[0], { shortCosets: 10 ** 12 }),
      /out of range/,
    ],
    ["a cycle type", "x^6 - x - 1", (_, proof) => proof.places[0].cycleType.push(1), /cycle type/],
    ["too few cycle types", "x^6 - x - 1", (_, proof) => proof.places.splice(0), /blocks/],
    [
      "the order",
      "x^6 - x - 1",
      (certificate) => Object.assign(certificate, { order: "360" }),
      /order/,
    ],
    [
      "the version",
      "x^3 - 2",
      (certificate) => Object.assign(certificate, { version: 2 }),
      /version/,
    ],
  ])("%s", (_, polynomial, change, reason) => {
    expect(changed(polynomial, change).reason).toMatch(reason);
  });

  test("a result that says more than its certificate", () => {
    const result = galoisGroup("x^8 - 2", { certificate: true });
    expect(verifyResult(result).valid).toBe(true);
    const lies = [
      { label: "8T7" },
      { order: "32" },
      { polynomial: "x^8 - 3" },
      { generators: ["(1,2)"] },
      { solvable: false },
    ];
    for (const lie of lies) expect(verifyResult({ ...result, ...lie }).valid).toBe(false);
  });

  test("a result that lists other factors, or the same in another order", () => {
    const result = galoisGroup("(x^2 + 1)*(x^3 - 2)", { certificate: true });
    expect(verifyResult(result).valid).toBe(true);
    for (const factors of [result.factors.toReversed(), ["x^2 + 2", "x^3 - 2"]]) {
      expect(verifyResult({ ...result, factors }).reason).toMatch(/other "factors"/);
    }
  });

  test("any part replaced by a value of another shape gives a verdict, not a crash", () => {
    const paths = (value, path) =>
      typeof value === "object"
        ? [
            path,
            ...Object.keys(value)
              .slice(0, path.length > 2 ? 3 : 9)
              .flatMap((key) => paths(value[key], [...path, key])),
          ]
        : [path];
    for (const polynomial of ["x^7 - 7*x + 3", "x^12 - 2"]) {
      const original = certify(polynomial);
      for (const path of paths(original, []).slice(1)) {
        const certificate = structuredClone(original);
        path.slice(0, -1).reduce((part, key) => part[key], certificate)[path.at(-1)] = true;
        expect(verifyCertificate(certificate).valid, path.join(".")).toBe(false);
      }
    }
  });
});
