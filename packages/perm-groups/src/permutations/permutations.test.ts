import { LimitError, ParseError, Random } from "@galoisjs/polys";
import { describe, expect, it } from "vitest";
import { randomPerm } from "../groups/samples.test-support.js";
import {
  commutator,
  conjugate,
  cycleType,
  identity,
  inverse,
  isIdentity,
  multiply,
  permKey,
  permOrder,
  power,
  sign,
} from "./perm.js";
import { formatPerm, parsePerms } from "./text.js";

describe("permutations", () => {
  it("act on the right", () => {
    const [a, b] = parsePerms("(1,2), (2,3)");
    expect(formatPerm(multiply(a, b))).toBe("(1,3,2)");
    expect(formatPerm(conjugate(a, b))).toBe("(1,3)");
  });

  it("obey the laws of a group", () => {
    const rng = new Random(1);
    for (let round = 0; round < 100; round++) {
      const n = rng.below(14);
      const [a, b] = [randomPerm(n, rng), randomPerm(n, rng)];
      expect(conjugate(a, b)).toEqual(multiply(multiply(inverse(b), a), b));
      expect(commutator(a, b)).toEqual(multiply(inverse(a), conjugate(a, b)));
      expect(sign(multiply(a, b))).toBe(sign(a) * sign(b));
      expect(sign(a)).toBe((n - cycleType(a).length) % 2 ? -1 : 1);
      let order = 1;
      for (let g = a; !isIdentity(g); g = multiply(g, a), order++)
        expect(power(a, order)).toEqual(g);
      expect(permOrder(a)).toBe(BigInt(order));
      expect(power(a, permOrder(a) * 10n ** 30n - 1n)).toEqual(inverse(a));
      expect(power(a, -1)).toEqual(inverse(a));
      expect(parsePerms(`[${formatPerm(a)}, ${formatPerm(b)}]`, n)).toEqual([a, b]);
    }
  });

  it("have distinct keys at any degree", () => {
    expect(permKey([65536, 1])).not.toBe(permKey([0, 1]));
    expect(permKey(identity(5000))).not.toBe(permKey(identity(5000).reverse()));
  });
});

describe("parsePerms", () => {
  it("reads spaces, the identity and an empty list", () => {
    expect(parsePerms("(1 2) (3 4); ()")).toEqual([
      [1, 0, 3, 2],
      [0, 1, 2, 3],
    ]);
    expect(parsePerms("[]", 3)).toEqual([]);
  });

  it.each([
    ["(1,2", 'expected "," or ")" but found the end at position 5'],
    ["(0,1)", "points are numbered from 1, but found 0 at position 2"],
    ["(1,2)(2,3)", "cycles must be disjoint, but point 2 is repeated at position 7"],
    ["(1,9)", "point 9 is past degree 5 at position 4"],
    ["(1,-2)", 'expected a point but found "-" at position 4'],
    ["(1,2),", 'expected "(" but found the end at position 7'],
  ])("refuses %s", (text, message) => {
    expect(() => parsePerms(text, 5)).toThrow(ParseError);
    expect(() => parsePerms(text, 5)).toThrow(message);
  });

  it("refuses a huge point before it allocates", () => {
    expect(() => parsePerms("(1,99999999999999999999)")).toThrow(LimitError);
  });
});
