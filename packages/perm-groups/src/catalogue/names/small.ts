import { Random } from "@galoisjs/polys";
import { centraliser } from "../../backtrack/conjugacy.js";
import type { PermGroup } from "../../groups/group.js";
import { derivedSubgroup, normalClosure } from "../../groups/normal.js";
import {
  commute,
  conjugate,
  cycleType,
  isIdentity,
  multiply,
  type Perm,
  permOrder,
  power,
} from "../../permutations/perm.js";
import { abelianName } from "./abelian.js";
import { joinNames } from "./notation.js";

/** An element of the given order, if one turns up among a few seeded random ones. */
export function findElementOfOrder(G: PermGroup, order: bigint, tries: number): Perm | undefined {
  const rng = new Random();
  for (let i = 0; i < tries; i++) {
    const g = G.random(rng);
    const multiple = permOrder(g);
    if (multiple % order === 0n) return power(g, multiple / order);
  }
  return undefined;
}

function countOfOrder(G: PermGroup, order: bigint): number {
  return [...G.elements()].filter((g) => permOrder(g) === order).length;
}

/** Dihedral, quaternion and semidihedral groups, by their presentations on a and b. */
function dihedralLike(G: PermGroup): string | undefined {
  const m = G.order() / 2n;
  const a = findElementOfOrder(G, m, 60);
  if (!a) return undefined;
  const cyclic = normalClosure(G, [a]);
  const b = G.perms.find((g) => !cyclic.contains(g)) as Perm;
  const twist = multiply(conjugate(a, b), a);
  const twoPower = (m & (m - 1n)) === 0n;
  if (isIdentity(twist)) {
    if (isIdentity(multiply(b, b))) return `D${m}`;
    return twoPower ? `Q${2n * m}` : undefined;
  }
  return twoPower && permOrder(twist) === 2n ? `SD${2n * m}` : undefined;
}

/**
 * For q = 5 or 7, and groups of the orders of GL(2,q) and SL(2,q). If the latter is perfect, it is
 * SL(2,q). A cyclic centraliser of order q - 1 then leaves one extension with a cyclic complement.
 */
function isGeneralLinear(G: PermGroup, derived: PermGroup, q: bigint): boolean {
  const C = centraliser(G, derived);
  return (
    derivedSubgroup(derived).order() === derived.order() &&
    C.order() === q - 1n &&
    countOfOrder(C, q - 1n) === 2 &&
    [...G.elements()].some(
      (g) => permOrder(g) === q - 1n && normalClosure(G, [g]).order() === G.order(),
    )
  );
}

/** The usual name of a non-abelian group that its order and its derived subgroup give away. */
export function smallName(G: PermGroup, derived: PermGroup): string | undefined {
  const order = G.order();
  switch (`${order} ${derived.order()}`) {
    case "6 3":
      return "S3";
    case "12 4":
      return "A4";
    case "24 12":
      return "S4";
    case "24 8":
      return "SL(2,3)";
    case "120 120":
      return "SL(2,5)";
    case "336 336":
      return "SL(2,7)";
    case "480 120":
      return isGeneralLinear(G, derived, 5n) ? "GL(2,5)" : undefined;
    case "2016 336":
      return isGeneralLinear(G, derived, 7n) ? "GL(2,7)" : undefined;
    case "48 24":
      return countOfOrder(G, 2n) === 13 ? "GL(2,3)" : "C2 . S4";
    case "20 5":
      if (countOfOrder(G, 10n) === 0) return "F20";
  }
  const index = order / derived.order();
  return (index === 2n || index === 4n) && derived.isAbelian() ? dihedralLike(G) : undefined;
}

/** Cn : H for a group of maps x -> a x + b modulo n, as the group of a binomial is. */
export function holomorphName(G: PermGroup): string | undefined {
  const n = G.degree;
  if (G.order() >= n * n) return undefined;
  const rng = new Random();
  // Translations by units are 1 in |H| n / phi(n) of the elements.
  for (let tries = 20 * Number(G.order() / BigInt(n)); tries > 0; tries--) {
    const g = G.random(rng);
    // An n-cycle commutes with its powers alone, so this says that it generates a normal subgroup.
    if (cycleType(g).length > 1 || !G.perms.every((h) => commute(conjugate(g, h), g))) continue;
    return joinNames({ name: `C${n}`, order: BigInt(n) }, ":", {
      name: abelianName(G.stabiliser(0)),
      order: G.order() / BigInt(n),
    });
  }
  return undefined;
}
