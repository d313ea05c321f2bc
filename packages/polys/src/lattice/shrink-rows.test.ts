import { expect, test } from "vitest";
import { Random } from "../control/random.js";
import { zHeightBits } from "../integer-polynomials/multiply.js";
import { reduceExactly } from "./lll.js";
import { shrinkRows } from "./shrink-rows.js";

test("a basis that was mixed up is made short again, by a unimodular matrix", () => {
  const random = new Random(1);
  for (let n = 1; n <= 8; n++) {
    const line = (entry) => Array.from({ length: n }, entry);
    const mixed = line(() => line(() => random.bigintBelow(2n ** 90n) - 2n ** 89n));
    for (let step = 0; n > 1 && step < 20 * n; step++) {
      const [i, j] = [step % n, (step + 1 + random.below(n - 1)) % n];
      const c = BigInt(random.below(9) - 4);
      mixed[i] = mixed[i].map((a, k) => a + c * mixed[j][k]);
    }
    const { rows, transform } = shrinkRows(mixed);
    const times = (t) => line((_, k) => t.reduce((sum, c, i) => sum + c * mixed[i][k], 0n));
    expect(transform.map(times)).toEqual(rows);
    expect(reduceExactly(transform).determinants[n]).toBe(1n);
    expect(zHeightBits(rows.flat())).toBeLessThan(93);
  }
});
