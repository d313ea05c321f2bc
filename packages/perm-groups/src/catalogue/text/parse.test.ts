import { InputError, LimitError, ParseError } from "@galoisjs/polys";
import { expect, test } from "vitest";
import { parseGroup } from "./parse.js";

test.each([
  ["8T18", 8, 32n],
  [" 8t18 ", 8, 32n],
  ["S6", 6, 720n],
  ["S_{6}", 6, 720n],
  ["S1", 1, 1n],
  ["A5", 5, 60n],
  ["C7", 7, 7n],
  ["D5", 5, 10n],
  ["V4", 4, 4n],
  ["Q8", 8, 8n],
  ["F20", 5, 20n],
  ["M11", 11, 7920n],
  ["M24", 24, 244823040n],
  ["PSL(3,2)", 7, 168n],
  ["PGL(2, 25)", 26, 15600n],
  ["PΓL(2,25)", 26, 31200n],
  ["AGL(3,2)", 8, 1344n],
  ["SD16", 8, 16n],
  ["Q32", 32, 32n],
  ["GL(2,3)", 8, 48n],
  ["16.8", 16, 16n],
  ["SmallGroup(16, 8) x C2", 18, 32n],
  ["C7:C3", 7, 21n],
  ["C2 x (C7 : C3)", 9, 42n],
  ["C2 x (C2^3 : PSL(3,2))", 14, 2688n],
  ["C47 : C46", 47, 2162n],
  ["C2 wr (C2 x C4)", 16, 2048n],
  ["C2 wr S4", 8, 384n],
  ["C2xS3", 5, 12n],
  ["C2 x S3 wr C2", 8, 144n],
  ["(C2 x S3) wr C2", 10, 288n],
  ["C3^4", 12, 81n],
  ["(1,2,3),(1,2)", 3, 6n],
  ["[(1,2)(3,4), (1 3)(2 4)]", 4, 4n],
  ["()", 1, 1n],
])("reads %s", (text, degree, order) => {
  const G = parseGroup(text);
  expect([G.degree, G.order()]).toEqual([degree, order]);
});

test("a larger degree adds fixed points", () => {
  for (const text of ["S3", "(1,2,3),(1,2)"]) {
    expect(parseGroup(text, { degree: 5 }).orbits()).toEqual([[0, 1, 2], [3], [4]]);
  }
  expect(() => parseGroup("S6", { degree: 5 })).toThrow("acts on 6 points");
  expect(() => parseGroup("(1,6)", { degree: 5 })).toThrow("point 6 is past degree 5");
  expect(() => parseGroup("S3", { degree: 2.5 })).toThrow("positive integer");
});

test.each([
  ["", ParseError, "expected a group"],
  ["x^2-2", ParseError, "expected a group"],
  ["8T99", InputError, "8T1 to 8T50"],
  ["8T0", InputError, "no group 8T0"],
  ["32T1", LimitError, "ends at degree 31"],
  ["S0", InputError, "no group S0"],
  ["D2", InputError, "3 points or more"],
  ["M13", InputError, "no group named M13"],
  ["S5 S6", ParseError, "position 4"],
  ["C7 : C5", InputError, "does not determine a group"],
  ["(C2 x C4) : C2", InputError, "8T10 (16.3), 8T11 (16.13)"],
  ["C2 x [12]", InputError, "any group of that order"],
  ["C7 :", ParseError, "expected a group"],
  ["SD8", InputError, "16 or more"],
  ["Q24", InputError, "power of 2"],
  ["GL(2,6)", InputError, "6 is not a power of a prime"],
  ["GL(0,2)", InputError, "dimension"],
  ["GL(200,7)", LimitError, "past the limit"],
  ["Sz(32)", InputError, "no group named Sz(32)"],
  ["16.15", InputError, "16.1 to 16.14"],
  ["256.1", LimitError, "ends at order 255"],
  ["(1,2,1)", ParseError, "point 1 is repeated at position 6"],
  ["(0,1)", ParseError, "numbered from 1"],
  ["(1,2", ParseError, "found the end"],
  ["(1,2)\n(3,4)", ParseError, "ambiguous"],
  ["S99999999999999999999999", LimitError, "past the limit"],
  ["(1,999999999)", LimitError, "past the limit"],
  ["S200 wr S200", LimitError, "degree 40000"],
  ["C2^1000000000", LimitError, "factors"],
  ["(".repeat(100_000), LimitError, "brackets"],
  [`${"(1,2),".repeat(2000)}(1,10000)`, LimitError, "images"],
  [" ".repeat(2_000_000), LimitError, "characters"],
])("refuses bad input %#", (text, type, message) => {
  expect(() => parseGroup(text)).toThrow(type);
  expect(() => parseGroup(text)).toThrow(message);
});
