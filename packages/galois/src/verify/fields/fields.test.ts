import { parseElement, parseField, rational, rationals } from "@galoisjs/polys";
import { expect, test } from "vitest";
import { galoisGroup, verifyCertificate } from "../../index.js";
import { product } from "../arithmetic/polynomials.js";
import { integers } from "../arithmetic/rings.js";
import { times } from "../arithmetic/size.js";
import { Claims } from "../claims.js";
import { globalFieldOf } from "../equation.js";
import { keepsRootsApart } from "./rational-functions.js";
import { rationalField, residuesModulo } from "./rationals.js";
import { areIndependent } from "./squares.js";

test.each([
  ["Q", "x^4 - 2", "-1234567", "2^90"],
  ["Q[a]/(a^2-45)", "x^4 - a", "(3 + a)*1001/6", "a*2^90"],
  ["Q[a]/(2*a^3-a-5)", "x^4 - a", "200*a^2 - 14*a + 3", "a*2^90"],
  ["GF(4)(t)", "x^5 + t^4 + t", "a*t^9 + t^2 + 1", "t^10"],
])("over %s, a small integer is recognised and a large one is not", (field, f, small, large) => {
  const { place } = galoisGroup(f, { field, certificate: true }).certificate.proof;
  const base = globalFieldOf(parseField(field));
  const { completion } = base.readPlace(new Claims(place, "place"));
  const [a, b] = [small, large].map((text) => parseElement(text, base.field));
  const bound = base.sizeOf(a);
  const at = completion.at(Number(completion.digitsFor(times(bound, base.sizeOf(b)))));
  expect(at.isSmall(at.embed(a), bound)).toBe(true);
  expect(at.isSmall(at.embed(b), bound)).toBe(false);
});

test("numbers that are squares modulo hundreds of primes are still told from squares", () => {
  let smooth = 8n;
  for (let k = 3n; k < 1500n; k += 2n) smooth *= k;
  const independent = (...values) =>
    areIndependent(
      rationalField,
      values.map((n) => rational(n)),
    );
  expect(independent(smooth + 1n, -1n, 2n)).toBe(true);
  expect(independent(smooth + 1n, 6n, 10n, 15n)).toBe(false);
  expect(independent(49n)).toBe(false);
});

test("a prime is good only if the branch points stay finite and apart", () => {
  const f = [
    [-1n, 1n],
    [-1n, 1n],
    [-8n, 1n],
    [1n, 5n],
  ].reduce((a, b) => product(integers, a, b));
  const isGood = (p) =>
    keepsRootsApart(rationals, f.map(rationals.fromInteger), { p, ...residuesModulo(p) });
  expect([3n, 5n, 7n, 11n, 41n].map(isGood)).toEqual([false, false, false, true, false]);
});

test.each([
  ["Q", "x^5/7 + 20*x/7 + 16/7", "60"],
  ["Q", "32*x^5 + 40*x + 16", "60"],
  ["Q[a]/(a^2-2869)", "x^5 - x - 1", "60"],
  ["Q(t)", "x^3 - x^2/t - (1/t + 3)*x - 1", "3"],
  ["Q(t)", "x^5 - x/t - 1/(3*t^2 - 12)", "120"],
  ["GF(5)(t)", "x^6 + x/t + 1/(t + 1)", null],
])("over %s, cycle types prove the group of %s and not the other parity", (field, f, order) => {
  for (const seed of [0, 1, 2]) {
    const { certificate } = galoisGroup(f, { field, seed, certificate: true });
    expect(verifyCertificate(certificate).valid).toBe(true);
    if (!order) continue;
    expect(certificate).toMatchObject({ order, proof: { method: "cycle-types" } });
    const other = order === "120" ? "60" : `${2 * order}`;
    expect(verifyCertificate({ ...certificate, order: other }).valid).toBe(false);
  }
});
