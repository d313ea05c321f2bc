import { LimitError } from "@galoisjs/polys";
import { centraliser } from "../../backtrack/conjugacy.js";
import type { PermGroup } from "../../groups/group.js";
import { normalClosure } from "../../groups/normal.js";
import { chiefSeries } from "../../series/chief-series.js";
import { abelianName } from "./abelian.js";
import { almostSimpleName } from "./almost-simple.js";
import { joinNames, type Namer, named, productName } from "./notation.js";
import { generalLinearOrder, primePower, simpleTypesOfOrder } from "./simple-orders.js";

/** A minimal normal subgroup, unless a composition factor is past the table of simple groups. */
function minimalNormal(G: PermGroup): PermGroup | undefined {
  try {
    return chiefSeries(G).findLast((N) => N.order() > 1n);
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}

function isProperPower(n: number): boolean {
  for (let k = 2; 2 ** k <= n; k++) if (Math.round(n ** (1 / k)) ** k === n) return true;
  return false;
}

/** The socle is a vector space, and the stabiliser of a point is a group of matrices. */
function affineName(G: PermGroup, socle: PermGroup, namer: Namer): string {
  const [p, d] = primePower(G.degree) as [number, number];
  const linear = named(G.stabiliser(0), namer);
  if (d > 1) {
    const general = generalLinearOrder(d, p);
    if (linear.order === general) return `AGL(${d},${p})`;
    // A subgroup of index below p holds every transvection.
    if (linear.order * BigInt(p - 1) === general) return `ASL(${d},${p})`;
  }
  return joinNames({ name: abelianName(socle), order: socle.order() }, ":", linear);
}

/** The name of an affine or almost simple primitive group, given by its derived series. */
export function primitiveName(series: readonly PermGroup[], namer: Namer): string | undefined {
  const G = series[0];
  const residual = series[series.length - 1];
  if (residual.order() === 1n) return affineName(G, series[series.length - 2], namer);
  // By the O'Nan-Scott theorem, a non-solvable primitive group that is not almost simple has a
  // degree that is a proper power, or is the order of a simple group T with T x T for its socle.
  const n = BigInt(G.degree);
  if (!isProperPower(G.degree) && (n < 60n || n % 4n !== 0n || G.order() % (n * n) !== 0n)) {
    return almostSimpleName(G, residual);
  }
  const least = minimalNormal(residual);
  // An abelian normal subgroup of the residual lies in the socle, which is then abelian too.
  if (least?.isAbelian()) return affineName(G, normalClosure(G, least.perms), namer);
  return least?.order() === residual.order() ? almostSimpleName(G, residual) : undefined;
}

/** The name of a group whose perfect residual T is simple, if it is almost simple or is C x T. */
export function simpleResidualName(series: readonly PermGroup[], namer: Namer): string | undefined {
  const G = series[0];
  const T = series[series.length - 1];
  if (simpleTypesOfOrder(T.order(), T.degree).length === 0) return undefined;
  if (minimalNormal(T)?.order() !== T.order()) return undefined;
  const C = centraliser(G, T);
  if (C.order() === 1n) return almostSimpleName(G, T);
  return C.order() * T.order() === G.order()
    ? productName([namer.name(C), namer.name(T)])
    : undefined;
}
