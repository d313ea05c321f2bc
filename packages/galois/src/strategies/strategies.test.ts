import { parsePolynomial, polynomial } from "@galoisjs/polys";
import { expect, test } from "vitest";
import { readEquation } from "../fields/index.js";
import { solutionOf } from "../galois-group.js";
import { factor, galoisGroup, InputError, verifyCertificate, verifyResult } from "../index.js";

const solved = (text, field?) => solutionOf(readEquation(text, field), {});

test.each([
  ["frobenius", "x^4 + x + 1", "GF(4)"],
  ["cycle-types", "x^9 - x - 1", "Q"],
  ["large-factor", "(x^33 - x - 1)*(x^4 - 2)", "Q"],
  ["fibre", "x^4 - t", "Q(t)"],
  ["descent", "(x^5 - x - 1)*(x^3 - 2)", "Q"],
])("the method %s answers %s, and its certificate changes nothing", (method, text, field) => {
  const solution = solved(text, field);
  const before = solution.explain();
  const certificate = solution.certificate();
  expect(certificate.proof.method).toBe(method);
  expect(verifyCertificate(certificate).group.equals(solution.group)).toBe(true);
  certificate.proof.method = "spoilt";
  expect(solution.certificate()).toEqual({
    ...certificate,
    proof: { ...certificate.proof, method },
  });
  expect(solution.explain()).toEqual(before);
  const { generators } = galoisGroup(text, { field });
  expect(galoisGroup(text, { field, certificate: true }).generators).toEqual(generators);
});

const LARGE = "x^33 - x - 1";
const D = parsePolynomial(LARGE).discriminant().num;

test.each([
  [`(${LARGE})*(x^3 - 2)`, 6n],
  [`(${LARGE})*(x^2 - ${D})*(x - 1)`, 1n],
  [`(${LARGE})*(x^4 - ${D})`, 4n],
])("the large factor of %s shares what it should, under a proof that is checked", (text, more) => {
  const result = galoisGroup(text, { certificate: true });
  expect(result.order).toBe(galoisGroup(LARGE).order * more);
  expect(verifyResult(result).valid).toBe(true);

  const { certificate } = result;
  const withProof = (change) =>
    verifyCertificate({ ...certificate, proof: { ...certificate.proof, ...change } }).reason;
  const small = result.factors.slice(0, -1).map((f) => `(${f})`);
  const restWith = (...added) =>
    galoisGroup([...small, ...added].join("*"), { certificate: true }).certificate;
  expect(withProof({ rest: restWith("(x^2 - 1009)") })).toMatch(/root of the discriminant/);
  expect(withProof({ rest: restWith() })).toMatch(/root of the discriminant/);
  expect(withProof({ rest: restWith("(x^3 - 7)") })).toMatch(/other factors/);
  expect(withProof({ places: [] })).toMatch(/blocks/);
});

test("two large factors of one degree cannot be taken out", () => {
  const { certificate } = galoisGroup(`(${LARGE})*(x - 1)`, { certificate: true });
  const twice = { polynomial: `(${LARGE})*((x + 1)^33 - x - 2)`, degree: 66 };
  expect(verifyCertificate({ ...certificate, ...twice }).reason).toMatch(/other factors/);
});

test("the roots of a product with a large factor are numbered to fit its group", () => {
  const solution = solved(`(${LARGE})*(x^4 - 2)`);
  const { place, ordering } = solution.roots();
  const frobenius = ordering.map((root) => ordering.indexOf(place.frobenius[root]));
  expect(solution.group.contains(frobenius)).toBe(true);
  // The blocks of x^4 - 2 are the pairs of opposite roots.
  const { ring, roots } = place.approximate({ bits: 50, degree: 0 });
  const opposite = [1, 2, 3].find((i) =>
    ring.isZero(ring.add(roots[ordering[0]], roots[ordering[i]])),
  );
  expect(solution.group.stabiliser(0).orbit(opposite)).toEqual([opposite]);
});

test("a Polynomial brings its field, and is read over no field that does not hold it", () => {
  expect(galoisGroup(parsePolynomial("y^4/3 - 2")).order).toBe(8n);
  expect(galoisGroup(polynomial("x^4 - 2"), { field: "Q[i]/(i^2+1)" }).order).toBe(4n);
  for (const field of ["GF(9)", "GF(3)[b]/(b^2+1)", "Q[a]/(2*a^2-1)", "GF(5)(t)", "Q(s)"]) {
    const f = polynomial("x^4 - 2", field);
    expect(galoisGroup(f).order).toBe(galoisGroup("x^4 - 2", { field }).order);
    expect(factor(f).factors).toEqual(factor("x^4 - 2", { field }).factors);
    expect(() => galoisGroup(f, { field: "GF(7)" })).toThrow(InputError);
  }
});

test("a result and a verdict print as JSON", () => {
  const result = galoisGroup("x^5 - 2", { certificate: true });
  const json = JSON.parse(JSON.stringify(result));
  expect(json).toEqual({ ...result, order: "20" });
  expect(JSON.stringify(verifyResult(json))).toBe(
    '{"valid":true,"polynomial":"x^5 - 2","field":"Q","order":"20","unchecked":[]}',
  );
});
