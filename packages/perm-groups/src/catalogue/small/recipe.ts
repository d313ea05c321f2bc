// A small group as bytes: a perfect group, and then cyclic extensions of prime degree.
//
// The perfect group has its order m, and unless that is 1, two regular permutations of m bytes. An
// extension of N by g has a prime p, the element g^p of N, and the conjugate by g of each generator
// so far. Its element g^j x has the number j |N| + x, and g is its last generator.
import { CayleyTable } from "../../isomorphism/cayley.js";
import { identity } from "../../permutations/perm.js";

/** `step` is p, g^p and the conjugates. */
export function extended(N: CayleyTable, step: readonly number[]): CayleyTable {
  const [p, power, ...conjugates] = step;
  const m = N.order;
  const elements = N.generators.map((g) => g[0]);
  const twist = N.embedding(elements, N, conjugates) as Int32Array;
  const points = identity(p * m);
  const old = N.generators.map((g) => points.map((z) => z - (z % m) + g[z % m]));
  const added = points.map((z) =>
    z + m < p * m ? z - (z % m) + m + twist[z % m] : N.multiply(power, twist[z % m]),
  );
  return new CayleyTable(p * m, [...old, added]);
}

export function cook(recipe: Uint8Array): CayleyTable {
  const bytes = Array.from(recipe);
  const [m] = bytes.splice(0, 1);
  let table = new CayleyTable(m, m === 1 ? [] : [bytes.splice(0, m), bytes.splice(0, m)]);
  while (bytes.length > 0) table = extended(table, bytes.splice(0, 2 + table.generators.length));
  return table;
}
