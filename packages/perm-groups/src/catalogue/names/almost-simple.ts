import { bigGcd } from "@galoisjs/polys/integers";
import type { PermGroup } from "../../groups/group.js";
import { permOrder } from "../../permutations/perm.js";
import { linearType, primePower, type SimpleType, simpleTypesOfOrder } from "./simple-orders.js";
import { findElementOfOrder } from "./small.js";

function hasElementOfOrder(G: PermGroup, order: bigint): boolean {
  if (findElementOfOrder(G, order, 50)) return true;
  for (const g of G.elements()) if (permOrder(g) === order) return true;
  return false;
}

/** The type of a simple group, under the name that suits an action of this degree. */
function simpleType(T: PermGroup): SimpleType | undefined {
  const types = simpleTypesOfOrder(T.order(), T.degree);
  // A8 has elements of order 15, and PSL(3,4) has none.
  const type = types.length === 2 && !hasElementOfOrder(T, 15n) ? types[1] : types[0];
  if (type?.name === "PSL(3,2)" && T.degree % 8 === 0) return linearType(2, 7);
  if (type?.name === "A5" && T.degree === 6) return linearType(2, 5);
  if (type?.name === "A6" && T.degree === 10) return linearType(2, 9);
  return type;
}

/** The name of a group that lies between the simple group `T` and its automorphism group. */
export function almostSimpleName(G: PermGroup, T: PermGroup): string | undefined {
  const type = simpleType(T);
  const index = G.order() / T.order();
  if (!type) return index === 1n ? `[${T.order()}]` : undefined;
  if (index === 1n) return type.name;
  if (T.order() === 168n) return "PGL(2,7)";
  if (T.order() === 360n) {
    if (index === 4n) return "PΓL(2,9)";
    if (hasElementOfOrder(G, 6n)) return "S6";
    return hasElementOfOrder(G, 10n) ? "PGL(2,9)" : "M10";
  }
  if (type.family === "alternating") return `S${type.degree}`;
  if (type.family !== "linear") return undefined;

  const { dimension, q } = type;
  const [, fieldDegree] = primePower(q) as [number, number];
  const diagonal = bigGcd(BigInt(dimension), BigInt(q - 1));
  // In dimension 3 or more there is also the duality, which does not act on the projective points.
  // The only other action of that degree is on the hyperplanes.
  const points = (q ** dimension - 1) / (q - 1);
  if (dimension > 2 && !(G.degree === points && T.isTransitive())) return undefined;
  const parameters = `(${dimension},${q})`;
  if (index === diagonal * BigInt(fieldDegree)) {
    return fieldDegree === 1 ? `PGL${parameters}` : `PΓL${parameters}`;
  }
  if (index !== diagonal) return undefined;
  // With coprime orders, the diagonal automorphisms are the only subgroup of their order.
  if (bigGcd(diagonal, BigInt(fieldDegree)) === 1n) return `PGL${parameters}`;
  // Outside PGL(2,q), an element's square lies in a conjugate of PGL(2,r) with q = r^2, so that
  // its order is at most 2(r + 1) or 2p, less than q + 1.
  return dimension === 2 && findElementOfOrder(G, BigInt(q + 1), 200)
    ? `PGL${parameters}`
    : undefined;
}
