import { conjugateInside } from "@galoisjs/invariants/internal";
import { reducedPolynomial } from "@galoisjs/number-fields/internal";
import { formatPerm, PermGroup, parseGroup } from "@galoisjs/perm-groups";
import { formatPolynomial, InputError, type Rational } from "@galoisjs/polys";
import { checkOptions, withControl, zDiscriminant } from "@galoisjs/polys/internal";
import type { Equation } from "../fields/base-field.js";
import { type PolynomialInput, readEquation } from "../fields/index.js";
import type { FieldOptions } from "../galois-group.js";
import type { LabelledRoots } from "../labelled-roots.js";
import { OPTIONS_OF } from "../options.js";
import { checkedDegree, type DegreeLimit, degreeLimit } from "../splitting/limit.js";
import { generatorsOf, integerPolynomial, numberedRoots } from "../splitting/numbered-roots.js";
import { minimalPolynomialOfFixedField } from "./primitive-element.js";

export interface FixedField {
  readonly degree: number;
  /** Monic, integral and irreducible. A root of it generates the field. */
  readonly polynomial: string;
  /** Generators of the subgroup that was used. */
  readonly subgroup: readonly string[];
}

/**
 * The part of the splitting field that a subgroup of the Galois group fixes. Generators refer to the
 * group as `galoisGroup` shows it. A label or a name means a conjugate that lies in that group.
 */
export function fixedField(
  polynomial: PolynomialInput,
  subgroup: string | PermGroup,
  options: FieldOptions & DegreeLimit = {},
): FixedField {
  checkOptions("fixedField", options, OPTIONS_OF.fixedField);
  const limit = degreeLimit(options, "polynomial");
  return withControl(options, () => {
    const equation = readEquation(polynomial, options.field);
    const { group, roots } = numberedRoots(equation, options);
    const H = subgroupOf(group, subgroup);
    return {
      degree: checkedDegree("the fixed field", group.order() / H.order(), limit),
      polynomial: fixedPolynomial(equation, group, roots(), H),
      subgroup: generatorsOf(H),
    };
  });
}

export function fixedPolynomial<K>(
  equation: Equation<K>,
  G: PermGroup,
  { place, ordering }: ReturnType<LabelledRoots<K>["roots"]>,
  H: PermGroup,
): string {
  const { base } = equation;
  if (G.order() === H.order()) return base.format([base.field.zero, base.field.one]);
  const characteristic = Number(base.field.characteristic);
  const minimal = minimalPolynomialOfFixedField(G, H, place, ordering, characteristic);
  const f = integerPolynomial(equation);
  if (!f) return base.format(minimal);
  const integral = (minimal as readonly Rational[]).map((c) => c.num);
  return formatPolynomial(reducedPolynomial(integral, zDiscriminant(f) * f[f.length - 1]));
}

/** Whether the text has generators in it. The brackets of PSL(3,2) are part of a name. */
const hasCycles = (text: string): boolean =>
  /(?<![LUp])\(\s*(\d+[\s,]+\d+|\))|\[/.test(text) || /^Group/.test(text.trim());

function subgroupOf(G: PermGroup, given: string | PermGroup): PermGroup {
  if (typeof given !== "string" && !(given instanceof PermGroup)) {
    throw new InputError("a subgroup is text, or a PermGroup");
  }
  const read = typeof given === "string" ? parseGroup(given) : given;
  if (read.degree > G.degree) {
    throw new InputError(`the subgroup has ${read.degree} points, but there are ${G.degree} roots`);
  }
  const H = new PermGroup(
    G.degree,
    read.generators.map((g) => Array.from({ length: G.degree }, (_, i) => g[i] ?? i)),
  );
  const whole = `the Galois group, which ${generatorsOf(G).join(", ")} generate`;
  if (typeof given === "string" && !hasCycles(given)) {
    const inside = H.isSubgroupOf(G) ? H : conjugateInside(G, H);
    if (!inside) throw new InputError(`no conjugate of ${given} lies in ${whole}`);
    return inside;
  }
  const outside = H.generators.find((g) => !G.contains(g));
  if (outside) throw new InputError(`${formatPerm(outside)} is not in ${whole}`);
  return H;
}
