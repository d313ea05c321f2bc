import { formatPerm, type PermGroup } from "@galoisjs/perm-groups";
import { InputError, type ZPoly } from "@galoisjs/polys";
import type { Equation } from "../fields/base-field.js";
import { RationalEquation } from "../fields/rationals/equation.js";
import { type FieldOptions, seedOf } from "../galois-group.js";
import { type LabelledRoots, labelledRoots } from "../labelled-roots.js";

const LAST_CATALOGUED_DEGREE = 31;

/**
 * The group as `galoisGroup` shows it for these options, and its roots.
 *
 * A group fixes the numbering of the roots only up to its normaliser, and the prime settles the
 * rest. So wherever the generators that are shown do not depend on the seed, it is left out.
 */
export function numberedRoots<K>(equation: Equation<K>, options: FieldOptions): LabelledRoots<K> {
  if (equation.base.isFinite) {
    throw new InputError(
      `over ${equation.base.name} there is one extension of each degree: the order of the Galois group names the field`,
    );
  }
  const seed = seedOf(options);
  const isCatalogued = equation.degree <= LAST_CATALOGUED_DEGREE && equation.factors().length === 1;
  return labelledRoots(equation, isCatalogued ? 0 : seed);
}

/** The squarefree polynomial over Z; null over any field but Q. */
export function integerPolynomial(equation: Equation): ZPoly | null {
  return equation instanceof RationalEquation ? equation.polynomial : null;
}

export function generatorsOf({ generators }: PermGroup): string[] {
  return generators.length > 0 ? generators.map((g) => formatPerm(g)) : ["()"];
}
