import { PermGroup } from "@galoisjs/perm-groups";
import { Random } from "@galoisjs/polys";
import { factorial } from "@galoisjs/polys/integers";
import { describe, expect, test } from "vitest";
import { GaloisInterruptedError, galoisGroup, InputError } from "./index.js";
import { KNOWN, tschirnhausen } from "./known.test-support.js";
import { disguised } from "./strategies/structured.test-support.js";

describe("known groups", () => {
  test.each(KNOWN)("%s is %s, of order %s", (polynomial, label, order) => {
    for (const seed of [0, 1, 2]) {
      expect(galoisGroup(polynomial, { seed })).toMatchObject({ label, order, proof: "proved" });
    }
  });

  test("x^p - 2 has the affine group, also past the catalogue", () => {
    for (const p of [3, 7, 13, 19, 37]) {
      const { order, solvable } = galoisGroup(`x^${p} - 2`);
      expect([order, solvable]).toEqual([BigInt(p * (p - 1)), true]);
    }
  });

  test("x^n - x - 1 has the symmetric group", () => {
    for (let n = 2; n <= 60; n++) expect(galoisGroup(`x^${n} - x - 1`).order).toBe(factorial(n));
  });

  test("x^n - 1 has a group of order phi(n)", () => {
    for (let n = 1; n <= 40; n++) {
      const gcd = (a, b) => (b ? gcd(b, a % b) : a);
      const phi = Array.from({ length: n }, (_, k) => k).filter((k) => gcd(n, k) === 1).length;
      const { order, degree, group } = galoisGroup(`x^${n} - 1`);
      expect([order, degree, group.isAbelian()]).toEqual([BigInt(phi), n, true]);
    }
  });

  test("a large factor shares only the root of its discriminant", () => {
    const large = "(x^33 - x - 1)";
    const discriminant = 33n ** 33n - 32n ** 32n;
    const cases = [
      ["x", 1n],
      ["(x^3 - 2)*(x^2 + 3)", 6n],
      [`(x^2 - ${discriminant})*(x - 1)`, 1n],
      [`(x^4 - ${discriminant})`, 4n],
    ];
    for (const [others, multiple] of cases) {
      const { order, degree, group } = galoisGroup(`${large}*${others}`);
      expect(order).toBe(multiple * factorial(33));
      expect(new PermGroup(degree, group.generators).order()).toBe(order);
    }
    expect(galoisGroup(`${large}*(x^2 - ${discriminant})`).name).toBe("A33 . C2");
    expect(galoisGroup("x^101 + x + 1").name).toBe("C2 x S99");
  });

  test("relations among many square roots are found at once", () => {
    const factors = Array.from({ length: 29 }, (_, i) => `(x^2 - ${i + 2})`);
    expect(galoisGroup(factors.join("*")).order).toBe(2n ** 10n);
  });
});

describe("what must not change the group", () => {
  const irreducible = KNOWN.filter(
    ([, label]) => label !== null && Number.parseInt(label, 10) <= 12,
  );

  test("x replaced by 2x + 1 or by x/3", () => {
    for (const [polynomial, label] of irreducible) {
      for (const image of ["(2*x+1)", "(x/3)"]) {
        expect(galoisGroup(polynomial.replaceAll("x", image)).label).toBe(label);
      }
    }
  });

  test("a Tschirnhausen transformation, also with coefficients of 100 digits", () => {
    const random = new Random(4);
    for (const [polynomial, label] of irreducible) {
      const degree = Number.parseInt(label, 10);
      for (const range of [1000n, 10n ** BigInt(Math.ceil(105 / degree))]) {
        const transform = Array.from({ length: degree }, () => range + random.bigintBelow(range));
        const coefficients = tschirnhausen(polynomial, transform);
        if (range > 1000n) expect(String(coefficients[0]).length).toBeGreaterThan(100);
        expect(galoisGroup(coefficients)).toMatchObject({ label, proof: "proved" });
      }
    }
  });

  test("the seed leaves the generators of a catalogued group alone", () => {
    const lists = [1, 2, 3].map((seed) => galoisGroup("x^16 - 3", { seed }).generators);
    expect(lists[1]).toEqual(lists[0]);
    expect(lists[2]).toEqual(lists[0]);
  });

  test("a polynomial that agrees with x^5 - 2 to many digits at every small prime is not fooled", () => {
    let modulus = 1n;
    for (let k = 2n; k < 400n; k++) if (2n ** k % k === 2n % k) modulus *= k;
    expect(galoisGroup(`x^5 + ${modulus ** 12n}*x - 2`).label).toBe("5T5");
    expect(galoisGroup(`x^6 + ${modulus ** 12n}*x - 2`).label).toBe("6T16");
  });
});

describe("options", () => {
  test("conditional names the steps that it did not prove", () => {
    const result = galoisGroup(disguised("x^13 - 2", [0, 1, 1]), { conditional: true });
    expect(result).toMatchObject({ label: "13T6", proof: "conditional" });
    expect(result.unproved.length).toBeGreaterThan(0);
  });

  test("a stopped run reports bounds that hold", () => {
    const signal = { aborted: false };
    const onProgress = () => Object.assign(signal, { aborted: true });
    let stopped: unknown;
    try {
      galoisGroup("x^12 - 2", { signal, onProgress });
    } catch (error) {
      stopped = error;
    }
    expect(stopped).toBeInstanceOf(GaloisInterruptedError);
    const { orderDivides, orderMultipleOf } = stopped.bounds;
    expect([orderDivides % 48n, 48n % orderMultipleOf]).toEqual([0n, 0n]);
    expect(orderDivides).toBeLessThan(479001600n);
  });

  test("the explanation goes down step by step to the answer", () => {
    const { explanation } = galoisGroup("x^5 - 5*x + 12", { explain: true });
    expect(explanation.join("\n")).toMatch(
      /Step 1: from S5.*A5[\s\S]*Step 2[\s\S]*5T2, order 10\)\.$/,
    );
  });

  test.each([
    ["0", /zero/],
    ["7", /constant/],
    ["x*y", /y/],
    [[1, 0.5], /exact integer/],
  ])("%s is refused", (input, message) => {
    expect(() => galoisGroup(input)).toThrow(InputError);
    expect(() => galoisGroup(input)).toThrow(message);
  });
});
