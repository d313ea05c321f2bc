import { alternatingGroup, type PermGroup, symmetricGroup } from "@galoisjs/perm-groups";
import { asList, asRecord, asText } from "../certificate/shapes.js";
import {
  isEvenType,
  isJordanType,
  mayKeepBlocks,
  properDivisors,
} from "../cycle-types/criteria.js";
import type { Equation } from "../fields/base-field.js";
import { demand } from "./read.js";

/** Sn or An, by Jordan's theorem. */
export function checkCycleTypes(equation: Equation, proof: Record<string, unknown>): PermGroup {
  const n = equation.degree;
  const types = asList(proof.places, "the list of places").map((entry) => {
    const record = asRecord(entry, "a place");
    const place = asText(record.place, "a place");
    const type = equation.cycleTypeAt(place);
    demand(type, `${place} is not an unramified place`);
    demand(
      JSON.stringify(type) === JSON.stringify(record.cycleType),
      `the cycle type at ${place} is ${type.join(", ")}`,
    );
    return type;
  });
  demand(equation.factors().length === 1, "the polynomial is reducible");
  for (const size of properDivisors(n)) {
    demand(
      types.some((type) => !mayKeepBlocks(type, size)),
      `the cycle types allow blocks of size ${size}`,
    );
  }
  demand(
    n <= 3 || types.some((type) => isJordanType(type, n)),
    "no cycle type meets Jordan's theorem",
  );
  if (n === 1 || !types.every(isEvenType)) return symmetricGroup(n);
  demand(
    equation.hasSquareDiscriminant,
    "the discriminant does not tell the parity over this field",
  );
  return equation.hasSquareDiscriminant() ? alternatingGroup(n) : symmetricGroup(n);
}
