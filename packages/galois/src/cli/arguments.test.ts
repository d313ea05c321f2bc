import { expect, test } from "vitest";
import { parseArguments } from "./arguments.js";

test("the command is group unless another is named, before or after the common options", async () => {
  expect(await parseArguments(["x^2-2"])).toMatchObject({ name: "group", input: "x^2-2" });
  expect(await parseArguments(["--json", "factor", "x"])).toMatchObject({
    name: "factor",
    input: "x",
  });
  expect(await parseArguments(["--file", "factor"])).toMatchObject({
    name: "group",
    settings: { file: "factor" },
  });
});

test.each(["-x^2+2", "-2*x+1", "-h^2+3", "- x^3 + 2", "-(x-1)"])(
  "%s is no option",
  async (input) => {
    expect(await parseArguments([input, "--seed", "-3"])).toMatchObject({
      input,
      options: { seed: -3 },
    });
  },
);

test.each([
  [["x^2", "+", "1"], 'as in "x^2 + 1"'],
  [["factr", "x^2-1"], 'unknown command "factr"'],
  [["factor"], "give the polynomial"],
  [["x", "--file", "f"], "not both"],
])("%j is wrong usage", async (argv, message) => {
  await expect(parseArguments(argv)).rejects.toThrow(message);
});
