import { Random } from "@galoisjs/polys";
import { expect, test } from "vitest";
import { PermGroup } from "../groups/group.js";
import {
  alternatingGroup,
  cyclicGroup,
  dihedralGroup,
  directProduct,
  symmetricGroup,
  wreathProduct,
} from "../groups/standard.js";
import { directSum, identity } from "../permutations/perm.js";
import { transitiveGroupCount } from "./counts.js";
import { describeGroup } from "./describe.js";
import { transitiveGroup } from "./groups.js";
import { identify } from "./identify.js";
import { tableOf } from "./load.js";
import { nameOf } from "./names/name.js";
import { parseGroup } from "./text/parse.js";

/** The maps x -> a x + b modulo n, for the given multipliers. */
const affine = (n, ...multipliers) =>
  new PermGroup(n, [
    identity(n).map((x) => (x + 1) % n),
    ...multipliers.map((a) => identity(n).map((x) => (a * x) % n)),
  ]);

/** PSL(2,p) on the projective line, with point p at infinity, and one more multiplier. */
function projective(p, multiplier) {
  const line = identity(p + 1);
  const negatedInverse = (x) =>
    x === 0 ? p : x === p ? 0 : line.find((y) => (x * y + 1) % p === 0);
  return new PermGroup(p + 1, [
    line.map((x) => (x === p ? p : (x + 1) % p)),
    line.map((x) => (x === p ? p : (multiplier * x) % p)),
    line.map(negatedInverse),
  ]);
}

const diagonal = (G) =>
  new PermGroup(
    2 * G.degree,
    G.generators.map((g) => directSum(g, g)),
  );

test.each([
  ["4T2", "C2^2"],
  ["5T3", "F20"],
  ["7T5", "PSL(3,2)"],
  ["8T5", "Q8"],
  ["8T8", "SD16"],
  ["8T23", "GL(2,3)"],
  ["8T25", "C2^3 : C7"],
  ["8T44", "C2 wr S4"],
  ["8T48", "AGL(3,2)"],
  ["10T30", "PGL(2,9)"],
  ["10T31", "M10"],
  ["10T32", "S6"],
  ["12T227", "C2 wr 6T7"],
  ["14T16", "PGL(2,7)"],
  ["15T72", "A8"],
  ["21T67", "PSL(3,4)"],
  ["23T5", "M23"],
  ["24T1353", "GL(2,5)"],
  ["24T24680", "M24"],
])("%s is named %s, by the table and by the rules", (label, name) => {
  expect(describeGroup(parseGroup(label))).toBe(name);
  const G = parseGroup(label);
  expect(nameOf(G, (H) => (H.degree < G.degree ? identify(H) : null))).toBe(name);
});

test.each([
  ["C1", () => new PermGroup(3, [])],
  ["C6", () => directProduct(cyclicGroup(2), cyclicGroup(3))],
  ["C2 x C12", () => directProduct(cyclicGroup(4), cyclicGroup(6))],
  ["C2 x S3", () => directProduct(symmetricGroup(3), cyclicGroup(1), cyclicGroup(2))],
  ["S3^2 x S40", () => directProduct(symmetricGroup(3), symmetricGroup(40), symmetricGroup(3))],
  ["S5", () => diagonal(symmetricGroup(5))],
  ["S200", () => symmetricGroup(200)],
  ["A101", () => alternatingGroup(101)],
  ["D60", () => dihedralGroup(60)],
  ["C47 : C46", () => affine(47, 5)],
  ["C32 : (C2 x C8)", () => affine(32, 3, 31)],
  ["C2 wr S20", () => wreathProduct(cyclicGroup(2), symmetricGroup(20))],
  ["GL(2,7)", () => parseGroup("GL(2,7)")],
  ["GL(2,5)", () => diagonal(parseGroup("GL(2,5)"))],
  ["PSL(2,101)", () => projective(101, 4)],
  ["PGL(2,37)", () => projective(37, 2)],
  ["PSL(2,31)", () => projective(31, 9)],
])("describes %s outside the catalogue", (name, make) => {
  expect(describeGroup(make())).toBe(name);
});

const factorial = (n) => identity(n).reduce((product, i) => product * BigInt(i + 1), 1n);

/** The order that a name implies, if it is made of the commonest parts. */
function impliedOrder(name) {
  if (/wr|[PLM]/.test(name)) return undefined;
  const orders = {
    C: BigInt,
    Q: BigInt,
    SD: BigInt,
    F: BigInt,
    "[": BigInt,
    D: (n) => 2n * BigInt(n),
    S: factorial,
    A: (n) => factorial(n) / 2n,
  };
  const stack = [1n];
  let last = 1n;
  for (const [token, family, digits] of name.matchAll(/(SD|[CQFDSA[^])(\d+)|[()]/g)) {
    if (token === "(") stack.push(1n);
    else {
      last =
        token === ")"
          ? stack.pop()
          : family === "^"
            ? last ** BigInt(digits - 1)
            : orders[family](Number(digits));
      stack[stack.length - 1] *= last;
    }
  }
  return stack[0];
}

test("the names in all the tables imply the right orders", () => {
  const wrong = [];
  let checked = 0;
  for (let degree = 1; degree <= 31; degree++) {
    const table = tableOf(degree);
    for (let number = 1; number <= table.count; number++) {
      const order = impliedOrder(table.name(number));
      if (order === undefined) continue;
      checked++;
      if (order !== table.order(number)) wrong.push(`${degree}T${number}`);
    }
  }
  expect(wrong).toEqual([]);
  expect(checked).toBeGreaterThan(20_000);
});

test("the names of random subdirect products imply the right orders", () => {
  const rng = new Random(5);
  const pick = () => {
    const degree = 2 + rng.below(7);
    return transitiveGroup(degree, 1 + rng.below(transitiveGroupCount(degree)));
  };
  let checked = 0;
  for (let i = 0; i < 150; i++) {
    const product = directProduct(pick(), pick(), pick());
    const G = new PermGroup(product.degree, [product.random(rng), product.random(rng)]);
    const order = impliedOrder(describeGroup(G));
    if (order === undefined) continue;
    checked++;
    expect(order).toBe(G.order());
  }
  expect(checked).toBeGreaterThan(50);
});
