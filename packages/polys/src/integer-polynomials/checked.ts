// The public forms of the gcd, resultant, discriminant and squarefree part over Z.
import { withinCapacity } from "../integers/capacity.js";
import { checkedZPoly } from "./arithmetic.js";
import { zGcd, zSquarefreePart } from "./gcd.js";
import type { ZPoly } from "./multiply.js";
import { zDiscriminant, zResultant } from "./resultant.js";

/** The greatest common divisor in Z[x], with a positive leading coefficient. */
export function gcd(f: ZPoly, g: ZPoly): ZPoly {
  return withinCapacity(() => zGcd(checkedZPoly(f), checkedZPoly(g)));
}

export function resultant(f: ZPoly, g: ZPoly): bigint {
  return withinCapacity(() => zResultant(checkedZPoly(f), checkedZPoly(g)));
}

export function discriminant(f: ZPoly): bigint {
  return withinCapacity(() => zDiscriminant(checkedZPoly(f)));
}

/** The primitive polynomial with a positive leading coefficient that has each root of f once. */
export function squarefreePart(f: ZPoly): ZPoly {
  return withinCapacity(() => zSquarefreePart(checkedZPoly(f)));
}
