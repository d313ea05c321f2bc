import { alternatingGroup, identity, symmetricGroup } from "@galoisjs/perm-groups";
import {
  isEvenType,
  isJordanType,
  mayKeepBlocks,
  properDivisors,
} from "../../cycle-types/criteria.js";
import { hasCycleType } from "../arithmetic/finite-fields.js";
import type { List } from "../arithmetic/polynomials.js";
import { asInteger, type Claims, demand } from "../claims.js";
import { baseOf } from "../equation.js";
import type { Base } from "../fields/base.js";
import { areIndependent, isSquare } from "../fields/squares.js";
import type { Method } from "./method.js";

/** The cycle types of f at the `places`, confirmed. */
export function readCycleTypes<K>(base: Base<K>, f: List<K>, proof: Claims): number[][] {
  const n = f.length - 1;
  return proof.records("places").map((record) => {
    const place = record.text("place");
    const type = record.list("cycleType").map((length) => asInteger(length, "a length", 1, n));
    const { field, polynomial } = base.reduceAt(place, f);
    demand(hasCycleType(field, polynomial, type), `the cycle type at ${place} is not ${type}`);
    return type.sort((a, b) => a - b);
  });
}

/** Checks that the `places` show the group of an irreducible f to hold An, and returns their types. */
export function checkJordan<K>(base: Base<K>, f: List<K>, proof: Claims): number[][] {
  const n = f.length - 1;
  const types = readCycleTypes(base, f, proof);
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
  return types;
}

/** Sn or An, by Jordan's theorem. */
export const checkCycleTypes: Method = ({ over, factors, degree: n }, proof) => {
  const base = baseOf(over);
  demand(factors.length === 1, "the polynomial is reducible");
  const types = checkJordan(base, factors[0], proof);
  const parts = [identity(n)];
  if (n === 1 || !types.every(isEvenType)) return { group: symmetricGroup(n), parts };

  demand(base.field.characteristic !== 2n, "the discriminant does not tell the parity here");
  const values = [base.discriminant(factors[0])];
  demand(!base.field.isZero(values[0]), "the polynomial is inseparable");
  if (isSquare(base, values, 1n)) return { group: alternatingGroup(n), parts };
  demand(areIndependent(base, values), "the parity of the group is not shown");
  return { group: symmetricGroup(n), parts };
};
