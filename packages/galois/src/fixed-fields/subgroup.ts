// The subgroup of the Galois group that a user means.
import { conjugateInside } from "@galoisjs/invariants";
import {
  conjugatingSubgroups,
  formatPerm,
  isomorphicSubgroups,
  isYoung,
  PermGroup,
  parseGroup,
  subgroupsNamed,
  symmetricGroup,
} from "@galoisjs/perm-groups";
import { InputError, LimitError } from "@galoisjs/polys";
import { generatorTexts } from "../elements/numbered-roots.js";

/** Once a conjugate fits, the search for others may pass through this many classes of subgroups. */
const SEARCH_FOR_OTHERS = 300;

/** Whether the text has generators in it. The brackets of PSL(3,2) are part of a name. */
const hasCycles = (text: string): boolean =>
  /(?<![LUp])\(\s*(\d+[\s,]+\d+|\))|\[/.test(text) || /^Group/.test(text.trim());

const whole = (G: PermGroup): string =>
  `the Galois group, which ${generatorTexts(G).join(", ")} generate`;

function onRoots(G: PermGroup, read: PermGroup): PermGroup {
  return new PermGroup(
    G.degree,
    read.generators.map((g) => Array.from({ length: G.degree }, (_, i) => g[i] ?? i)),
  );
}

/**
 * One subgroup from each conjugacy class that fits. Generators must lie in G. A label or a name means
 * a conjugate that does, or if there is none, an isomorphic subgroup. `checkIndex` may refuse an
 * index before any search is made.
 */
export function subgroupsMeant(
  G: PermGroup,
  given: string | PermGroup,
  checkIndex: (index: bigint) => unknown,
): PermGroup[] {
  if (typeof given === "string" && !hasCycles(given)) return named(G, given, checkIndex);
  const read = typeof given === "string" ? parseGroup(given) : given;
  if (read.degree > G.degree) {
    throw new InputError(`the subgroup has ${read.degree} points, but there are ${G.degree} roots`);
  }
  const H = onRoots(G, read);
  const outside = H.generators.find((g) => !G.contains(g));
  if (outside) throw new InputError(`${formatPerm(outside)} is not in ${whole(G)}`);
  return [H];
}

function named(G: PermGroup, name: string, checkIndex: (index: bigint) => unknown): PermGroup[] {
  const read = modelOf(name);
  if (read && G.order() % read.order() === 0n) checkIndex(G.order() / read.order());
  if (read && read.degree <= G.degree) {
    const H = onRoots(G, read);
    const inside = H.isSubgroupOf(G) ? H : conjugateInside(G, H);
    if (inside) return [inside, ...otherConjugates(G, inside)];
  }
  const classes = subgroupsNamed(G, name);
  if (classes.length > 0) return classes;
  const relation = read ? "isomorphic to" : "known to us as";
  throw new InputError(
    `no conjugate of ${name}, and no other group that is ${relation} it, lies in ${whole(G)}`,
  );
}

/** Text that is no name at all is refused again by `subgroupsNamed`. */
function modelOf(name: string): PermGroup | undefined {
  try {
    return parseGroup(name);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** The other classes in G of the conjugates of H in the symmetric group, if a short search finds them. */
function otherConjugates(G: PermGroup, H: PermGroup): PermGroup[] {
  if (H.order() === G.order() || (G.isTransitive() && isYoung(G))) return [];
  const S = symmetricGroup(G.degree);
  try {
    return isomorphicSubgroups(G, H, { limit: SEARCH_FOR_OTHERS }).filter(
      (K) => conjugatingSubgroups(S, H, K) && !conjugatingSubgroups(G, H, K),
    );
  } catch (error) {
    if (error instanceof LimitError) return [];
    throw error;
  }
}
