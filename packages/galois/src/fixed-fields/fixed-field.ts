import { conjugateInside } from "@galoisjs/invariants";
import { formatPerm, type Perm, PermGroup, parseGroup } from "@galoisjs/perm-groups";
import { InputError, type Poly } from "@galoisjs/polys";
import { Expressions } from "../elements/expression.js";
import { generatorTexts, type NumberedRoots } from "../elements/numbered-roots.js";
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

/** Whether the text has generators in it. The brackets of PSL(3,2) are part of a name. */
const hasCycles = (text: string): boolean =>
  /(?<![LUp])\(\s*(\d+[\s,]+\d+|\))|\[/.test(text) || /^Group/.test(text.trim());

/** Generators must lie in G. A label or a name means a conjugate that does. */
export function subgroupOf(G: PermGroup, given: string | PermGroup): PermGroup {
  const read = typeof given === "string" ? parseGroup(given) : given;
  if (read.degree > G.degree) {
    throw new InputError(`the subgroup has ${read.degree} points, but there are ${G.degree} roots`);
  }
  const H = new PermGroup(
    G.degree,
    read.generators.map((g) => Array.from({ length: G.degree }, (_, i) => g[i] ?? i)),
  );
  const whole = `the Galois group, which ${generatorTexts(G).join(", ")} generate`;
  if (typeof given === "string" && !hasCycles(given)) {
    const inside = H.isSubgroupOf(G) ? H : conjugateInside(G, H);
    if (!inside) throw new InputError(`no conjugate of ${given} lies in ${whole}`);
    return inside;
  }
  const outside = H.generators.find((g) => !G.contains(g));
  if (outside) throw new InputError(`${formatPerm(outside)} is not in ${whole}`);
  return H;
}
