import { parseGroup } from "@galoisjs/perm-groups";
import { multivariateRing, parseField, Random } from "@galoisjs/polys";
import { toSparse } from "@galoisjs/polys/linear";
import { expect, test } from "vitest";
import { permutationAction } from "../permutation-action.js";
import { basisForm, termsOf } from "./form.js";

test.each([
  ["C4", "GF(2)"],
  ["(1,2)(3,4), (1,5)", "GF(3)"],
  ["D5", "Q"],
  ["S3 wr S2", "GF(4)"],
])("orbit sums of %s over %s multiply as polynomials do", (name, text) => {
  const rng = new Random(1);
  const { field } = parseField(text);
  const { basis, variables } = permutationAction(field, parseGroup(name));
  const ring = multivariateRing(field, variables);
  const expanded = (form) => ring.fromTerms(termsOf(basis, form));
  const form = (degree) => {
    const width = basis.width(degree);
    if (rng.below(2)) return basisForm(field, degree, rng.below(width));
    const entries = Array.from({ length: width }, () =>
      field.fromInteger(BigInt(rng.below(3) - 1)),
    );
    return { degree, row: toSparse(field, entries) };
  };
  for (let round = 0; round < 12; round++) {
    const [f, g] = [form(rng.below(4)), form(rng.below(4))];
    const row = basis.multiplier(field, f, g.degree)(g.row);
    expect(row.values.some(field.isZero)).toBe(false);
    expect(expanded({ degree: f.degree + g.degree, row })).toEqual(
      ring.mul(expanded(f), expanded(g)),
    );
  }
});
