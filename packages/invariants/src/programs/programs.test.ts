import { InputError, integers, parseInRing, Random } from "@galoisjs/polys";
import { expect, test } from "vitest";
import { buildProgram } from "./builder.js";
import { cyclicComponent } from "./cyclic-product.js";
import { evaluateProgram } from "./evaluate.js";
import { formatProgram } from "./format.js";
import { hornerSum } from "./horner.js";
import { programBound, programDegree, programMultiplications } from "./measures.js";
import { optimiseProgram } from "./optimise.js";

const N = 5;

function randomProgram(rng, length) {
  const program = Array.from({ length: N }, (_, i) => ["x", i + 1]);
  program.push(["int", `${rng.below(21) - 10}`]);
  while (program.length < length) {
    const earlier = () => Math.max(rng.below(program.length), rng.below(program.length));
    program.push([["+", "+", "-", "*", "*"][rng.below(5)], earlier(), earlier()]);
  }
  return program;
}

const randomPoint = (rng, n = N) => Array.from({ length: n }, () => BigInt(rng.below(2001) - 1000));
const valueAt = (program, point) => evaluateProgram(program, integers, point);

test("the builder merges equal steps and drops unused ones", () => {
  const program = buildProgram((builder) => {
    const [x, y, z] = builder.variables([0, 1, 2]);
    builder.mul(x, z);
    return builder.add(builder.mul(x, y), builder.power(builder.mul(y, x), 2));
  });
  expect(program).toEqual([
    ["x", 1],
    ["x", 2],
    ["*", 0, 1],
    ["*", 2, 2],
    ["+", 2, 3],
  ]);
  expect([programDegree(program), programMultiplications(program)]).toEqual([4, 2]);
});

test("the bound holds everywhere, and is reached when no sign is negative", () => {
  const rng = new Random(1);
  for (let round = 0; round < 200; round++) {
    const program = randomProgram(rng, 25);
    const size = (value) => Math.log2(Math.abs(Number(value)));
    const bound = programBound(program, Math.log2(1000));
    expect(size(valueAt(program, randomPoint(rng)))).toBeLessThanOrEqual(bound);
    const positive = program.map(([a, b, c]) =>
      a === "int" ? [a, b.replace("-", "")] : a === "x" ? [a, b] : [a === "*" ? a : "+", b, c],
    );
    expect(size(valueAt(positive, new Array(N).fill(1000n)))).toBeCloseTo(bound, 6);
  }
  expect(programBound([["int", `${3n ** 5000n}`]], 0)).toBeGreaterThan(5000 * Math.log2(3));
});

test("optimising keeps the polynomial and never costs more", () => {
  const rng = new Random(2);
  for (let round = 0; round < 200; round++) {
    const program = randomProgram(rng, 30);
    const better = optimiseProgram(program);
    const point = randomPoint(rng);
    expect(valueAt(better, point)).toBe(valueAt(program, point));
    expect(programMultiplications(better)).toBeLessThanOrEqual(programMultiplications(program));
  }
});

test("a quartic of a thousand terms in 14 variables takes under 14^2 multiplications", () => {
  const n = 14;
  const sets = Array.from({ length: 2 ** n }, (_, mask) =>
    Array.from({ length: n }, (_, i) => i).filter((i) => (mask >> i) & 1),
  ).filter((set) => set.length === 4);
  const plain = buildProgram((b) => b.sum(sets.map((set) => b.product(b.variables(set)))));
  const point = randomPoint(new Random(3), n);
  const nested = buildProgram((b) =>
    hornerSum(
      b,
      sets.map((set) => ({ factors: b.variables(set) })),
      2,
    ),
  );
  expect(programMultiplications(plain)).toBeGreaterThan(1001);
  for (const program of [nested, optimiseProgram(plain)]) {
    expect(valueAt(program, point)).toBe(valueAt(plain, point));
    expect(programMultiplications(program)).toBeLessThan(n * n);
  }
});

test("components of products in Z[t]/(t^m - 1) and Z[zeta] agree with a plain convolution", () => {
  const rng = new Random(4);
  for (const [m, p] of [
    [2, 2],
    [3, 3],
    [4, 2],
    [5, 5],
    [7, 7],
    [8, 2],
    [9, 3],
  ]) {
    const point = randomPoint(rng, 3 * m);
    const places = [0, 1, 2].map((j) => Array.from({ length: m }, (_, i) => j * m + i));
    const plain = new Array(m).fill(0n);
    for (const a of places[0])
      for (const b of places[1])
        for (const c of places[2]) plain[(a + b + c) % m] += point[a] * point[b] * point[c];
    for (let shift = 0; shift < m; shift++) {
      const component = (primitive) =>
        valueAt(
          buildProgram((b) =>
            cyclicComponent(
              b,
              places.map((row) => b.variables(row)),
              shift,
              { m, p, primitive },
            ),
          ),
          point,
        );
      const coset = plain.filter((_, i) => (i - shift) % (m / p) === 0);
      expect(component(false)).toBe(plain[shift]);
      expect(component(true)).toBe(BigInt(p) * plain[shift] - coset.reduce((a, b) => a + b));
    }
  }
});

test("a formula reads back as the same polynomial", () => {
  const rng = new Random(5);
  for (let round = 0; round < 200; round++) {
    const program = randomProgram(rng, 28);
    const point = randomPoint(rng);
    const symbols = new Map(point.map((value, i) => [`x${i + 1}`, value]));
    let value = 0n;
    for (const line of formatProgram(program).split("\n")) {
      const [formula, name] = line.replace(";", "").split(" = ").reverse();
      value = parseInRing(formula, { ring: integers, symbols, invert: () => null });
      if (name) symbols.set(name, value);
    }
    expect(value).toBe(valueAt(program, point));
  }
  const square = buildProgram((b) => b.sub(b.variable(9), b.power(b.sum(b.variables([1, 0])), 2)));
  expect(formatProgram(square)).toBe("x10 - (x1 + x2)^2");
});

test("a malformed program is refused", () => {
  const programs = [
    [],
    [["x", 0]],
    [["x", 3]],
    [["int", "1.5"]],
    [["+", 0, 0]],
    [
      ["x", 1],
      ["/", 0, 0],
    ],
    [null],
  ];
  for (const program of programs) expect(() => valueAt(program, [1n, 2n])).toThrow(InputError);
});
