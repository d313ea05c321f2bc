import { PermGroup } from "@galoisjs/perm-groups";
import { InputError } from "@galoisjs/polys";
import { show } from "./shown.js";
import type { Strategy } from "./strategy.js";

/** Over a finite field, Frobenius generates the group. */
export const byFrobenius: Strategy = ({ equation }) => {
  if (!equation.base.isFinite) return null;
  const generator: number[] = [];
  for (const { degree } of equation.factors()) {
    const start = generator.length;
    for (let i = 0; i < degree; i++) generator.push(start + ((i + 1) % degree));
  }
  const group = new PermGroup(generator.length, [generator]);
  return {
    shown: { ...show(group), group },
    unproved: [],
    roots() {
      throw new InputError(
        `${equation.base.name} is finite, so it has no places to hold the roots`,
      );
    },
    proof: () => ({ method: "frobenius" }),
    explain: () => [
      "Over a finite field the Frobenius map generates the group, and it moves the roots of each irreducible factor in one cycle.",
    ],
  };
};
