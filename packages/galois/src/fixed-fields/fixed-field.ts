import type { Perm, PermGroup } from "@galoisjs/perm-groups";
import type { Poly } from "@galoisjs/polys";
import { Expressions } from "../elements/expression.js";
import type { NumberedRoots } from "../elements/numbered-roots.js";
import { primitiveElement } from "./primitive-element.js";
import { reducer } from "./reduced.js";

/** A field between the base and the splitting field. */
export interface Generated<K> {
  readonly polynomial: Poly<K>;
  /** A root of the polynomial that generates the field, or its image under s, in x1 .. xn. */
  generator(s?: Perm): string;
}

/** The field that a subgroup fixes. Over Q its polynomial is made small. */
export function fieldFixedBy<K>(numbered: NumberedRoots<K>, H: PermGroup): Generated<K> {
  const { field } = numbered.equation.base;
  if (H.order() === numbered.group.order()) {
    return { polynomial: [field.zero, field.one], generator: () => "0" };
  }
  const R = new Expressions(field);
  const { minimal, expression } = primitiveElement(numbered, H);
  const reduced = reducer(numbered.equation)?.(minimal);
  if (!reduced) return { polynomial: minimal, generator: (s) => R.format(expression(), s) };
  return {
    polynomial: reduced.polynomial,
    generator: (s) => R.format(R.evaluate(reduced.root, expression()), s),
  };
}
