import { Random } from "@galoisjs/polys";
import { F4, MonomialTable, type TablePolynomial } from "@galoisjs/polys/internal";
import type { Action } from "../action.js";
import { degreeOf, type Form, termsOf } from "../forms/form.js";
import { randomScalar } from "../matrices.js";

const FIBRES_TRIED = 6;

/**
 * True only if invariants, as many as the rank of the ring over the primary ones, are a free basis
 * of it. The second coefficient of the Hilbert series at t = 1 is given by the different. A free
 * submodule of full rank with that same coefficient is the whole ring in codimension 1, and so,
 * being reflexive, everywhere.
 */
export function isFreeBasis<T>(
  action: Action<T>,
  primaries: readonly Form<T>[],
  secondaries: readonly Form<T>[],
): boolean {
  // Of rank 1, the ring is integral over a normal ring with the same field of fractions.
  if (secondaries.length === 1) return true;
  const { field, variables, basis } = action;
  const different = action.differentDegree();
  const degrees = secondaries.map((g) => g.degree);
  const top = degreeOf(primaries.map((f) => f.degree - 1));
  if (different === null || 2 * degreeOf(degrees) !== degrees.length * (top - different))
    return false;

  // They are independent over the primary invariants if they are so on one fibre f(i) = c(i), here
  // made homogeneous with one more variable.
  const last = Math.max(...degrees);
  const table = new MonomialTable({ weights: new Array<number>(variables + 1).fill(1) });
  const padded = (form: Form<T>, degree: number, constant = field.zero): TablePolynomial<T> => {
    const terms = termsOf(basis, form);
    const monomials = terms.map(({ exponents }) =>
      table.intern([...exponents, degree - form.degree]),
    );
    const values = terms.map((term) => term.coefficient);
    if (field.isZero(constant)) return table.sorted(monomials, values);
    const power = table.intern([...new Array<number>(variables).fill(0), degree]);
    return table.sorted([...monomials, power], [...values, constant]);
  };
  const rng = new Random(1);
  for (let attempt = 0; attempt < FIBRES_TRIED; attempt++) {
    const fibre = primaries.map((f) => padded(f, f.degree, randomScalar(field, rng)));
    const ideal = new F4(field, table).include(fibre).complete(last);
    const known = ideal.minimalGenerators.length;
    ideal.include(secondaries.map((g) => padded(g, last))).complete(last);
    if (ideal.minimalGenerators.length === known + secondaries.length) return true;
  }
  return false;
}
