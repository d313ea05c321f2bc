import { reportProgress } from "@galoisjs/polys";
import { numeratorOver } from "../../molien/series.js";
import type { Action } from "../action.js";
import type { Form } from "../forms/form.js";
import { degreeProduct } from "../primary/degree-vectors.js";
import { isRegular } from "../primary/dimensions.js";
import { withResidues } from "../residues.js";
import { provedMinimal } from "./indecomposables.js";

/**
 * Fundamental invariants outside the modular case, by King's algorithm. Invariants generate the ring
 * if they generate the ideal of all invariants of positive degree, and a new one is recognised by a
 * Gröbner basis truncated at its degree.
 */
export function kingGenerators<T>(
  action: Action<T>,
  molien: (degree: number) => readonly bigint[],
): Form<T>[] {
  const { variables, order, orbits } = action;
  // Past degree n, a permutation group needs only secondaries over the symmetric polynomials.
  const symmetric = Array.from({ length: variables }, (_, i) => i + 1);
  const isPossible = (degree: number): boolean =>
    numeratorOver(molien, orbits && degree > variables ? symmetric : [], degree)[degree] > 0n;
  const generators = withResidues(action, (residues) => {
    const ideal = residues.ideal([]);
    const found: Form<T>[] = [];
    // Noether's bound, which Fleischmann and Fogarty extended to every non-modular group.
    for (let degree = 1; degree <= order; degree++) {
      if (!isPossible(degree)) {
        if (orbits && 2 * degree > variables * (variables + 1)) break;
        continue;
      }
      reportProgress(`fundamental invariants: ${found.length} below degree ${degree}`);
      const standard = ideal.complete(degree).standardMonomials(degree);
      if (standard.length === 0) break;
      found.push(...residues.extend(ideal, residues.spanningInvariants(degree, standard)));
      const mayBePolynomial =
        found.length === variables && degreeProduct(found.map((f) => f.degree)) === order;
      if (mayBePolynomial && isRegular(residues, found)) break;
    }
    return found;
  });
  return provedMinimal(action, generators);
}
