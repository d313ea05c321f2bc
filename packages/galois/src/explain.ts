import { cycleType, identify, type PermGroup } from "@galoisjs/perm-groups";
import { describeGroup } from "@galoisjs/perm-groups/internal";
import { answerOf } from "./answer.js";
import { isEvenType, isJordanType } from "./cycle-types/criteria.js";
import type { Context, Step } from "./descent/context.js";
import type { Bottom } from "./descent/descend.js";
import type { Descent } from "./descent/from-top.js";
import type { Join } from "./descent/join.js";
import type { Giant, Solution } from "./descent/solve.js";
import type { Equation } from "./fields/base-field.js";
import { isTrivial, type Transformation } from "./roots/transformation.js";

const LONGEST_VALUE = 40;

/** The argument that found the group, one paragraph to a step, for a reader who is learning it. */
export function explain(equation: Equation, solution: Solution): string[] {
  const lines = [opening(equation, solution)];
  if (solution.kind === "giant") lines.push(...explainGiant(solution));
  else if (solution.kind === "descent") lines.push(...explainDescent(solution));
  else if (solution.kind === "large-factor") {
    const { degree, equation: remainder } = solution.remainder;
    lines.push(
      `Cycle types show that the group of the factor of degree ${degree} holds A${degree} (Jordan), which is too large to be shared with the other factors. Only the root of its discriminant can be, so that takes its place, unless it is rational.`,
      ...explain(remainder, solution.rest),
      `Putting the large factor back multiplies the order by that of A${degree}.`,
    );
  } else if (solution.kind === "join") lines.push(...explainJoin(solution));
  else {
    lines.push(
      "Over a finite field the Frobenius map generates the group, and it moves the roots of each " +
        "irreducible factor in one cycle.",
    );
  }
  const { name, label, group } = answerOf(solution);
  return [...lines, `So the Galois group is ${titled(name, label, group)}.`];
}

function opening({ text, base, degree }: Equation, solution: Solution): string {
  const { group } = answerOf(solution);
  if (degree === 1) return `${text} has one root, and it lies in ${base.name}.`;
  if (group.isTransitive()) {
    return `${text} has ${degree} distinct roots, all of one irreducible factor over ${base.name}, so its Galois group is a transitive subgroup of S${degree}.`;
  }
  const degrees = group.orbits().map((orbit) => orbit.length);
  return `${text} has irreducible factors of degrees ${degrees.join(", ")} over ${base.name}. The Galois group permutes the roots of each, so we find the group of each factor, and then look inside their product.`;
}

function explainGiant({ survey, even }: Giant): string[] {
  const n = survey.equation.degree;
  if (n === 1) return [];
  const seen = [...survey.types.values()];
  const shape = ({ name, cycleType }: (typeof seen)[number]): string =>
    `${cycleType.join("+")} modulo ${name}`;
  const jordan = seen.find(({ cycleType }) => isJordanType(cycleType, n));
  const odd = seen.find(({ cycleType }) => !isEvenType(cycleType));
  return [
    `Modulo a prime, the degrees of the factors are the cycle lengths of an element of the group (Dedekind). We saw ${seen.map(shape).join(", ")}.`,
    jordan && n > 3
      ? `No system of blocks fits all of these, so the group is primitive. A power of the element ${shape(jordan)} is one short cycle of prime length, and a primitive group with such a cycle holds A${n} (Jordan).`
      : `Every transitive group of degree ${n} holds A${n}.`,
    odd
      ? `The element ${shape(odd)} is odd, so the group is not A${n}.`
      : `The discriminant is ${even ? "a square, so every element is even" : "not a square, so some element is odd"}.`,
  ];
}

function explainJoin({ fibre, arithmetic, geometric }: Join): string[] {
  return [
    `First we set the parameter to ${fibre.point}. The group of that polynomial over Q is a subgroup of the one that we want.`,
    ...explainDescent(arithmetic),
    `That gives ${describe(arithmetic.node.group)}. What one value can miss lies in the monodromy group. The branch points stay apart modulo the prime, so the monodromy is the same over ${geometric.context.base.name} (Grothendieck), and we descend again there, on the same roots.`,
    ...explainDescent(geometric),
    `That gives ${describe(geometric.node.group)}. The two groups together generate the Galois group.`,
  ];
}

