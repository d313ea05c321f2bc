import { createHash } from "node:crypto";
import { formatGroup, parseGroup, symmetricGroup } from "@galoisjs/perm-groups";
import { tableOf } from "@galoisjs/perm-groups/internal";
import { expect, test } from "vitest";
import { galoisGroup, verifyCertificate, verifyResult } from "../index.js";
import { FORMER_NAMES } from "./former-names.js";
import { checkName } from "./names.js";

const resultOf = (polynomial, options = {}) =>
  galoisGroup(polynomial, { certificate: true, ...options });

test("a plain result leaves nothing unchecked", () => {
  for (const polynomial of ["x^5 - 2", "x^6 - x - 1", "(x^2 + 1)*(x^3 - 2)", "x^4 - t"])
    expect(verifyResult(resultOf(polynomial))).toMatchObject({ valid: true, unchecked: [] });
});

test("what is not checked is listed, at any depth", () => {
  const result = { ...resultOf("x^5 - 2", { explain: true }), abelian: true };
  result.certificate.discriminant = "7";
  result.certificate.proof.chain[0].witness.note = "the group is S5";
  expect(verifyResult(result).unchecked).toEqual([
    "explanation",
    "abelian",
    "certificate.discriminant",
    "certificate.proof.chain[0].witness.note",
  ]);
});

test.each([
  ["x^5 - 2", ["S5", "D10", "C4 : C5", "the Monster", "", 20]],
  ["x^8 - 2", ["D8", "C8 x C2", "C2^2 : C4"]],
  ["(x^3 - 2)*(x^2 + 3)", ["C6", "C2 x C3", "S4", "C2 : C3", "[12]", "C3 : C2 : C2"]],
  ["(x^4 - 2)*(x^2 + 1)", ["Q8", "C2^3", "C4 x C2", "A5 . C2"]],
  ["(x^8 - 2)*(x - 1)", ["D8", "Q16", "SL(2,3)"]],
  ["x^37 - 2", ["C36 : C37", "C37 x C36", "((C2^999)^999)^999 : C2"]],
])("a false name for the group of %s is invalid", (polynomial, names) => {
  const result = resultOf(polynomial);
  for (const name of names) {
    expect(verifyResult({ ...result, name }).reason, name).toMatch(/"name"/);
    expect(verifyCertificate({ ...result.certificate, name }).reason).toMatch(/"name"/);
  }
});

test("another true name is accepted, and listed unless it is confirmed", () => {
  expect(verifyResult({ ...resultOf("x^4 - 2"), name: "C2 wr C2" }).unchecked).toEqual([]);
  const result = resultOf("(x^3 - 2)*(x^2 + 1)");
  for (const name of ["D6", "C3 : C2^2", "C6 . C2", "[12]"])
    expect(verifyResult({ ...result, name }).unchecked).toEqual(["name"]);
});

test("a SmallGroup number is checked", () => {
  const result = resultOf("x^8 - 2");
  expect(verifyResult({ ...result, id: "16.8" })).toMatchObject({ valid: true, unchecked: [] });
  for (const id of ["16.7", "16.80", 16.8, null])
    expect(verifyResult({ ...result, id }).reason).toMatch(/another "id": 16.8/);
  expect(verifyResult({ ...resultOf("x^6 - x - 1"), id: "720.763" }).valid).toBe(false);
});

test("a group of the catalogue keeps the name that it was released with, and no other group has it", () => {
  const G = parseGroup("24T1353");
  expect([checkName("GL(2,5)", G), checkName("SL(2,5) : C4", G)]).toEqual([true, true]);
  expect(() => checkName("SL(2,5) : C4", parseGroup("24T1352"))).toThrow(/"name"/);
});

test("every name that the release printed for a label is the present one or a former one", () => {
  const hash = createHash("sha256");
  for (let n = 1; n <= 31; n++) {
    const table = tableOf(n);
    for (let k = 1; k <= table.count; k++)
      hash.update(`${FORMER_NAMES[`${n}T${k}`] ?? table.name(k)}\n`);
  }
  expect(hash.digest("hex")).toBe(
    "275b90e6d27b51be262b5a5513c4376a13eb9fd7b447d2d049a82a3b889ef730",
  );
});

test("a bare certificate's extra statements are checked", () => {
  const { certificate } = resultOf("x^5 - 2");
  expect(verifyCertificate({ ...certificate, label: "5T3" }).unchecked).toEqual([]);
  for (const lie of [{ label: "5T5" }, { solvable: false }, { factors: ["x^5 - 3"] }])
    expect(verifyCertificate({ ...certificate, ...lie }).valid).toBe(false);
});

test("a formatted group must be the group", () => {
  const result = resultOf("x^5 - 2");
  for (const format of ["gap", "magma", "sage", "latex"]) {
    const [own, other] = [result.group, symmetricGroup(5)].map((G) => formatGroup(G, format));
    expect(verifyResult({ ...result, formatted: own }).unchecked).toEqual([]);
    expect(verifyResult({ ...result, formatted: other }).reason).toMatch(/"formatted"/);
  }
});

test.each([
  ["Q", "(x^2 + 1)*(x^2 - 2)*(x^2 + 2)*(x^2 + 3)"],
  ["Q(t)", "(x^2 - t)*(x^2 + t)"],
])("over %s, the roots of %s must be numbered in the order of the factors", (field, polynomial) => {
  const result = resultOf(polynomial, { field });
  const { factors } = result;
  const swapped = factors.with(0, factors.at(-1)).with(-1, factors[0]);
  expect(verifyResult(result).valid).toBe(true);
  for (const list of [swapped, factors.slice(1), [...factors, factors[0]]])
    expect(verifyResult({ ...result, factors: list }).reason).toMatch(/other "factors"/);
});

test("a true certificate that numbers the factors the other way does not support the list", () => {
  const result = resultOf("(x^2 + 1)*(x^2 - 2)");
  const { proof } = result.certificate;
  const swap = [2, 3, 0, 1];
  proof.rootOrder = swap.map((i) => proof.rootOrder[i]);
  for (const square of proof.squares)
    square.invariant = square.invariant.map((s) => (s[0] === "x" ? ["x", swap[s[1] - 1] + 1] : s));
  expect(verifyCertificate(result.certificate).valid).toBe(true);
  expect(verifyResult(result).reason).toMatch(/another order/);
  expect(verifyResult({ ...result, factors: result.factors.toReversed() }).valid).toBe(true);
});

test("a huge step is refused even if its value is thrown away", () => {
  for (const first of [
    ["x", 1],
    ["int", "3"],
  ]) {
    const { certificate } = resultOf("x^5 - 2");
    const { invariant } = certificate.proof.chain[0].witness;
    const last = invariant.length - 1;
    invariant.push(first);
    for (let i = 0; i < 40; i++) invariant.push(["*", last + 1 + i, last + 1 + i]);
    invariant.push(["int", "0"], ["*", last + 41, last + 42], ["+", last, last + 43]);
    expect(verifyCertificate(certificate).reason).toMatch(/too large/);
  }
});
