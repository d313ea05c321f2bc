import { LimitError, Random } from "@galoisjs/polys";
import { powerModP } from "@galoisjs/polys/integers";
import { EchelonBasis } from "@galoisjs/polys/linear";
import { expect, test } from "vitest";
import { Values } from "./values.js";
import { withWorkspace } from "./workspace.js";

// A double holds 32, 5 and 2 products of residues of the last three.
test.each([2, 11, 4194301, 16777213, 40000003, 67108859])(
  "ranks and tags modulo %i are those of plain elimination",
  (p) =>
    withWorkspace(p, (workspace) => {
      const rng = new Random(p);
      const width = 70 + (p % 3);
      const span = workspace.span(width);
      const plain = new EchelonBasis(width, p);
      const tags = [];
      const entry = () => [0, p - 1, rng.below(p)][rng.below(3)];
      for (let round = 0; round < 120; round++) {
        const from = rng.below(2) * rng.below(width + 1);
        const vector = Array.from({ length: width }, (_, j) => (j < from ? 0 : entry()));
        const tag = entry();
        const weights = plain.combination(vector);
        expect(span.add(workspace.write(vector), tag)).toBe(plain.add(vector));
        if (weights === null) tags.push(BigInt(tag));
        else {
          const rest = weights.reduce((sum, w, i) => sum + BigInt(p - w) * tags[i], BigInt(tag));
          expect(span.tag()).toBe(Number(rest % BigInt(p)));
        }
      }
      expect(tags.length).toBeGreaterThan(60);
    }),
);

/** The largest prime below 2^26 that is 1 modulo m, and a root of unity of order m. */
function rootOfOrder(m) {
  const isPrime = (n) => Array.from({ length: 8191 }).every((_, d) => n % (d + 2) !== 0);
  let p = 2 ** 26 - 1 - ((2 ** 26 - 2) % m);
  while (!isPrime(p)) p -= m;
  for (let base = 2; ; base++) {
    const root = powerModP(base, (p - 1) / m, p);
    if (new Set(Array.from({ length: m }, (_, e) => powerModP(root, e, p))).size === m)
      return { p, root };
  }
}

test.each([1, 2, 9, 12, 30, 61, 64])("values modulo Φ%i are those at a root of that order", (m) => {
  const rng = new Random(m);
  const { p, root } = rootOfOrder(m);
  const modP = (x) => x % BigInt(p);
  const powers = Array.from({ length: m }, (_, e) => BigInt(powerModP(root, e, p)));
  const vector = () => Array.from({ length: 64 }, () => rng.below(m + 1));
  const points = [vector(), vector()];
  // The last variable is 0 at the points.
  const [f, g] = [1500, 9].map((length) =>
    Array.from({ length }, () => [...vector(), Number(rng.below(9) === 0)]),
  );
  const plain = (sum, point) =>
    sum
      .filter((a) => a[64] === 0)
      .reduce((total, a) => total + powers[point.reduce((e, x, i) => e + x * a[i], 0) % m], 0n);
  withWorkspace(p, (workspace) => {
    const values = new Values(workspace, points, m);
    const size = values.width / points.length;
    const factor = values.factor(values.ofSum(f));
    // Its powers soon have coefficients of full size.
    let product = values.ofSum(g);
    for (let k = 0; k < 6; k++) product = values.multiply(factor, product);
    for (const [k, point] of points.entries()) {
      const found = powers
        .slice(0, size)
        .reduce((sum, power, j) => sum + power * BigInt(workspace.read(product, k * size + j)), 0n);
      expect(modP(found)).toBe(modP(plain(f, point) ** 6n * plain(g, point)));
    }
  });
});

test("the kernel refuses what is past its range", () => {
  expect(() => withWorkspace(2 ** 26 + 15, () => 0)).toThrow(LimitError);
  expect(() => withWorkspace(7, (workspace) => new Values(workspace, [[0]], 65))).toThrow(
    LimitError,
  );
  expect(() => withWorkspace(7, (workspace) => workspace.span(30_000))).toThrow(LimitError);
});
