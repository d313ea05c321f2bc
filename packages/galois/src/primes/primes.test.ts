import { padicFactors, primesAbove } from "@galoisjs/number-fields";
import {
  actionOnCosets,
  conjugatingElement,
  cycleType,
  identify,
  PermGroup,
  permOrder,
  power,
} from "@galoisjs/perm-groups";
import { formatPolynomial, Random } from "@galoisjs/polys";
import { nextPrime } from "@galoisjs/polys/integers";
import { convolution } from "@galoisjs/polys/univariate";
import { describe, expect, test } from "vitest";
import { contextOf } from "../extension/extension.js";
import { readEquation } from "../fields/index.js";
import { galoisExtension, InputError, LimitError, localGaloisGroup } from "../index.js";
import { disguised } from "../strategies/structured.test-support.js";
import { completionsOf, groupsOfCompletions, throughModels } from "./completions.js";
import { descendAtPrime } from "./descent.js";
import { frobeniusByDescent } from "./second-place.js";

describe("groups over Q_p", () => {
  test.each([
    // Polynomial, p, and then e and f of the splitting field.
    ["x^2 + 7", 2, 1, 1],
    ["x^2 + 3", 2, 1, 2],
    ["x^2 + 1", 2, 2, 1],
    ["x^3 - 2", 2, 3, 2],
    ["x^3 - 2", 3, 6, 1],
    ["x^3 - 10", 3, 2, 1],
    ["x^4 - 2", 2, 8, 1],
    ["x^4 + 2*x + 2", 2, 12, 2],
    ["x^16 - 1", 2, 8, 1],
    ["x^27 - 1", 3, 18, 1],
    ["x^60 - 1", 7, 1, 4],
    ["x^7 - 2", 2, 7, 3],
    ["x^11 - 11", 11, 110, 1],
    ["x^9 - 3", 3, 54, 1],
    ["(x^2 - 2)*(x^2 - 3)*(x^2 - 5)*(x^2 - 7)*(x^2 - 17)", 2, 4, 2],
    ["(x^3 - 7)*(x^3 - 14)*(x - 1)^2", 7, 3, 3],
    ["4*x^4 - 1/2", 2, 8, 1],
    ["x^6 - 1000000000000000003", 1000000000000000003n, 6, 1],
  ])("%s over Q_%s has e = %i and f = %i", (f, p, e, residueDegree) => {
    const result = localGaloisGroup(f, p);
    expect([result.e, result.f].map(Number)).toEqual([e, residueDegree]);
    expect(result.group.orbits().map(({ length }) => length)).toEqual(
      result.primes.map((prime) => prime.e * prime.f),
    );
  });

  function eisenstein(random, degree, p) {
    const middle = Array.from({ length: degree - 1 }, () => BigInt(p * random.below(p * p)));
    return [BigInt(p * (1 + p * random.below(p))), ...middle, 1n];
  }

  test("a model gives what the closed form and the polynomial's own group give", () => {
    const random = new Random(19);
    const shapes = [
      [4, 2],
      [3, 3],
      [6, 2],
      [6, 3],
      [5, 5],
      [4, 2],
    ];
    for (let round = 0; round < Number(process.env.ROUNDS ?? 12); round++) {
      const [degree, p] = shapes[round % shapes.length];
      const f = formatPolynomial(eisenstein(random, degree, p));
      const factors = completionsOf(readEquation(f), BigInt(p));
      const { group, roots } = contextOf(f, {}).numbered();
      const answers = [
        groupsOfCompletions(factors, BigInt(p)),
        throughModels(factors, BigInt(p)),
        descendAtPrime(group, roots().place, roots().ordering, BigInt(p), factors),
      ].map(
        ({ decomposition, inertia }) =>
          `${identify(decomposition).label} ${identify(inertia).label}`,
      );
      expect(new Set(answers).size, f).toBe(1);
    }
  }, 600_000);

  test("the group depends on the field alone", () => {
    const random = new Random(2);
    for (const [degree, p] of [
      [8, 2],
      [9, 3],
      [12, 2],
    ]) {
      const f = eisenstein(random, degree, p);
      const [own, other] = [formatPolynomial(f), disguised(f, [1, p, 0, 1, p])].map((text) =>
        localGaloisGroup(text, p),
      );
      expect([other.label, other.e]).toEqual([own.label, own.e]);
    }
  }, 60_000);

  test("the factors multiply back, to the digits that were asked for", () => {
    const f = readEquation(
      "(x^4 + 2*x^2 + 64*x + 1)*(x^3 - 17)*(x^2 + 8*x - 128 + 2^30)",
    ).polynomial;
    const factors = padicFactors(f, 2, { digits: 40 });
    const product = factors.map(({ factor }) => factor).reduce((a, b) => convolution(a, b));
    expect(product.map((c, i) => (c - f[i]) % 2n ** 40n)).toEqual(f.map(() => 0n));
    expect(factors.map(({ factor }) => factor.length - 1)).toEqual(
      factors.map(({ e, f }) => e * f),
    );
    expect(factors.length).toBeGreaterThan(4);
  });

  test.each([1, 6, -2, 2.5, "two", 2n ** 64n])("%s is refused as a prime", (p) => {
    expect(() => localGaloisGroup("x^2 - 2", p)).toThrow(InputError);
    expect(() => galoisExtension("x^2 - 2").prime(p)).toThrow(InputError);
  });
});

