import fc from "fast-check";
import { expect, test } from "vitest";
import { toJson } from "./json.js";
import "./render.js";

test("a bigint at any depth prints as a replacer would print it, and the value is not changed", () => {
  const replacer = (_, value) => (typeof value === "bigint" ? `${value}` : value);
  const values = fc.anything({ withBigInt: true, withDate: true, withTypedArray: true });
  const agrees = fc.property(values, (value) => {
    const before = fc.stringify(value);
    expect(toJson(value)).toBe(JSON.stringify(value, replacer));
    expect(fc.stringify(value)).toBe(before);
  });
  fc.assert(agrees, { seed: 1, numRuns: 500 });
  expect(toJson([{ toJSON: () => ({ order: 2n ** 64n }) }])).toBe(
    '[{"order":"18446744073709551616"}]',
  );
});

test("the command line leaves BigInt as it is", () => {
  expect(() => JSON.stringify(1n)).toThrow(TypeError);
});
