import {
  type ControlOptions,
  checkOptions,
  checkpoint,
  LimitError,
  withControl,
} from "@galoisjs/polys";
import { actionOnPoints } from "../actions/actions.js";
import { conjugatingSubgroups } from "../backtrack/conjugacy.js";
import { checkGroup, type PermGroup } from "../groups/group.js";
import { derivedSeries, derivedSubgroup } from "../groups/normal.js";
import { symmetricGroup } from "../groups/standard.js";
import { abelianInvariants, centre } from "../structure/abelian.js";
import { normalSubgroups } from "../structure/normal-subgroups.js";
import { movedOrbits, naturalGiant, primePart, primesOfOrder } from "../structure/orders.js";
import { sylowSubgroup } from "../structure/sylow.js";
import { areIsomorphicByClasses } from "./by-classes.js";
import { areIsomorphicTables } from "./by-table.js";
import { cayleyTableOf } from "./cayley.js";
import { Coloured } from "./colours.js";

/** To this order a group is held as its multiplication table, of 8 MB at most. */
const TABLE_ORDER = 2048n;
/** The steps of a search, times the order of a table or else the degree: some ten seconds of work. */
const MOST_WORK = 50_000_000;
/** To this degree, groups are first tested for conjugacy in the symmetric group. */
const CONJUGACY_DEGREE = 64;
/** To this many, the normal subgroups cost less than the conjugacy classes. */
const NORMAL_SUBGROUPS = 500;

/**
 * Whether two groups, of any degrees, are isomorphic. Either answer is proved: a search that grows
 * too long ends in a `LimitError`.
 *
 * @example
 * ```js
 * import { isIsomorphic, parseGroup } from "@galoisjs/perm-groups";
 *
 * console.log(isIsomorphic(parseGroup("A8"), parseGroup("15T72"))); // true
 * console.log(isIsomorphic(parseGroup("A8"), parseGroup("PSL(3,4)"))); // false
 * ```
 */
export function isIsomorphic(G: PermGroup, H: PermGroup, options: ControlOptions = {}): boolean {
  checkOptions("isIsomorphic", options, {}, arguments);
  [G, H].forEach(checkGroup);
  return withControl(options, () => decide(G, H));
}

function decide(G: PermGroup, H: PermGroup): boolean {
  if (G.order() !== H.order() || G.isAbelian() !== H.isAbelian()) return false;
  // No symmetric group has the order of an alternating one.
  if (naturalGiant(G) && naturalGiant(H)) return true;
  const agree = (fact: (K: PermGroup) => unknown): boolean => `${fact(G)}` === `${fact(H)}`;
  if (!agree(abelianInvariants)) return false;
  if (G.isAbelian()) return true;
  if (!agree((K) => derivedSeries(K).map((N) => N.order()))) return false;
  const budget = (size: number): (() => void) => {
    const most = Math.floor(MOST_WORK / size);
    let spent = 0;
    return () => {
      checkpoint();
      if (++spent <= most) return;
      throw new LimitError(
        `two groups of order ${G.order()} agree in their invariants, and the search for an isomorphism is past its limit of ${most} steps`,
      );
    };
  };
  if (G.order() <= TABLE_ORDER) {
    const [first, second] = [G, H].map((K) => new Coloured(cayleyTableOf(K)));
    return areIsomorphicTables(first, second, budget(Number(G.order())));
  }
  if (!agree((K) => centre(K).order())) return false;
  const [A, B] = [G, H].map(onFewPoints).sort((K, L) => L.degree - K.degree);
  if (A.degree === B.degree) {
    if (A.equals(B) || (naturalGiant(A) && naturalGiant(B))) return true;
    const S = symmetricGroup(A.degree);
    if (A.degree <= CONJUGACY_DEGREE && conjugatingSubgroups(S, A, B)) return true;
  }
  const [ours, theirs] = [A, B].map(normalOrders);
  if (ours && theirs && ours !== theirs) return false;
  for (const p of primesOfOrder(G.order())) {
    const isSmall = primePart(G.order(), p) <= TABLE_ORDER;
    if (isSmall && !decide(sylowSubgroup(A, p), sylowSubgroup(B, p))) return false;
  }
  return areIsomorphicByClasses(A, B, budget(A.degree));
}

/** The orders of the normal subgroups and of their derived subgroups, unless they are too many. */
function normalOrders(G: PermGroup): string | undefined {
  try {
    const normals = normalSubgroups(G, { limit: NORMAL_SUBGROUPS });
    return `${normals.map((N) => `${N.order()} ${derivedSubgroup(N).order()}`).sort()}`;
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}

/** The action on one orbit, if that is faithful, and else on the points that are moved. */
function onFewPoints(G: PermGroup): PermGroup {
  if (G.isTransitive()) return G;
  const orbits = movedOrbits(G).sort((a, b) => a.length - b.length);
  const images = orbits.map((orbit) => actionOnPoints(G, orbit).image);
  return images.find((K) => K.order() === G.order()) ?? actionOnPoints(G, orbits.flat()).image;
}
