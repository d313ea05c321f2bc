import { Random } from "@galoisjs/polys";
import { liftRoots, unramifiedRing } from "@galoisjs/polys/internal";
import { expect, test } from "vitest";
import { RecognitionLattice } from "./recognition.js";

// 2 is a simple root of x^d + x + c modulo 101.
test.each([1, 2, 3, 8, 13])(
  "a small polynomial of degree below %i comes back from its value",
  (d) => {
    const random = new Random(d);
    const digits = 8 * d;
    const modulus = 101n ** BigInt(digits);
    const m = Array.from({ length: d + 1 }, (_, i) => BigInt(i === d) + BigInt(i === 1));
    m[0] = 101n - ((2n ** BigInt(d) + 2n) % 101n);
    const [[root]] = liftRoots(unramifiedRing(101, 1, digits), m, [[2n]], 1);
    const lattice = new RecognitionLattice(root, 101, digits, d);
    const at = (h) =>
      h.reduceRight((sum, c) => (((sum * root + c) % modulus) + modulus) % modulus, 0n);
    for (let round = 0; round < 10; round++) {
      const h = Array.from({ length: d }, () => BigInt(random.below(2001) - 1000));
      expect(lattice.solve(at(h), 1000n)).toEqual(h);
      expect(lattice.solve(at(h.with(0, 10n ** 8n)), 1000n)).toBeNull();
    }
  },
);
