import { checkpoint } from "../control/checkpoint.js";
import { accumulator } from "../linear/accumulators.js";
import type { Field } from "../rings/ring.js";
import type { MonomialTable, TablePolynomial } from "./monomial-table.js";

/** A list of monomials, the largest first, with the place of each by its number in the table. */
function numbering(
  table: MonomialTable,
  lists: Iterable<Int32Array>,
): { monomials: Int32Array; places: Int32Array } {
  const places = new Int32Array(table.size);
  const found: number[] = [];
  for (const list of lists) {
    for (let k = 0; k < list.length; k++) if (places[list[k]]++ === 0) found.push(list[k]);
  }
  found.sort(table.descending);
  for (let k = 0; k < found.length; k++) places[found[k]] = k;
  return { monomials: new Int32Array(found), places };
}

function lookedUp(keys: Int32Array, values: Int32Array): Int32Array {
  const result = new Int32Array(keys.length);
  for (let k = 0; k < keys.length; k++) result[k] = values[keys[k]];
  return result;
}

/**
 * The products of pairs of non-zero homogeneous polynomials, all of one total degree. Two monomials
 * are multiplied once for all the pairs, which pays when these share them, as normal forms do.
 */
export function productsOfPairs<T>(
  field: Field<T>,
  table: MonomialTable,
  pairs: readonly (readonly [TablePolynomial<T>, TablePolynomial<T>])[],
): TablePolynomial<T>[] {
  const degreeOf = (f: TablePolynomial<T>): number => table.degrees[f.columns[0]];
  const groups = [...new Set(pairs.map(([f]) => degreeOf(f)))].map((degree) => {
    const members = pairs.flatMap(([f], i) => (degreeOf(f) === degree ? i : []));
    const [left, right] = [0, 1].map((side) =>
      numbering(
        table,
        members.map((i) => pairs[i][side].columns),
      ),
    );
    const shifts = Array.from(left.monomials, (m) => {
      checkpoint();
      return table.multiplied(right.monomials, m);
    });
    return { members, left, right, shifts };
  });
  const all = numbering(
    table,
    groups.flatMap(({ shifts }) => shifts),
  );
  const sum = accumulator(field, all.monomials.length);
  const products = new Array<TablePolynomial<T>>(pairs.length);
  for (const { members, left, right, shifts } of groups) {
    const targets = shifts.map((monomials) => lookedUp(monomials, all.places));
    for (const i of members) {
      checkpoint();
      const [f, g] = pairs[i];
      const places = lookedUp(g.columns, right.places);
      for (let k = 0; k < f.columns.length; k++) {
        const columns = lookedUp(places, targets[left.places[f.columns[k]]]);
        sum.add({ columns, values: g.values }, f.values[k]);
      }
      const { columns, values } = sum.drain([]);
      products[i] = { columns: lookedUp(columns, all.monomials), values };
    }
  }
  return products;
}
