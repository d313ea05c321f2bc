import { expect, test } from "vitest";
import { formatPolynomialOver } from "../text/format.js";
import { parseField } from "./parse-field.js";
import { parsePolynomial, parsePolynomialOver } from "./parse-polynomial.js";
import { impliedField } from "./residues.js";

function read(text, name = impliedField(text).name) {
  const { field, name: standard } = parseField(name);
  const { coefficients, variable } = parsePolynomialOver(text, field);
  return `${formatPolynomialOver(coefficients, field, variable)} over ${standard}`;
}

test.each([
  ["Mod(1, 7)*x^3 + Mod(3, 7)*x + Mod(-2, 7)", "x^3 + 3*x + 5 over GF(7)"],
  ["Mod(x^2 + 8, 7)", "x^2 + 1 over GF(7)"],
  ["[Mod(3,7), 0, Mod(1,7)]", "x^2 + 3 over GF(7)"],
  ["x^3+Z(7)*x+Z(7)^2", "x^3 + 3*x + 2 over GF(7)"],
  ["x^2+Z(2)^0*x+0*Z(2)", "x^2 + x over GF(2)"],
  ["x+Z(41)", "x + 6 over GF(41)"],
  ["x_1^3+Z(3^2)*x_1-Z(3)^0", "x1^3 + a*x1 + 2 over GF(9)"],
  ["x+Z(2^2)+Z(2^4)^5", "x over GF(16)"],
  ["x+Z(2^2)+Z(2^3)", "x + a^5 + a^4 + a^3 + a + 1 over GF(64)"],
  ["x+Z(2^16)^65535", "x + 1 over GF(65536)"],
  ["x^2+ZmodpZObj(3,65537)", "x^2 + 3 over GF(65537)"],
  ["x^2+Z\\\n(5)", "x^2 + 2 over GF(5)"],
  ["x^2 + Mod(a^3, a^2 + 1)", "x^2 - a over Q[a]/(a^2 + 1)"],
  ["x + Mod(Mod(2, 3)*w, Mod(1, 3)*w^2 + Mod(1, 3))", "x + 2*w over GF(3)[w]/(w^2 + 1)"],
])("%j is %s", (text, expected) => {
  expect(read(text)).toBe(expected);
});

test("an element of a subfield is read in a larger field", () => {
  expect(read("x + Z(3)", "GF(9)")).toBe("x + 2 over GF(9)");
  expect(read("x + t*Z(4)", "GF(16)(t)")).toBe("x + (a^2 + a)*t over GF(16)(t)");
});

test.each([
  ["x + Mod(1, 7)", "Q", /modulo "7" is not in the field/],
  ["x + Mod(1, 7) + Mod(1, 5)", undefined, /modulo "5" is not in the field/],
  ["x + Mod(1, 9)", undefined, /not a field/],
  ["x + Mod(1, 9)", "GF(9)", /not in the field/],
  ["x + Mod(a, a^2 + 1)", "Q[a]/(a^2-2)", /not in the field/],
  ["x + Mod(1)", undefined, /a value and a modulus/],
  ["x + Z(6)", undefined, /power of a prime/],
  ["x + Z(9)", "GF(27)", /needs the field GF\(9\)/],
  ["x + Z(9)", "GF(3)[a]/(a^2+1)", /needs the field GF\(9\)/],
])("%s over %s is refused", (text, field, cause) => {
  expect(() => read(text, field)).toThrow(cause);
});

test("Z is still a variable where it stands alone", () => {
  expect(read("Z^2 + Z(7)", "Q")).toBe("Z^2 + 7*Z over Q");
});

test("a backslash joins the halves of a number, and exponents above the line are refused", () => {
  expect(read("x^1\\\n2 - 34\\\r\n    56", "Q")).toBe("x^12 - 3456 over Q");
  expect(() => parsePolynomial(" 3\nx  - 2")).toThrow(/line above/);
});

test.each([
  "F7",
  "gf(7)",
  "GF7",
  "F_{7}",
  "$\\mathbb{F}_7$",
  "𝔽₇",
  "Z/7Z",
  "Finite Field of size 7",
])("%s is GF(7)", (text) => expect(parseField(text).name).toBe("GF(7)"));

test("residues modulo a prime power are not taken for its field", () => {
  expect(parseField("F_{3^2}").name).toBe("GF(9)");
  expect(() => parseField("Z/9Z")).toThrow(/not a field/);
});
