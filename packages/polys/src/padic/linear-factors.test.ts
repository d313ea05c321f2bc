import { expect, test } from "vitest";
import { Random } from "../control/random.js";
import { smallIrreducible } from "../modular/polynomials-mod-p.js";
import { withLinearFactors } from "./linear-factors.js";
import { UnramifiedRing } from "./unramified-ring.js";

test("the kernel's products by linear factors are the plain ones, and its quotients undo them", () => {
  const random = new Random(3);
  for (let round = 0; round < 60; round++) {
    const p = [2, 13, 1009, 67108859][round % 4];
    const ring = new UnramifiedRing(
      p,
      smallIrreducible(p, 1 + random.below(5)),
      1 + random.below(40),
    );
    const list = (length) =>
      Array.from({ length }, () => ring.zero.map(() => random.bigintBelow(ring.modulus)));
    const [f, roots] = [list(1 + random.below(6)), list(random.below(9))];
    const plain = roots.reduce((g, root) => ring.mulPolynomials(g, [ring.neg(root), ring.one]), f);
    expect(withLinearFactors(ring, f, roots, "multiply")).toEqual(plain);
    expect(withLinearFactors(ring, plain, roots, "divide")).toEqual(f);
  }
});
