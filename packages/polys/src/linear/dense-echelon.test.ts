import { expect, test } from "vitest";
import { Random } from "../control/random.js";
import { DenseEchelon } from "./dense-echelon.js";
import { EchelonBasis } from "./echelon-basis.js";

// The budgets of the last three primes are 32, 5 and 2 products.
test.each([2, 11, 4194301, 16777213, 40000003, 67108859])(
  "ranks and tags modulo %i are those of plain elimination",
  (p) => {
    const rng = new Random(p);
    const width = 70;
    const dense = new DenseEchelon(width, p);
    const plain = new EchelonBasis(width, p);
    const tags = [];
    const entry = () => [0, p - 1, rng.below(p)][rng.below(3)];
    for (let round = 0; round < 120; round++) {
      const from = rng.below(2) * rng.below(width + 1);
      const vector = Array.from({ length: width }, (_, j) => (j < from ? 0 : entry()));
      const tag = entry();
      const weights = plain.combination(vector);
      expect(dense.add(Float64Array.from(vector), tag)).toBe(plain.add(vector));
      if (weights === null) tags.push(tag);
      else {
        const rest = weights.reduce((sum, w, i) => sum - BigInt(w) * BigInt(tags[i]), BigInt(tag));
        expect(dense.tag).toBe(Number(((rest % BigInt(p)) + BigInt(p)) % BigInt(p)));
      }
    }
    expect(tags.length).toBeGreaterThan(60);
  },
);
