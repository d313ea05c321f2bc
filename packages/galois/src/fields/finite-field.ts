import type { FiniteField } from "@galoisjs/polys";
import type { BaseField, Reduction } from "./base-field.js";
import { generalBase, MonicEquation } from "./monic-equation.js";

/** A finite field has no places. The degrees of the factors give the group. */
class FiniteEquation extends MonicEquation<unknown> {
  reductions(): Iterator<Reduction> {
    return [].values();
  }
}

export function finiteBase(name: string, field: FiniteField): BaseField {
  return generalBase(name, field, (base, monic) => new FiniteEquation(base, monic), {
    placeCost: 1,
    squareRelations: null,
  });
}
