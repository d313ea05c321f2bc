import {
  discriminant,
  InputError,
  LimitError,
  numberField,
  polynomial,
  Random,
} from "@galoisjs/polys";
import { complexRoots } from "@galoisjs/polys/complex";
import { primeDivisors } from "@galoisjs/polys/integers";
import { expect, test } from "vitest";
import { disguised, fieldOf, isIrreducible } from "../fields.test-support.js";
import * as library from "../index.js";

const { fieldDiscriminant, integralBasis, primesAbove, ramification, ringOfIntegers, signature } =
  library;

const KNOWN = [
  ["3*x - 7", 1n],
  ["x^2/2 - 45/8", 5n],
  ["x^3 - x^2 - 2*x - 8", -503n],
  ["4*x^3 - 1", -108n],
  ["x^4 - 10*x^2 + 1", 2304n],
  ["x^6 + 108", -34992n],
  ["x^8 + 1", 2n ** 24n],
  ["x^8 - 2", -(2n ** 31n)],
  ["x^9 - 3", 3n ** 26n],
  ["x^6 + x^3 + 1", -(3n ** 9n)],
  ["x^8 - 40*x^6 + 352*x^4 - 960*x^2 + 576", 2n ** 16n * 15n ** 4n],
  ["x^2 + 16411*16417^2", -16411n],
  ["x^2 + 1000000007*1000000009^2", -1000000007n],
  ["x^3 - 1000000009", -3n * 1000000009n ** 2n],
  ["x^3 - 2*1000000007^3", -108n],
  ["x^2 - (2^127 - 1)", 4n * (2n ** 127n - 1n)],
];

test.each(KNOWN)("the field of %s has discriminant %s, with any generator", (f, expected) => {
  expect(fieldDiscriminant(f)).toBe(expected);
  const random = new Random(1);
  for (const q of [2n, 2n, 3n, 3n, 11n, 13n, 4099n * 4111n]) {
    const g = disguised(fieldOf(f), q, random);
    const hints = [expected];
    expect(ringOfIntegers(g, { hints }).discriminant).toBe(expected);
    for (const p of q < 100n ? [q] : [4099n]) expect(primesAbove(g, p)).toEqual(primesAbove(f, p));
  }
});

test.each(KNOWN.slice(0, 11))("the basis of %s is of integers, with that discriminant", (f, d) => {
  const random = new Random(2);
  for (const q of [2n, 3n, 5n, 11n, 4099n * 4111n]) {
    const K = numberField(disguised(fieldOf(f), q, random));
    const [basis, n] = [integralBasis(K), K.degree];
    expect(basis.map(({ num }) => num.length - 1)).toEqual([...basis.keys()]);
    for (const b of basis) for (const c of K.characteristicPolynomial(b)) expect(c.den).toBe(1n);
    const [top, bottom] = basis.reduce(([a, b], w) => [a * w.num.at(-1), b * w.den], [1n, 1n]);
    const scale = K.modulus[n] ** BigInt(2 * n - 2);
    expect(discriminant(K.modulus) * top ** 2n).toBe(d * bottom ** 2n * scale);
  }
});

test("the degrees above a prime add up, and give the exponent of a tame discriminant", () => {
  const random = new Random(3);
  for (let round = 0; round < 150; round++) {
    const p = [2n, 3n, 5n, 7n, 13n][round % 5];
    // Powers of powers, each moved a little, have polygons of several orders.
    let f = polynomial(
      [BigInt(random.below(3)), BigInt(round % 2), 1n].slice(round % 3 ? 0 : 1),
      "Z",
    );
    for (let k = 1; f.degree < 5; k = 3 * k + random.below(3)) {
      const shift = [1 + random.below(3), random.below(2)].map((c) => BigInt(c) * p ** BigInt(k));
      f = f.power(2 + random.below(2)).add(polynomial(shift, "Z"));
    }
    if (!isIrreducible(f.coefficients)) continue;
    const primes = primesAbove(f, p);
    expect(primes.reduce((sum, { e, f }) => sum + e * f, 0)).toBe(f.degree);
    let [exponent, d] = [0, ringOfIntegers(f, { factorSeconds: 0 }).discriminant];
    for (; d % p === 0n; d /= p) exponent++;
    const tame = primes.reduce((sum, { e, f }) => sum + (e - 1) * f, 0);
    if (primes.every(({ e }) => e % Number(p) !== 0)) expect(exponent).toBe(tame);
    else expect(exponent).toBeGreaterThan(tame);
  }
});

