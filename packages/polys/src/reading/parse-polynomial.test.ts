import { expect, test } from "vitest";
import { Random } from "../control/random.js";
import { GaloisError, LimitError, ParseError } from "../errors.js";
import { rational, rationals } from "../rationals/rationals.js";
import { readExpandedForm } from "../text/expanded-form.js";
import { formatPolynomial } from "../text/format.js";
import { polyEvaluate, polyTrim } from "../univariate/polynomial-ring.js";
import { parsePolynomial, parsePolynomialOver } from "./parse-polynomial.js";

function echo(text, options) {
  const { coefficients, variable } = parsePolynomial(text, options);
  return formatPolynomial(coefficients, variable);
}

test.each([
  ["x^5 - 2", ["x**5-2", "x⁵ − 2", "x^{5} - 2", "$x^5-2$", "\\(x^5 - 2\\)", "x^5 = 2", "𝑥⁵–2"]],
  ["x^5 - 2", ["x^5-2=0", "x^5 == 2", "f(x) = x^5-2", "f := x^5-2;", "y = x^5 - 2", "$.1^5 - 2"]],
  ["x^5 - 2", ["[-2,0,0,0,0,1]", "{-2, 0, 0, 0, 0, 1}", "f := [-2,0,0,0,0,1,0];;", "x^(2+3)+-2"]],
  ["2*x^3", ["2x^3", "2 x^3", "2·x³", "2 \\cdot x^{3}", "x^2x*2", "2(x)^3", "x^3/2^-1"]],
  ["x^2 - 1", ["(x-1)(x+1)", "\\left(x-1\\right)\\left(x+1\\right)", "[x-1][x+1]", "x(x) = 1"]],
  ["1/2*x + 1/13", ["0.5x + 1//13", "\\frac{1}{2}x+\\dfrac{1}{13}", "x/2+1/13", "5e-1*x+13⁻¹"]],
  ["-X^2 + 4", ["-X^2 + 2^2", "4 - X X", "-X^2 - -2^2", "-X**2+(-2)^2"]],
  ["x1^2 + 1", ["x_1^2+1", "x_{1}^2+1", "x₁²+1"]],
  ["theta^2 + 1", ["\\theta^2+1", "theta^2+1"]],
  ["x - 2", ["x = 2", " $$x - 2.$$ "]],
])("reads the spellings of %s", (clean, spellings) => {
  for (const text of spellings) expect(echo(text), text).toBe(clean);
});

test("refuses to print or divide numbers that may have been rounded", () => {
  expect(() => formatPolynomial([1, 2])).toThrow(/bigint/);
  expect(() => rational(3)).toThrow(/bigint/);
});

test("reads a descending list on request", () => {
  expect(echo("[1, 0, -1/2]", { descending: true })).toBe("x^2 - 1/2");
});

test.each([
  ["", /input ends/, 1],
  ["x^2 +", /input ends/, 6],
  ["x^2 + * 1", /found "\*"/, 7],
  ["(x+1]", /expected "\)"/, 5],
  ["x^2 + y", /stray variable "y"/, 7],
  ["a*x^2 + 1", /stray variable "a"/, 1],
  ["f(y) = z^2", /stray variable "z"/, 8],
  ["1/2x", /ambiguous division/, 4],
  ["x^2^3", /ambiguous tower/, 4],
  ["x5 - 2", /write x\^5/, 1],
  ["x5 - x - 1", /write x\^5/, 1],
  ["ax^2 + 1", /unknown name "ax"/, 1],
  ["x - sqrt(2)", /unknown name "sqrt"/, 5],
  ["e^2 + 2e-1", /ambiguous "2e-1"/, 7],
  ["x + 2\\frac{1}{2}", /mixed number/, 6],
  ["x - 1 000", /operator is missing/, 7],
  ["x - 1,5", /decimals take a point/, 6],
  ["x^2 ~ x", /unexpected character "~"/, 5],
  ["$x$ $x$", /unexpected character "\$"/, 3],
  ["x - 0.333...", /unexpected character/, 10],
  ["x^0.5", /whole number/, 3],
  ["x + 1/x", /not a polynomial/, 6],
  ["x/(1-1)", /division by zero/, 2],
  ["𝑥 + \u001b", /U\+001B/, 5],
])("names the fault in %j", (text, message, position) => {
  expect(() => parsePolynomial(text)).toThrow(message);
  expect(() => parsePolynomial(text)).toThrow(expect.objectContaining({ position }));
  expect(() => parsePolynomial(text)).toThrow(ParseError);
});

