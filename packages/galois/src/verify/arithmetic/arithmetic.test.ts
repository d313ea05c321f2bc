import { readdirSync, readFileSync } from "node:fs";
import { factorOver, finiteField, Random, discriminant as shared } from "@galoisjs/polys";
import { expect, test } from "vitest";
import { hasCycleType, primeField } from "./finite-fields.js";
import { convolve, squareRoot } from "./integers.js";
import {
  discriminant,
  divisionBy,
  evaluate,
  fromRoots,
  product,
  shiftRoots,
} from "./polynomials.js";
import { extension, integers, modulo, quotient, series } from "./rings.js";
import { largestInteger, ofInteger, plus, raised, rootBound, rootOf, times } from "./size.js";

const random = new Random(14);
const signed = (bits) => random.bigintBelow(2n << BigInt(bits)) - (1n << BigInt(bits));
const list = (length, bits) => Array.from({ length }, () => signed(bits));

test("the checker imports nothing of the solver that computes, but the criteria on cycle types", () => {
  const folder = new URL("..", import.meta.url);
  const outside = readdirSync(folder, { recursive: true })
    .filter((name) => /(?<!\.test)\.ts$/.test(name))
    .flatMap((name) => {
      const file = new URL(name, folder);
      const text = readFileSync(file, "utf8");
      expect(text, name).not.toMatch(/Math\.(?!min|max|clz32)/);
      return [...text.matchAll(/from "(\..*)"/g)].map(([, path]) => new URL(path, file).href);
    })
    .filter((href) => !href.startsWith(folder.href))
    .map((href) => href.split("/src/").pop());
  expect([...new Set(outside)].sort()).toEqual([
    "certificate/format.js",
    "cycle-types/criteria.js",
    "json.js",
  ]);
});

test("products, shifts and divisions agree with evaluation", () => {
  for (let round = 0; round < 60; round++) {
    const bits = 1 + random.below(100);
    const [f, g] = [list(1 + random.below(70), bits), [...list(random.below(40), bits), 1n]];
    const [x, c] = list(2, 400);
    const at = (h, point = x) => evaluate(integers, h, point);
    const whole = product(integers, f, g);
    expect(at(whole)).toBe(at(f) * at(g));
    expect(convolve(f, g, f.length)).toEqual(whole.slice(0, f.length));
    expect(at(shiftRoots(integers, f, c))).toBe(at(f, x - c));
    const { quotient, remainder } = divisionBy(integers, g)(f);
    expect(remainder()).toHaveLength(g.length - 1);
    expect(at(quotient) * at(g) + at(remainder())).toBe(at(f));
  }
});

test("a product is exact when every coefficient is at its largest", () => {
  for (const length of [14, 15, 16, 64]) {
    for (const c of [255n, 256n, -255n, -256n]) {
      const f = new Array(length).fill(c);
      expect(convolve(f, f, length)).toEqual(f.map((_, i) => BigInt(i + 1) * c * c));
    }
  }
});

test("an extension with a dense modulus is the quotient by it, and series over it distribute", () => {
  const n = 23n ** 40n;
  for (const d of [1, 2, 12, 30]) {
    const m = [...list(d, 4).map((c) => c + 16n), 1n];
    const [fast, plain] = [extension(n, m), quotient(modulo(n), m)];
    const element = () => list(d, 200).map(modulo(n).fromInteger);
    const [a, b] = [element(), element()];
    expect(fast.mul(a, b)).toEqual(plain.mul(a, b));
    const ring = series(fast, 7);
    const roots = Array.from({ length: 13 }, () => Array.from({ length: 7 }, element));
    expect(ring.isZero(evaluate(ring, fromRoots(ring, roots), roots[3]))).toBe(true);
  }
});

test("sizes are upper bounds, and tight", () => {
  for (let round = 0; round < 200; round++) {
    const [a, b] = [0, 1].map(() => 1n + random.bigintBelow(1n << BigInt(random.below(200))));
    const k = random.below(50);
    const root = squareRoot(a);
    expect(root * root <= a && (root + 1n) ** 2n > a).toBe(true);
    for (const [size, value] of [
      [plus(ofInteger(a), ofInteger(-b)), a + b],
      [times(ofInteger(a), ofInteger(b)), a * b],
      [raised(ofInteger(a), k), a ** BigInt(k)],
      [rootOf(ofInteger(a)), root],
    ]) {
      expect(largestInteger(size)).toBeGreaterThanOrEqual(value);
      expect(largestInteger(size)).toBeLessThanOrEqual(value + 1n + (value >> 20n));
    }
  }
});

test("the bound on the roots holds, within a factor of 2", () => {
  for (let round = 0; round < 100; round++) {
    const roots = list(1 + random.below(20), 1 + random.below(20));
    const largest = roots.reduce((most, r) => (r * r > most * most ? (r < 0n ? -r : r) : most), 1n);
    const bound = largestInteger(rootBound(integers, fromRoots(integers, roots), ofInteger));
    expect(bound).toBeGreaterThanOrEqual(largest);
    expect(bound).toBeLessThanOrEqual(2n * largest);
  }
});

test("discriminants agree with those of the library, for sparse polynomials too", () => {
  for (let round = 0; round < 200; round++) {
    const f = [...list(1 + random.below(9), 3).map((c) => (random.below(2) ? c : 0n)), 1n];
    expect(discriminant(integers, f, (a, b) => a / b)).toBe(shared(f));
  }
});

test("a cycle type is confirmed exactly when it is that of the factors", () => {
  for (let round = 0; round < 150; round++) {
    const p = [2n, 3n, 7n, 101n][round % 4];
    const field = primeField(p);
    const n = 1 + random.below(round < 140 ? 12 : 60);
    const f = [...list(n, 10).map(field.fromInteger), 1n];
    const { factors } = factorOver(f.map(Number), finiteField(p));
    const type = factors.flatMap(({ factor, multiplicity }) =>
      new Array(multiplicity).fill(factor.length - 1),
    );
    expect(hasCycleType(field, f, type)).toBe(type.length === factors.length);
    const [first, second = 0, ...rest] = type.toReversed();
    if (second) expect(hasCycleType(field, f, [first + second, ...rest])).toBe(false);
    if (first > 1) expect(hasCycleType(field, f, [1, first - 1, ...type.slice(0, -1)])).toBe(false);
  }
});