test("primes split in cyclotomic fields by their orders", () => {
  for (let m = 3; m <= 45; m++) {
    const field = polynomial(`x^${m} - 1`)
      .factor()
      .factors.map(({ factor }) => factor)
      .find((f) => primeDivisors(m).every((p) => polynomial(`x^${m / p} - 1`).gcd(f).degree === 0));
    for (const p of [2, 3, 5, 7, 2 ** 31 - 1]) {
      let [rest, f] = [m, 1];
      while (rest % p === 0) rest /= p;
      for (let power = p % rest; power !== 1 % rest; power = (power * p) % rest) f++;
      const e = rest === m ? 1 : ((m / rest) * (p - 1)) / p;
      expect(primesAbove(field, p)).toEqual(Array(field.degree / (e * f)).fill({ e, f }));
    }
  }
});

test("a residual polynomial may be squarefree in only a part of its ring", () => {
  // At 37 the last remainder of a gcd is a constant, but no unit.
  const f =
    "x^24 - 30*x^22 + 480*x^20 - 5688*x^18 + 42432*x^16 - 123552*x^14 - 346944*x^12 + 2710656*x^10" +
    " - 1605888*x^8 - 9013248*x^6 - 56328192*x^4 + 39260160*x^2 + 1373147136";
  expect(ramification(f).ramified).not.toContain(37n);
});

const [P, Q] = [2n ** 89n - 1n, 2n ** 107n - 1n];

test("a large index is not factored", () => {
  const found = ramification(`x^3 - 2*(${P * Q})^6`, { factorSeconds: 0 });
  expect(found).toEqual({ discriminant: -108n, ramified: [2n, 3n], proof: "proved" });
});

test("a factor that outlasts the time is reported, and a hint settles it", () => {
  const [f, n] = [`x^2 + 3*${P}^2*${Q}`, P * P * Q];
  expect(ringOfIntegers(f, { factorSeconds: 0.01 })).toMatchObject({
    discriminant: -12n * n,
    ramified: [2n, 3n],
    proof: "conditional",
    unfactored: n,
  });
  for (const strict of [fieldDiscriminant, integralBasis])
    expect(() => strict(f, { factorSeconds: 0 })).toThrow(LimitError);
  for (const hints of [[Q], [0n, -7n * P], () => [P * Q]]) {
    const found = ramification(f, { hints });
    expect(found).toEqual({ discriminant: -12n * Q, ramified: [2n, 3n, Q], proof: "proved" });
  }
  expect(() => ramification(f, { hints: [5] })).toThrow("hints");
});

test("the signature counts the real roots, however near they are", () => {
  const random = new Random(4);
  for (let round = 0; round < 60; round++) {
    const f = Array.from({ length: 2 + (round % 12) }, () => 1n + random.bigintBelow(99n));
    const signed = f.map((c) => (random.below(2) ? c : -c) ** BigInt(1 + 2 * random.below(3)));
    if (!isIrreducible(signed)) continue;
    const real = complexRoots(signed).filter((root) => root.real).length;
    expect(signature(signed)).toEqual([real, (f.length - 1 - real) / 2]);
  }
  expect(signature("x^20 - 2*(10^30*x - 1)^2")).toEqual([4, 8]);
  expect(signature("x^20 + 2*(10^30*x - 1)^2")).toEqual([0, 10]);
  expect(signature("(x - 10^200)^4 - 10*(x - 10^200)^2 + 1")).toEqual([4, 0]);
});

const { padicFactors, ...ofFields } = library;

test("padicFactors refuses what is not monic over Z, and a wrong prime or precision", () => {
  for (const f of [undefined, null, {}, [], "", "0", "2*x^2 + 1", "x^2 + 1/2", "x*y", [0.5, 1]])
    expect(() => padicFactors(f, 2), `${f}`).toThrow(InputError);
  for (const p of [undefined, 1, 6, -3, 2.5, "2"])
    expect(() => padicFactors("x^2 + 7", p)).toThrow("is not a prime");
  expect(() => padicFactors("x^2 + 7", 2, { digits: 0 })).toThrow(InputError);
  expect(() => padicFactors("x^2 + 7", 2, { digits: 1001 })).toThrow("limit");
});

test.each(Object.entries(ofFields))("%s refuses what is no field", (name, f) => {
  const rest = f.length < 2 ? [] : [name === "primesAbove" ? 2 : "x^2 + 1"];
  const junk = [undefined, null, 7, {}, { kind: "number-field" }, [], [1n], [Symbol()], [0.5, 1]];
  for (const field of [...junk, "", "0", "(x^2 + 1)^2", "x*y", [-1n, 0n, 1n]]) {
    expect(() => f(field, ...rest)).toThrow(InputError);
  }
  expect(() => f("(y^2 - 1)*(y + 1)*(y^2/2 + 1)", ...rest)).toThrow(
    "(y - 1) * (y + 1)^2 * (y^2 + 2)",
  );
});

test("only a prime has primes above it", () => {
  for (const p of [1, 0, -3, 6, 2.5, "7", P * Q, 3317044064679887385961981n])
    expect(() => primesAbove("x^2 + 1", p)).toThrow(InputError);
});