function explainDescent({ context, steps, bottom }: Descent): string[] {
  const { place } = context;
  return [
    `We approximate the roots at the prime ${place.name}, where Frobenius, an element of the group, has cycles of lengths ${cycleType(place.frobenius).join("+")}. Then we go down from the symmetric group, each time into a subgroup that is shown to hold the Galois group (Stauduhar).`,
    ...steps.map((step, i) => {
      const index = step.above.order() / step.subgroup.order();
      const heading = `Step ${i + 1}: from ${describe(step.above)} down to ${describe(step.subgroup)}; index ${index}.`;
      return `${heading} ${reason(context, step)}`;
    }),
    explainBottom(bottom),
  ];
}

function reason({ base }: Context, { evidence }: Step): string {
  const shown = (value: unknown): string => {
    const text = base.field.format(value);
    return text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE / 2)}…` : text;
  };
  switch (evidence.kind) {
    case "graphs": {
      const valencies = evidence.graphs.map((graph) => graph[0].length).join(" and one of degree ");
      return `Over the field of one root, the polynomial has a factor of degree ${valencies}. Joining each root to the roots of such a factor draws a graph that the Galois group must keep. The blocks of every subfield can be read from it.`;
    }
    case "squares":
      return `A polynomial in the roots that the group changes only in sign has its square in ${base.name}, as the root of the discriminant has. Here the squares are ${evidence.squares.map(({ value }) => shown(value)).join(", ")}. Where a product of them is itself a square in ${base.name}, the Galois group cannot change the sign of the matching product.`;
    case "resolvent":
      return `A polynomial that only this subgroup fixes (construction: ${evidence.invariant.construction}) has a value in ${base.name} at the roots, ${shown(evidence.value)}, and has it for no other coset. We had enough digits to be sure that this is exact.${transformed(evidence.transformation)}`;
    case "factor":
      return `The subgroup already differs on ${evidence.resolvent.support.length} roots, of one or two blocks. An invariant of those alone has ${evidence.resolvent.degree} conjugates, the roots of a resolvent over ${base.name}. That resolvent has an exact factor with one root for each image of those blocks, so the Galois group keeps this choice.${transformed(evidence.transformation)}`;
    case "sets":
      return `The subgroup is the stabiliser of a family of ${evidence.sets.length} sets of ${evidence.sets[0].length} roots. The ${evidence.value.combine}s over these sets are the roots of a polynomial over ${base.name}, a factor of the resolvent on sets, so the Galois group keeps the family.`;
    case "unproved":
      return `The approximations say so, but ${evidence.reason}.`;
  }
}

function transformed(transformation: Transformation): string {
  if (isTrivial(transformation)) return "";
  return ` (The roots were first put through a polynomial of degree ${transformation.length - 1}, a Tschirnhausen transformation, to pull equal values apart.)`;
}

function explainBottom({ squares, exclusions, skipped }: Bottom): string {
  const indices = (classes: readonly { index: bigint }[]): string =>
    classes.map(({ index }) => index).join(", ");
  const withoutFrobenius = exclusions.filter((e) => e.shortCosets === 0).map((e) => e.candidate);
  const evaluated = exclusions.filter((e) => e.shortCosets > 0).map((e) => e.candidate);
  const reasons = [
    "those that split the roots of an irreducible factor cannot",
    squares?.length &&
      "for those of index 2, no product of the squares of the sign invariants is a square",
    skipped.length &&
      `those of index ${indices(skipped)} do not fit the cycle types or the factors' groups`,
    withoutFrobenius.length && `those of index ${indices(withoutFrobenius)} do not hold Frobenius`,
    evaluated.length &&
      `those of index ${indices(evaluated)} have invariants with no value in the base field`,
  ];
  return `No maximal subgroup holds the Galois group: ${reasons.filter(Boolean).join("; ")}.`;
}

function describe(group: PermGroup): string {
  const found = identify(group);
  return titled(found?.name ?? describeGroup(group), found?.label ?? null, group);
}

function titled(name: string, label: string | null, group: PermGroup): string {
  return `${name} (${label && label !== name ? `${label}, ` : ""}order ${group.order()})`;
}
