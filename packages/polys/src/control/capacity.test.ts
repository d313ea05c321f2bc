import { afterEach, expect, test, vi } from "vitest";
import { LimitError } from "../errors.js";
import { zPrimitivePart } from "../integer-polynomials/arithmetic.js";
import { zGcd, zSquarefreeDecomposition } from "../integer-polynomials/gcd.js";
import { zMul } from "../integer-polynomials/multiply.js";
import { bitLength } from "../integers/arithmetic.js";
import { largePrime } from "../modular/large-primes.js";
import { mulModP } from "../modular/polynomials-mod-p.js";
import { convolveModP } from "../series/convolve.js";
import { fitsBigint } from "./capacity.js";
import { withControl } from "./checkpoint.js";
import { Random } from "./random.js";

// Test files share their modules, and those that are loaded already would not see the mock.
vi.hoisted(() => vi.resetModules());
vi.mock("./capacity.js", async (original) => {
  const real = await original();
  return { ...real, fitsBigint: vi.fn(real.fitsBigint) };
});

afterEach(() => {
  vi.restoreAllMocks();
  fitsBigint.mockReset();
});

/** Stands for an engine with a small capacity. Each packed value is unpacked through a spy. */
function limitEngine(capacity) {
  fitsBigint.mockImplementation((bits) => bits <= capacity);
  const check = (value) => {
    if (bitLength(value) > capacity) throw new RangeError("BigInt is too large to allocate");
  };
  const [{ asIntN }, write] = [BigInt, BigInt.prototype.toString];
  vi.spyOn(BigInt, "asIntN").mockImplementation((bits, value) => {
    check(value);
    return asIntN(bits, value);
  });
  vi.spyOn(BigInt.prototype, "toString").mockImplementation(function (radix) {
    check(this);
    return write.call(this, radix);
  });
}

const rng = new Random(1);
const random = (length, bits) =>
  Array.from({ length }, () => rng.bigintBelow(2n ** BigInt(bits + 1)) - 2n ** BigInt(bits));

test.each([
  [100, 100, 60],
  [13, 400, 100],
  [401, 30, 20],
  [64, 127, 200],
  [40, 41, 6000],
])("a product of lengths %i and %i over Z is split to fit", (a, b, bits) => {
  const [f, g] = [random(a, bits), random(b, bits)];
  const expected = new Array(a + b - 1).fill(0n);
  for (let i = 0; i < a; i++) for (let j = 0; j < b; j++) expected[i + j] += f[i] * g[j];
  limitEngine(Math.max(10_000, 10 * bits));
  expect(zMul(f, g)).toEqual(expected);
});

test.each([3, 2 ** 26 - 5])("a product modulo %i is split to fit", (p) => {
  const [f, g] = [2001, 9000].map((n) => new Int32Array(n).map(() => rng.below(p)));
  limitEngine(p === 3 ? 60_000 : 200_000);
  expect(convolveModP(f, g, p).join()).toBe(mulModP(f, g, p).join());
  expect(convolveModP(g, g, p).join()).toBe(mulModP(g, g, p).join());
});

test("a gcd whose packed values would not fit is found by primes, unlucky ones too", () => {
  const common = zPrimitivePart(random(20, 300));
  const [a, b] = [random(9, 100), random(12, 50)].map(zPrimitivePart);
  const [f, g] = [zMul(common, a), zMul(common, b)];
  const primes = [0, 1, 3].reduce((all, index) => all * BigInt(largePrime(index)), 1n);
  limitEngine(4000);
  expect(zGcd(f, g)).toEqual(common);
  expect(zGcd(zMul(f, [0n, 1n]), zMul(g, [primes, 1n]))).toEqual(common);
  expect(zGcd(zMul(f, [1n, primes]), g)).toEqual(common);
  expect(zGcd(zMul(common, [1n, primes]), a)).toEqual([1n]);
  expect(zSquarefreeDecomposition(zMul(f, common))).toEqual([a, common]);
});

test("the capacity of this engine is found", () => {
  expect([2 ** 19, 2 ** 29, 2 ** 30].map((bits) => fitsBigint(bits))).toEqual([true, true, false]);
});

test("an integer that is too large is a LimitError, and other errors are left alone", () => {
  const thrower = (message) => () => {
    throw new RangeError(message);
  };
  for (const options of [{}, { signal: { aborted: false } }]) {
    for (const work of [() => 1n << BigInt(2 ** 31), thrower("BigInt is too large to allocate")]) {
      expect(() => withControl(options, work)).toThrow(LimitError);
      expect(() => withControl(options, work)).toThrow(/larger than this JavaScript engine allows/);
    }
    expect(() => withControl(options, () => BigInt(0.5))).toThrow(RangeError);
  }
});
