import { SparseEchelon, type SparseRow } from "@galoisjs/polys/linear";

import { basisForm, type Form } from "../forms/form.js";
import type { Residues } from "../residues.js";
import { type Secondaries, SecondarySystem } from "./secondaries.js";

type Element = SparseRow<unknown>;

/**
 * Algorithm 5. By the Reynolds operator the quotient embeds in the polynomials modulo the primary
 * invariants, where normal forms decide independence. `counts` is the Molien numerator.
 */
export function secondariesByNormalForms<T>(
  residues: Residues<T>,
  primaries: readonly Form<T>[],
  counts: readonly number[],
): Secondaries<T> {
  const { action, field } = residues;
  const ideal = residues.sequence(primaries);
  const system = new SecondarySystem<T, Element>(residues.image(basisForm(action.field, 0, 0)));
  counts.forEach((count, degree) => {
    if (degree === 0 || count === 0) return;
    const standard = ideal.complete(degree).standardMonomials(degree);
    const places = new Map(standard.map((m, i) => [m, i]));
    const echelon = new SparseEchelon(field, standard.length);
    system.fill(degree, {
      count,
      batch: count + 8,
      products: (pairs) => ideal.normalForms(residues.products(pairs)),
      images: (forms) => ideal.normalForms(forms.map((form) => residues.image(form))),
      candidates: () => residues.spanningInvariants(degree, standard),
      accept: ({ columns, values }) =>
        echelon.add({ columns: columns.map((m) => places.get(m) ?? 0), values }),
    });
  });
  return system;
}
