import { expect, test } from "vitest";
import { Random } from "../control/random.js";
import { parseElement } from "../text/evaluate.js";
import { formatPolynomialOver } from "../text/format.js";
import { parseField } from "./parse-field.js";
import { parsePolynomialOver } from "./parse-polynomial.js";

test.each([
  ["QQ", "Q"],
  [" Q[a] / (a^2/2 - 1) ", "Q[a]/(a^2 - 2)"],
  ["Q[a]/(a)", "Q[a]/(a)"],
  ["Q (t)", "Q(t)"],
  ["GF(3^2)", "GF(9)"],
  ["F_2(s)", "GF(2)(s)"],
  ["GF(3)[w]/(2w^2+2)(t)", "GF(3)[w]/(w^2 + 1)(t)"],
])("%j is the field %s, which obeys the axioms", (text, name) => {
  const { field, ...parsed } = parseField(text);
  expect([parsed.name, parseField(name).name]).toEqual([name, name]);
  const rng = new Random(1);
  const symbols = ["1", ...(field.symbols?.keys() ?? [])];
  const random = () =>
    parseElement(symbols.map((s) => `${rng.below(7) - 3}*${s}^${rng.below(4)}`).join("+"), field);
  for (let round = 0; round < 30; round++) {
    const [a, b, c] = [random(), random(), random()];
    expect(field.mul(a, field.sub(b, c))).toEqual(
      field.add(field.mul(a, b), field.neg(field.mul(c, a))),
    );
    if (field.isZero(b)) continue;
    const quotient = field.mul(a, field.inv(b));
    expect(field.mul(quotient, b)).toEqual(a);
    expect(parseElement(field.format(quotient), field)).toEqual(quotient);
  }
});

test.each([
  ["GF(6)", /6 is not a power of a prime/],
  ["GF(1)", /not a power of a prime/],
  ["GF(2^999999999)", /limited/],
  ["Q[a]/(a^2-4)", /reducible \(a - 2 divides it\)/],
  ["Q[a]/((a^2+1)^2)", /reducible/],
  ["GF(5)[a]/(a^2+1)", /reducible over GF\(5\)/],
  ["Q[a]/(5)", /constant/],
  ["Q[a]/(x^2-2)", /must be in a/],
  ["Q[a]/(a^2-)", /defining polynomial .* position 5/],
  ["GF(4)(a)", /already used/],
  ["Q(i)", /ambiguous/],
  ["R", /unknown field/],
  ["Q(s,t)", /unknown field/],
])("%s is refused", (text, message) => {
  expect(() => parseField(text)).toThrow(message);
});

test("small fields stand on Conway's polynomials", () => {
  const moduli = [4, 9, 25, 64, 256, 729].map((q) => parseField(`GF(${q})`).field.modulus.join(""));
  expect(moduli).toEqual(["111", "221", "241", "1101101", "101110001", "2210201"]);
});

test("a field's names may stand next to the variable", () => {
  const { field } = parseField("Q(t)");
  const read = (text) => formatPolynomialOver(parsePolynomialOver(text, field).coefficients, field);
  expect(read("tx^2 - (t+1)x + 1/(2t)")).toBe("t*x^2 + (-t - 1)*x + 1/2/t");
  expect(read("t = x^2")).toBe("-x^2 + t");
  expect(read("f(x, t) = x^2 - t")).toBe("x^2 - t");
  expect(read("[t, 0, 1]")).toBe("x^2 + t");
  expect(() => read("x^2 + s")).toThrow(/stray variable "s"/);
});
