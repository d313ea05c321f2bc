import { expect, test } from "vitest";
import { Random } from "../control/random.js";
import { finiteField } from "../finite-fields/finite-field.js";
import { multivariateRing } from "../multivariate/multivariate-ring.js";
import { rationals } from "../rationals/rationals.js";
import { fromTable, toTable } from "./conversion.js";
import { MonomialTable } from "./monomial-table.js";
import { productsOfPairs } from "./products.js";

test("products taken together are those taken one by one", () => {
  const rng = new Random(1);
  for (const field of [rationals, ...[2, 3, 9, 67108859].map((q) => finiteField(q))]) {
    const ring = multivariateRing(field, ["w", "x", "y", "z"]);
    const table = new MonomialTable({ weights: [1, 1, 1, 1] });
    const monomial = (degree) => Array.from({ length: degree }, () => "wxyz"[rng.below(4)]);
    const form = (degree) => {
      const term = () => [rng.below(99) - 49, ...monomial(degree)].join("*");
      const f = ring.parse(
        Array.from({ length: 1 + rng.below(40) }, () => `(${term()})`).join("+"),
      );
      return ring.isZero(f) ? form(degree) : f;
    };
    const pairs = Array.from({ length: 25 }, () => rng.below(8)).map((d) => [form(d), form(7 - d)]);
    const products = productsOfPairs(
      field,
      table,
      pairs.map((pair) => pair.map((f) => toTable(ring, table, [f]))),
    );
    const plain = pairs.map(([f, g]) => ring.mul(f, g));
    expect(products.map((f) => fromTable(ring, table, f)[0])).toEqual(plain);
    expect(products).toEqual(plain.map((f) => toTable(ring, table, [f])));
  }
});