test.each([
  ["a huge degree", "x^999999999"],
  ["a huge power", "(x+1)^(10^9)"],
  ["a huge exponent", `x^${"9".repeat(400)}`],
  ["a huge constant", "x + ((9^999)^999)^999"],
  ["a huge decimal", "x + 1e999999999"],
  ["a huge expansion", "(x + 10^900)^1000"],
  ["many large expansions", Array(50).fill("(x+1)^9000").join("+")],
  ["a hidden power", "((x+1)^999999)^0"],
  ["deep brackets", "(".repeat(100000)],
  ["a long list", `[${"1,".repeat(10001)}1]`],
  ["a long line", "x".repeat(10_000_001)],
])("refuses %s", (_, text) => {
  expect(() => parsePolynomial(text)).toThrow(LimitError);
});

test("reads input at the limits", () => {
  expect(echo(`${"(".repeat(500)}x${"+1)".repeat(500)}`)).toBe("x + 500");
  expect(echo(`x + ${" ".repeat(500000)}(1)`)).toBe("x + 1");
  expect(echo(`${"-".repeat(50000)}x^10000`)).toBe("x^10000");
});

test("a printed polynomial reads back, and a random formula has its value", () => {
  const rng = new Random(1);
  const point = rational(3n, 7n);
  const formula = (depth) => {
    const n = BigInt(rng.below(20));
    if (depth === 0) return rng.below(2) ? ["x", point] : [`${n}`, rational(n)];
    const [[a, u], [b, v]] = [formula(depth - 1), formula(rng.below(depth))];
    return [
      [`${a} + ${b}`, rationals.add(u, v)],
      [`${a} − (${b})`, rationals.sub(u, v)],
      [`(${a})(${b})`, rationals.mul(u, v)],
      [`{${a}}²`, rationals.mul(u, u)],
      [`\\frac{${a}}{${n + 1n}}`, rationals.mul(u, rational(1n, n + 1n))],
    ][rng.below(5)];
  };
  for (let round = 0; round < 300; round++) {
    const [text, value] = formula(5);
    const { coefficients } = parsePolynomial(text);
    expect(polyEvaluate(rationals, coefficients, point)).toEqual(value);
    expect(parsePolynomial(formatPolynomial(coefficients)).coefficients).toEqual(coefficients);
  }
});

test("random text is read or refused cleanly, and the short cut agrees with the grammar", () => {
  const rng = new Random(2);
  const pieces = [..."xxxx+-+-^^*123 0ye()[]{},=/.;²$_", ":=", "\\frac", "f(x)", "99999"];
  let shortCuts = 0;
  for (let round = 0; round < 20000; round++) {
    const range = round % 2 ? pieces.length : 17;
    const text = Array.from({ length: rng.below(9) }, () => pieces[rng.below(range)]).join("");
    const quick = readExpandedForm(text);
    if (quick !== null) {
      shortCuts++;
      const coefficients = polyTrim(rationals, quick.coefficients.map(rationals.fromInteger));
      expect(parsePolynomialOver(text, rationals), text).toEqual({ ...quick, coefficients });
      continue;
    }
    try {
      parsePolynomial(text);
    } catch (error) {
      expect(error, text).toBeInstanceOf(GaloisError);
    }
  }
  expect(shortCuts).toBeGreaterThan(300);
});
