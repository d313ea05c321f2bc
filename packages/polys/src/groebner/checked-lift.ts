import { mapRow } from "../linear/sparse-rows.js";
import { liftRows } from "../multimodular/lifting.js";
import type { Field } from "../rings/ring.js";
import { F4 } from "./f4.js";
import type { MonomialTable, TablePolynomial } from "./monomial-table.js";

/**
 * The reduced Gröbner basis of homogeneous generators, up to a degree. In characteristic 0 it is
 * lifted from primes. The lift is right if it is a Gröbner basis of an ideal that holds the
 * generators: that ideal is as large in each degree as the one modulo p, which is no larger than
 * the one sought (Arnold's criterion). Both conditions are checked in exact arithmetic.
 */
export function homogeneousBasis<T>(
  field: Field<T>,
  table: MonomialTable,
  generators: readonly TablePolynomial<T>[],
  degree = Infinity,
): TablePolynomial<T>[] {
  const inOrder = (rows: readonly TablePolynomial<T>[]) =>
    rows.map(({ columns, values }) => table.sorted(columns, values));
  const lifted = liftRows(
    field,
    (residues, reduce) => {
      const images = generators.map((f) => mapRow(residues, f, reduce));
      const { leads, basis } = new F4(residues, table).include(images).complete(degree);
      return { shape: leads.join(), rows: basis };
    },
    (candidate) => {
      const exact = new F4(field, table).include(generators);
      for (const f of inOrder(candidate)) exact.adopt(f);
      while (exact.nextDegree <= degree && exact.nextDegree < Infinity) {
        exact.step();
        if (exact.basis.length > candidate.length) return false;
      }
      return true;
    },
  );
  return inOrder(lifted);
}
