import { InputError, LimitError } from "@galoisjs/polys";
import type { CosetList } from "../chains/table.js";
import { checkSameDegree, checkSubgroup, type PermGroup } from "../groups/group.js";
import { checkPerm, type Perm } from "../permutations/perm.js";
import { listCosets } from "./right-cosets.js";
import { searchShortCosets } from "./short-search.js";

/** Up to this index it is quicker to list all cosets, once, and test each. */
const LISTED_INDEX = 3000n;

/** The search recurses once for each point. */
const SEARCHED_DEGREE = 2000;

const listed = new WeakMap<PermGroup, { G: PermGroup; cosets: CosetList }>();

/**
 * One s for each coset Hs in `G` with s phi s^-1 in `H`: the cosets that `phi` fixes.
 * Throws `LimitError` if there are more than `limit`.
 *
 * @example
 * ```js
 * import { parseGroup, shortCosets } from "@galoisjs/perm-groups";
 *
 * console.log(shortCosets(parseGroup("S4"), parseGroup("C4"), [1, 2, 3, 0]).length); // 2
 * ```
 */
export function shortCosets(G: PermGroup, H: PermGroup, phi: Perm, limit = 1_000_000): Perm[] {
  checkSameDegree(G, H);
  if (typeof limit !== "number" || !(limit >= 0))
    throw new InputError("a limit must be a number, 0 or more");
  checkPerm(phi, G.degree);
  const result: Perm[] = [];
  const found = (s: Perm): void => {
    if (result.push(s) > limit) throw new LimitError(`there are more than ${limit} short cosets`);
  };
  if (G.order() > LISTED_INDEX * H.order()) {
    if (G.degree > SEARCHED_DEGREE) {
      throw new LimitError(
        `short cosets of index above ${LISTED_INDEX} need a degree of at most ${SEARCHED_DEGREE}`,
      );
    }
    checkSubgroup(G, H);
    if (G.contains(phi)) searchShortCosets(G, H, phi, found);
    return result;
  }
  let known = listed.get(H);
  if (known?.G !== G) {
    known = { G, cosets: listCosets(G, H) };
    listed.set(H, known);
  }
  for (const s of known.cosets.fixedBy(phi)) found(s);
  return result;
}
