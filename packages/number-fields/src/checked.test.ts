import { InputError, LimitError, numberField, Random } from "@galoisjs/polys";
import { expect, test } from "vitest";
import { fieldDiscriminant, integralBasis, smallPolynomial } from "./index.js";

test.each([
  ["3*x - 7", 1n],
  ["x^2/2 - 45/8", 5n],
  ["x^3 - x^2 - 2*x - 8", -503n],
  ["4*x^3 - 1", -108n],
  ["x^4 - 10*x^2 + 1", 2304n],
  ["x^6 + 108", -34992n],
  ["x^8 + 1", 2n ** 24n],
  ["x^2 + 16411*16417^2", -16411n],
  ["x^2 + 1000000007*1000000009^2", -1000000007n],
  ["x^3 - 1000000009", -3n * 1000000009n ** 2n],
])("the field of %s has discriminant %s", (f, expected) => {
  expect(fieldDiscriminant(f)).toBe(expected);
});

test("another generator gives the same field, with a basis of integers", () => {
  const random = new Random(5);
  for (let degree = 2; degree <= 5; degree++) {
    const K = numberField([-2n, ...new Array(degree - 1).fill(0n), 3n]);
    for (let round = 0; round < 5; round++) {
      const element = K.element([BigInt(random.below(5)), BigInt(1 + random.below(4)), 1n], 2n);
      const f = K.characteristicPolynomial(element).map((c, i) => `(${c.num}/${c.den})*x^${i}`);
      expect(fieldDiscriminant(f.join("+"))).toBe(fieldDiscriminant(K));
      expect(fieldDiscriminant(smallPolynomial(f.join("+")))).toBe(fieldDiscriminant(K));
    }
    const basis = integralBasis(K);
    expect(basis.map(({ num }) => num.length - 1)).toEqual([...basis.keys()]);
    for (const b of basis) for (const c of K.characteristicPolynomial(b)) expect(c.den).toBe(1n);
  }
});

test.each([
  ["x^2 - (2^61 - 1)^2*(2^89 - 1)", /could not be factored/],
  ["x^2 - (2^127 - 1)", /too long to prove prime/],
  ["x^3 - 2*1000000007^3", /Round 2/],
])("the order of %s is refused, not guessed", (f, cause) => {
  expect(() => fieldDiscriminant(f)).toThrow(
    expect.objectContaining({ name: LimitError.name, message: expect.stringMatching(cause) }),
  );
});

test.each([fieldDiscriminant, integralBasis, smallPolynomial])(
  "%o refuses what is no field",
  (f) => {
    const junk = [undefined, null, 7, {}, { kind: "number-field" }, [], [1n], [Symbol()], [0.5, 1]];
    for (const field of [...junk, "", "0", "x^2 - 1", "(x^2 + 1)^2", "x*y"]) {
      expect(() => f(field)).toThrow(InputError);
    }
  },
);
