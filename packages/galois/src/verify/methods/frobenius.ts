import { PermGroup } from "@galoisjs/perm-groups";
import { fieldOf, isIrreducible } from "../arithmetic/finite-fields.js";
import { demand } from "../claims.js";
import type { Method } from "./method.js";

/** Over a finite field, the group has one generator, with a cycle for each factor. */
export const checkFrobenius: Method = ({ over, factors, degree }) => {
  demand(over.kind === "finite", "the proof has no method that fits its field");
  const own = fieldOf(over.field.characteristic, over.field.modulus);
  const lists = factors.map((factor) => factor.map((c) => over.field.coordinates(c)));
  if (new Set(lists.map(String)).size < lists.length || !lists.every((f) => isIrreducible(own, f)))
    throw new Error("the factors of a polynomial are not distinct and irreducible");
  let next = 0;
  const parts = factors.map((factor) => factor.slice(1).map(() => next++));
  const generator = parts.flatMap(([first, ...others]) => [...others, first]);
  return { group: new PermGroup(degree, [generator]), parts };
};
