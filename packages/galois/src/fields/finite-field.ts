import { type FiniteField, InputError } from "@galoisjs/polys";
import type { BaseField, Reduction } from "./base-field.js";
import { generalBase, MonicEquation } from "./monic-equation.js";

/** A finite field has no places. The degrees of the factors give the group. */
class FiniteEquation extends MonicEquation<unknown> {
  reductions(): Iterator<Reduction> {
    return [].values();
  }

  cycleTypeAt(): null {
    return null;
  }

  restorePlace(): never {
    throw new InputError("a finite field has no places");
  }
}

export function finiteBase(name: string, field: FiniteField): BaseField {
  return generalBase(name, field, (base, monic) => new FiniteEquation(base, monic), {
    isFinite: true,
  });
}
