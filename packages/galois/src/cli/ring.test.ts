import { describe, expect, it } from "vitest";
import { galois } from "./harness.test-support.js";

const fromMatrices = (text, ...args) => galois(["ring", "--matrices", "-", ...args], text);

describe("galois ring", () => {
  it("prints only the parts asked for", () => {
    const [record] = galois([
      "ring",
      "C4",
      "--field",
      "GF(2)",
      "--compute",
      "depth",
      "--json",
    ]).records();
    expect(record).toMatchObject({ order: "4", modular: true, depth: 3, cohenMacaulay: false });
    expect(record).not.toHaveProperty("secondary");
  });

  it("keeps secondary invariants as products", () => {
    const args = ["--field", "Q[a]/(a^2+a+1)", "--compute", "secondary,relations", "--json"];
    const [record] = fromMatrices('[[["a", 0], [0, "a^2"]]]', ...args).records();
    expect(record).toMatchObject({
      primaryDegrees: [2, 3],
      secondaryProducts: ["1", "h1"],
      relations: [expect.stringContaining("f1^3")],
      completeIntersection: true,
    });
    const [scalars] = fromMatrices('[[["a", 0], [0, "-a"]]]', ...args).records();
    expect(scalars.secondary).toEqual(["1", "x1*x2^2", "(x1*x2^2)^2"]);
  });

  it("reads numbers as they are written", () => {
    const text = '[[[0, 9007199254740993], ["1/9007199254740993", 0]]]';
    const [record] = fromMatrices(text, "--express", "x1*x2", "--json").records();
    expect(record).toMatchObject({ order: "2", fundamentalDegrees: [1, 2] });
  });

  it.each([
    ["[[[1, 1], [0, 1]]]", /infinite group/],
    ["[[[1, 1], [1, 1]]]", /singular/],
    ["[[[1]], [[0, 1], [1, 0]]]", /mixed sizes/],
    ["[[[1, 1]", /not JSON/],
  ])("refuses %s", (text, message) => {
    const { status, stderr } = fromMatrices(text);
    expect(status).toBe(1);
    expect(stderr).toMatch(message);
  });
});
