import { expect, test } from "vitest";
import { galoisGroup, verifyCertificate, verifyResult } from "../index.js";

const product = (values, factor) => values.map((k) => `(${factor(k)})`).join("*");
const certify = (f) => galoisGroup(f, { certificate: true });

// By Kummer theory, the order is (l - 1) l^r, where r is the rank of the radicands modulo l-th powers.
test.each([
  [3, [2, 3, 4, 5, 6, 7, 9, 10, 12, 30], 4],
  [3, [2, 3, 5, 7, 11, 13, 17, 19], 8],
  [5, [2, 3, 6, 12, 18], 2],
  [7, [2, 3, 24, 5], 3],
])("the product of x^%i - k over %j has rank %i", (l, values, rank) => {
  const result = certify(product(values, (k) => `x^${l} - ${k}`));
  expect(result.order).toBe(BigInt((l - 1) * l ** rank));
  expect(result.certificate.proof.bundles.map(({ length }) => length)).toContain(l);
  expect(verifyResult(result).reason).toBeUndefined();
});

test.each([
  // Shanks's cubics for -1, 5 and 12 have one field, and so have those for 0 and 3.
  [product([-1, 5, 12, 0, 3], (k) => `x^3 - (${k})*x^2 - (${k + 3})*x - 1`), 9n],
  // The first cubic is the resolvent of the quartic, and the last two have one field.
  ["(x^4 - x - 1)*(x^3 + 4*x - 1)*(x^3 - 2)*(x^3 - 4)", 144n],
  ["(x^9 - 2)*(x^3 - 3)*(x^3 - 6)*(x^3 - 5)", 486n],
  ["(x^5 + 20*x + 16)*(x^3 - 2)*(x^3 - 3)*(x^3 - 6)", 1080n],
])("%s has the order %i", (f, order) => {
  const result = certify(f);
  expect(result.order).toBe(order);
  expect(verifyResult(result).reason).toBeUndefined();
});

test("false bundles are refused", () => {
  const { certificate } = certify(product([2, 3, 5, 7], (k) => `x^3 - ${k}`));
  const [bundle] = certificate.proof.bundles;
  const refusal = (...bundles) =>
    verifyCertificate({ ...certificate, proof: { ...certificate.proof, bundles } }).reason;
  const { lines, elements } = bundle;
  expect(refusal()).toMatch(/no witness rules out/);
  expect(refusal({ ...bundle, elements: elements.slice(1) })).toMatch(/do not span/);
  expect(refusal({ ...bundle, elements: elements.map(() => elements[0]) })).toMatch(/do not span/);
  expect(refusal({ ...bundle, elements: [{ prime: 65537, moved: 1 }] })).toMatch(/no translation/);
  expect(refusal({ ...bundle, lines: lines.with(3, lines[0]) })).toMatch(/every chief|translation/);
  expect(refusal({ ...bundle, lines: lines.with(0, { ...lines[0], step: "()" }) })).toMatch(
    /distinct points/,
  );
  const foreign = { ...lines[0], invariant: lines[1].invariant };
  expect(refusal({ ...bundle, lines: lines.with(0, foreign) })).toMatch(/distinct points/);
  expect(refusal(bundle, bundle)).toMatch(/all the lines/);

  // With 6 in place of 7 the group is smaller. Stopping one step early must not pass, at any primes.
  const smaller = certify(product([2, 3, 5, 6], (k) => `x^3 - ${k}`)).certificate;
  const chain = smaller.proof.chain.slice(0, -1);
  const { order, generators } = chain.at(-1);
  const early = {
    ...smaller,
    order,
    generators,
    proof: { ...smaller.proof, chain, squares: undefined },
  };
  expect(verifyCertificate(early).reason).toMatch(/do not span/);
});
