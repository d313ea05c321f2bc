import { expect, test } from "vitest";
import { galoisExtension, galoisGroup, verifyResult } from "../index.js";
import { certificateOf, disguised, methodOf, refusal } from "./structured.test-support.js";

const splittingField = (f) =>
  `${galoisExtension(f).splittingField({ definingPolynomial: true, maxDegree: 200 }).definingPolynomial}`;

/** The class polynomials of -47 and -56, whose class groups are C5 and C4. */
const CLASS_POLYNOMIALS = [
  "x^5 + 2257834125*x^4 - 9987963828125*x^3 + 5115161850595703125*x^2 - 14982472850828613281250*x + 16042929600623870849609375",
  "x^4 - 16220384512*x^3 + 2059647197077504*x^2 + 2257767342088912896*x + 10064086044321563803648",
];

test.each([
  ["cyclic", disguised("x^6 + x^3 + 1", [0, 1, 1])],
  ["abelian, scaled", disguised("x^8 - x^4 + 1", [1, 2, 0, 1]).replaceAll("(x)", "(3*x - 1)")],
  ["quaternion", "x^8 - 12*x^6 + 36*x^4 - 36*x^2 + 9"],
  ["F20", splittingField("x^5 - x^4 + 2*x^3 - 4*x^2 + x - 1")],
  ["A4, with no normal subgroup of prime order", splittingField("x^4 + 8*x + 12")],
  ["S4", splittingField("x^4 - x - 1")],
  ["dihedral", disguised("x^7 - x^6 - x^5 + x^4 - x^3 - x^2 + 2*x + 1", [0, 1, 1])],
  ...CLASS_POLYNOMIALS.map((f) => ["a class polynomial", f]),
])("%s: the automorphisms give the group that the descent finds", (_, f) => {
  expect(methodOf(f)).toBe("automorphisms");
});

test("a simple group is found from one class", () => {
  const result = galoisGroup(splittingField("x^5 + 20*x + 16"), { certificate: true });
  expect([result.degree, result.order, result.solvable]).toEqual([60, 60n, false]);
  expect([result.certificate.proof.method, verifyResult(result).valid]).toEqual([
    "automorphisms",
    true,
  ]);
}, 60_000);

test("false proofs are refused", () => {
  const abelian = certificateOf(disguised("x^8 - x^7 + x^5 - x^4 + x^3 - x + 1", [0, 2, 1]));
  const { automorphisms, place } = abelian.proof;
  const [[first], ...others] = automorphisms;
  expect(refusal(abelian, { automorphisms: [[first]] })).toMatch(/every other/);
  // Modulo the prime of the place this is still an automorphism.
  const near = first.with(0, `${BigInt(first[0]) + BigInt(place.prime)}`);
  expect(refusal(abelian, { automorphisms: [[near], ...others] })).toMatch(/root to a root/);
  const imitation = `${abelian.polynomial} + ${place.prime}^30`;
  expect(refusal(abelian, {}, { polynomial: imitation })).toMatch(/root to a root/);
  expect(refusal(abelian, { automorphisms: [[first, first]] })).toMatch(/parts/);
  expect(refusal(abelian, { place: { ...place, roots: place.roots.slice(1) } })).toMatch(
    /distinct roots/,
  );
  const one = place.roots[0].map((_, i) => Number(i === 0));
  expect(refusal(abelian, { radicand: "1", radical: one })).toMatch(/negate the square root/);

  const dihedral = certificateOf(CLASS_POLYNOMIALS[0]);
  const {
    radicand,
    place: { prime },
  } = dihedral.proof;
  expect(refusal(dihedral, { radicand: `${BigInt(radicand) + BigInt(prime)}` })).toMatch(
    /root to a root/,
  );
  expect(refusal(dihedral, { radicand: undefined })).toMatch(/parts/);
});