describe("Frobenius", () => {
  const primesTo = (count, from = 1) => {
    const primes = [nextPrime(from)];
    while (primes.length < count) primes.push(nextPrime(primes.at(-1)));
    return primes;
  };

  test.each([7, 16, 21])("raises the %i-th roots of unity to the power p", (n) => {
    const L = galoisExtension(`x^${n} - 1`);
    const roots = L.complexRoots();
    const angle = ({ re, im }) =>
      Math.round((n * Math.atan2(Number(im), Number(re))) / (2 * Math.PI));
    for (const p of [...primesTo(15), 2n ** 89n - 1n].map(BigInt).filter((q) => BigInt(n) % q)) {
      const g = L.frobenius(p);
      for (const [i, root] of roots.entries())
        expect((angle(roots[g[i]]) - Number(p % BigInt(n)) * angle(root)) % n === 0).toBe(true);
    }
    const conjugation = L.frobenius("inf");
    expect(roots.every((root, i) => (angle(roots[conjugation[i]]) + angle(root)) % n === 0)).toBe(
      true,
    );
  });

  test("is right where the prime divides the discriminant of every generator", () => {
    // 2 and 3 are unramified in the field of the 7th roots of unity, and the roots here are 6 ζ + 1.
    const L = galoisExtension(disguised([1n, 1n, 1n, 1n, 1n, 1n, 1n], [1, 6]));
    for (const [p, other] of [
      [2, 23],
      [3, 17],
    ])
      expect(L.frobenius(p)).toEqual(L.frobenius(other));
    expect(L.frobenius(2)).toEqual(power(L.frobenius(3), 2));
  });

  test.each([
    "x^5 + 20*x + 16",
    "x^7 - 7*x + 3",
    "x^7 - 2",
    "x^8 - 3",
    "(x^3 - 3*x + 1)*(x^5 - 5*x + 12)",
  ])(
    "three methods give one class for %s",
    (f) => {
      const context = contextOf(f, {});
      const { equation, group, roots } = context.numbered();
      const bySecondDescent = frobeniusByDescent(equation, group, roots);
      const L = galoisExtension(f);
      const classes = [];
      for (const p of primesTo(14, 20)) {
        const { frobenius, primes } = L.prime(p);
        const { place, ordering } = roots();
        const local = descendAtPrime(group, place, ordering, BigInt(p), primes);
        for (const other of [bySecondDescent(p), local.frobenius()])
          expect(conjugatingElement(group, frobenius, other), `${p}`).not.toBeNull();
        if (!classes.some((g) => conjugatingElement(group, g, frobenius))) classes.push(frobenius);
      }
      // Some two classes had one cycle type.
      expect(new Set(classes.map((g) => `${cycleType(g)}`)).size).toBeLessThan(classes.length);
    },
    60_000,
  );

  test("splits the primes of a fixed field as its cycles on the cosets say, in a large group", () => {
    const L = galoisExtension("x^14 - x^2 - 3*x^4 + 5");
    for (const p of primesTo(6, 30)) {
      const g = L.frobenius(p);
      expect(L.group.contains(g)).toBe(true);
      expect(cycleType(g).toSorted()).toEqual(
        primesAbove(`${L.polynomial}`, p)
          .map(({ f }) => f)
          .sort(),
      );
    }
  });

  test("is refused at a ramified prime, and over other fields", () => {
    expect(() => galoisExtension("x^3 - 2").frobenius(3)).toThrow(/ramified/);
    expect(() => galoisExtension("x^3 - t").prime(5)).toThrow(/over Q only/);
  });
});

describe("decomposition and inertia groups", () => {
  test.each([
    ["x^4 - 2", [2, 3]],
    ["x^5 + 20*x + 16", [2, 5]],
    ["x^6 + 3*x^2 + 3", [2, 3]],
    ["x^7 - 7*x + 3", [3, 7]],
    ["x^5 - x - 1", [19, 151]],
    ["(x^3 - 2)*(x^2 + 1)", [2, 3]],
    ["x^7 - 2", [2, 7]],
  ])(
    "of %s split the primes of every fixed field",
    (f, primes) => {
      const L = galoisExtension(f);
      const random = new Random(3);
      for (const p of primes) {
        const { decomposition, inertia, frobenius } = L.prime(p);
        const generated = new PermGroup(L.degree, [...inertia.generators, frobenius]);
        expect(generated.equals(decomposition) && decomposition.isSubgroupOf(L.group)).toBe(true);
        for (let round = 0; round < 3; round++) {
          const g = L.group.random(random);
          const H = new PermGroup(L.degree, permOrder(g) > 2n ? [g] : [g, L.group.random(random)]);
          const action = actionOnCosets(L.group, H);
          const [outer, inner] = [decomposition, inertia].map((group) =>
            action.mapGroup(group).orbits(),
          );
          const expected = outer.map((orbit) => {
            const e = inner.find((part) => orbit.includes(part[0])).length;
            return `${e},${orbit.length / e}`;
          });
          const found = primesAbove(`${L.fixedField(H).polynomial}`, p).map(
            ({ e, f }) => `${e},${f}`,
          );
          expect(found.sort(), `${p}`).toEqual(expected.sort());
        }
      }
    },
    60_000,
  );

  test("in a symmetric group of any order, a simple ramified prime has a transposition", () => {
    const { inertia } = galoisExtension("x^30 - x^3 - x^2 + 7").prime(7);
    expect(inertia.generators.map((g) => cycleType(g).filter((length) => length > 1))).toEqual([
      [2],
    ]);
  });

  test("a group that lies too deep is refused at once", () => {
    expect(() => galoisExtension("x^24 - x^2 + 7").prime(7)).toThrow(LimitError);
  });
});
