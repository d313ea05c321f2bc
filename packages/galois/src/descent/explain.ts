import { cycleType, describeGroup, identify, type PermGroup } from "@galoisjs/perm-groups";
import type { Bottom } from "./descend.js";
import type { Descent } from "./from-top.js";

export function explainDescent({ context, steps, bottom }: Descent): string[] {
  const { place } = context;
  return [
    `We approximate the roots at the prime ${place.name}, where Frobenius, an element of the group, has cycles of lengths ${cycleType(place.frobenius).join("+")}. Then we go down from the symmetric group, each time into a subgroup that is shown to hold the Galois group (Stauduhar).`,
    ...steps.map((step, i) => {
      const index = step.above.order() / step.subgroup.order();
      const heading = `Step ${i + 1}: from ${describe(step.above)} down to ${describe(step.subgroup)}; index ${index}.`;
      return `${heading} ${step.reason.explain()}`;
    }),
    explainBottom(bottom),
  ];
}

function explainBottom({ squares, bundles, exclusions, skipped }: Bottom): string {
  const indices = (classes: readonly { index: bigint }[]): string =>
    classes.map(({ index }) => index).join(", ");
  const withoutFrobenius = exclusions.filter((e) => e.shortCosets === 0).map((e) => e.candidate);
  const evaluated = exclusions.filter((e) => e.shortCosets > 0).map((e) => e.candidate);
  const reasons = [
    "those that split the roots of an irreducible factor cannot",
    squares?.length &&
      "for those of index 2, no product of the squares of the sign invariants is a square",
    bundles?.length &&
      `for those of index ${[...new Set(bundles.map(({ lines }) => lines[0].length))].join(", ")}, Frobenius elements at other primes already move the factors' roots in every way that the group does`,
    skipped.length &&
      `those of index ${indices(skipped)} do not fit the cycle types or the factors' groups`,
    withoutFrobenius.length && `those of index ${indices(withoutFrobenius)} do not hold Frobenius`,
    evaluated.length &&
      `those of index ${indices(evaluated)} have invariants with no value in the base field`,
  ];
  return `No maximal subgroup holds the Galois group: ${reasons.filter(Boolean).join("; ")}.`;
}

export function describe(group: PermGroup): string {
  const found = identify(group);
  return titled(found?.name ?? describeGroup(group), found?.label ?? null, group);
}

export function titled(name: string, label: string | null, group: PermGroup): string {
  return `${name} (${label && label !== name ? `${label}, ` : ""}order ${group.order()})`;
}
