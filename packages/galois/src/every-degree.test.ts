// Groups that theorems give, in every degree of the catalogue, on polynomials that are made here.
import { describe, expect, test } from "vitest";
import { galoisGroup, polys } from "./index.js";
import { tschirnhausen } from "./known.test-support.js";

const range = (from, to) => Array.from({ length: to - from + 1 }, (_, i) => from + i);
const gcd = (a, b) => (b ? gcd(b, a % b) : a);
const phi = (n) => BigInt(range(1, n).filter((k) => gcd(n, k) === 1).length);
const factorial = (n) => range(1, n).reduce((product, k) => product * BigInt(k), 1n);
const isPrime = (p) => range(2, p - 1).every((d) => p % d !== 0);
const overZ = (source) => polys.polynomial(source, "Z");

/** The monic polynomial whose roots have these sums of k-th powers, for k from 0 (Newton). */
function fromPowerSums(sums) {
  const descending = [1n];
  for (let k = 1; k < sums.length; k++)
    descending.push(-descending.reduce((total, c, i) => total + c * sums[k - i], 0n) / BigInt(k));
  return overZ(descending.reverse());
}

function powerSums(f, count) {
  const descending = f.coefficients.toReversed();
  const sums = [BigInt(f.degree)];
  for (let k = 1; k <= count; k++) {
    const earlier = sums.slice(1).reduce((t, s, i) => t + s * (descending[k - 1 - i] ?? 0n), 0n);
    sums.push(-earlier - BigInt(k) * (descending[k] ?? 0n));
  }
  return sums;
}

/** The polynomial of the sums of a root of f and a root of g. */
function compositum(f, g) {
  const n = f.degree * g.degree;
  const [s, t] = [f, g].map((h) => powerSums(h, n));
  const binomial = (k, i) => factorial(k) / factorial(i) / factorial(k - i);
  const sum = (k) => range(0, k).reduce((total, i) => total + binomial(k, i) * s[i] * t[k - i], 0n);
  return fromPowerSums(range(0, n).map(sum));
}

/** The polynomial of the Gaussian periods of degree n, for the least odd prime p = 1 mod n. */
function periods(n) {
  let p = 3;
  while ((p - 1) % n !== 0 || !isPrime(p)) p++;
  const powers = new Set(range(1, p - 1).map((a) => Number(BigInt(a) ** BigInt(n) % BigInt(p))));
  // The k-th power of a period, as the number of times that each p-th root of 1 is in it.
  let counts = range(0, p - 1).map((a) => BigInt(a === 0));
  const sums = [BigInt(n)];
  for (let k = 1; k <= n; k++) {
    const last = counts;
    counts = last.map((_, a) => [...powers].reduce((sum, h) => sum + last[(a + h) % p], 0n));
    sums.push((BigInt(p) * counts[0] - counts.reduce((a, b) => a + b)) / BigInt(powers.size));
  }
  return fromPowerSums(sums);
}

function groupOf(f, degree, order) {
  const result = galoisGroup(Array.isArray(f) ? f : `${f}`);
  expect(result).toMatchObject({ degree, order, transitive: true, proof: "proved" });
  expect(result.label).toMatch(new RegExp(`^${degree}T`));
  return result;
}

describe.each(range(1, 31))("degree %i", (n) => {
  test("Gaussian periods have the cyclic group", () => {
    const { group, label } = groupOf(periods(n), n, BigInt(n));
    expect([label, group.isAbelian()]).toEqual([`${n}T1`, true]);
  });

  // 37 is unramified in the n-th cyclotomic field, so the binomial stays irreducible there.
  test("a binomial has the affine group, also in disguise", () => {
    const { label } = groupOf(`x^${n} - 37`, n, BigInt(n) * phi(n));
    if (n > 1 && n < 16)
      expect(galoisGroup(tschirnhausen(`x^${n} - 37`, [0n, 1n, 1n])).label).toBe(label);
  });

  test("x^n - x - 1 has the symmetric group (Osada)", () => {
    groupOf(n === 1 ? "x - 1" : `x^${n} - x - 1`, n, factorial(n));
  });

  test("the truncated exponential is alternating just when 4 divides n (Schur)", () => {
    const coefficients = range(0, n).map((k) => factorial(n) / factorial(k));
    groupOf(coefficients, n, factorial(n) / (n % 4 === 0 ? 2n : 1n));
  });

  const splits = range(2, n / 2).filter((a) => n % a === 0);
  const trinomial = (m) => overZ(`x^${m} - x - 1`);

  // A cyclic field that is ramified at one prime p meets an Sm-field in its quadratic subfield at
  // most, and no discriminant of these trinomials is ±p times a square for the p that is used.
  test.each(splits.filter((a) => a < n / a))("a compositum has the product of C%i and Sm", (a) => {
    groupOf(compositum(periods(a), trinomial(n / a)), n, BigInt(a) * factorial(n / a));
  });

  // For f with the group Sm, the roots of f(x^2) give C2 wr Sm unless some product of the roots of f
  // is a square in its splitting field. A prime that divides f(0) once, and not the discriminant,
  // divides just one root there, and rules that out.
  test.each(splits.filter((a) => a === 2))("f(x^%i) has the whole wreath product", () => {
    const f = trinomial(n / 2);
    const shifted = range(2, 50)
      .map((c) => f.compose(`x + ${c}`))
      .find((g) =>
        range(3, 200)
          .filter(isPrime)
          .map(BigInt)
          .some((p) => {
            const [constant] = g.coefficients;
            return constant % p === 0n && constant % (p * p) !== 0n && g.discriminant() % p !== 0n;
          }),
      );
    groupOf(shifted.compose("x^2"), n, 2n ** BigInt(n / 2) * factorial(n / 2));
  });
});
