import { expect, test } from "vitest";
import { readEquation } from "../fields/index.js";
import { ONE } from "../fields/size.js";
import { Setting } from "./setting.js";

test.each([
  ["Q", "x^3 - 2"],
  ["Q[a]/(a^2+1)", "x^3 - a - 2"],
  ["GF(2)(t)", "x^3 - t"],
  ["GF(2)(t)", "x^3 + x + 1"],
])("over %s, a generous size has all the digits that a writer of %s can have", (field, text) => {
  const equation = readEquation(text, field);
  const open = () => equation.reductions(0).next().value.open();
  for (const size of [ONE, { bits: 300, degree: 30 }]) {
    const setting = new Setting(equation.base, open(), [0, 1, 2]);
    // Each writer has just worked at a larger size, and may reuse those roots.
    const had = Array.from({ length: 16 }, (_, more) => {
      const writer = open();
      writer.approximate({ bits: size.bits + 8 * more, degree: size.degree + more });
      return writer.approximate(size).digits;
    });
    expect(Math.max(...had)).toBeGreaterThan(setting.approximate(size).digits);
    expect(Math.max(...had)).toBeLessThan(setting.approximate(setting.generous(size)).digits);
  }
});
