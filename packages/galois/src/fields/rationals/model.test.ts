import { integers, Random } from "@galoisjs/polys";
import { zPrimitivePart } from "@galoisjs/polys/internal";
import { polyCompose } from "@galoisjs/polys/univariate";
import { expect, test } from "vitest";
import { chooseModel, modelPolynomial } from "./model.js";

test("the model is integral, and undoes a substitution of a x + b", () => {
  const random = new Random(6);
  for (let round = 0; round < 200; round++) {
    const small = () => BigInt(random.below(3) * (random.below(19) - 9));
    const f = [...Array.from({ length: 2 + random.below(8) }, small), 1n];
    const [a, b] = [0, 1].map(() => 1n + random.bigintBelow(10n ** 40n));
    const g = zPrimitivePart(polyCompose(integers, f, [b, a]));
    const model = chooseModel(g);
    expect(modelPolynomial(g, model)).not.toBeNull();
    expect(model.scale <= 1000n * a).toBe(true);
    const reversed = zPrimitivePart(g.toReversed());
    expect(modelPolynomial(reversed, chooseModel(reversed))).not.toBeNull();
  }
});
