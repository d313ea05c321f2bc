import { InputError } from "@galoisjs/polys";
import type { PermGroup } from "../groups/group.js";
import { checkGroup } from "../groups/group.js";
import { inverse, type Perm } from "../permutations/perm.js";
import { MAX_CATALOGUE_DEGREE } from "./counts.js";
import { Profile } from "./fingerprints/profile.js";
import { STAGES } from "./fingerprints/stages.js";
import { transitiveGroup } from "./groups.js";
import { CatalogueError, tableOf } from "./load.js";
import { matchCandidates } from "./match.js";
import { searchTree } from "./tree.js";

/** A group's place in the catalogue. */
export interface Identification {
  /** Such as "8T18". */
  readonly label: string;
  /** The k of nTk. */
  readonly number: number;
  /** For people, such as "C2 wr S4". Groups with different labels may share a name. */
  readonly name: string;
}

export function isInCatalogue(G: PermGroup): boolean {
  return G.degree >= 1 && G.degree <= MAX_CATALOGUE_DEGREE && G.isTransitive();
}

/** The catalogue is complete and fingerprints are invariants, so one of these is conjugate to G. */
function candidatesFor(profile: Profile): number[] {
  const table = tableOf(profile.degree);
  const numbers = searchTree(table.tree, (stage) => STAGES[stage](profile)).filter(
    (number) => table.order(number) === profile.group.order(),
  );
  if (numbers.length === 0) throw new CatalogueError(profile.degree, "does not fit this version");
  return numbers;
}

function match(profile: Profile, numbers: readonly number[]): { index: number; conjugator: Perm } {
  const candidates = numbers.map((number) => new Profile(transitiveGroup(profile.degree, number)));
  return matchCandidates(profile, candidates);
}

const memo = new WeakMap<PermGroup, Identification>();

/**
 * The nTk that `G` is conjugate to; null if it is intransitive or its degree is past 31.
 *
 * @example
 * ```js
 * import { identify, parseGroup } from "@galoisjs/perm-groups";
 *
 * console.log(identify(parseGroup("(1,2,3,4,5,6,7), (1,2)(3,6)")).label); // 7T5
 * ```
 */
export function identify(G: PermGroup): Identification | null {
  checkGroup(G);
  const known = memo.get(G);
  if (known) return known;
  if (!isInCatalogue(G)) return null;
  const profile = new Profile(G);
  const numbers = candidatesFor(profile);
  const number = numbers[numbers.length === 1 ? 0 : match(profile, numbers).index];
  const name = tableOf(G.degree).name(number);
  const result = Object.freeze({ label: `${G.degree}T${number}`, number, name });
  memo.set(G, result);
  return result;
}

/** Some x such that G^x is the catalogue's own copy of `G`. */
export function conjugatorToCatalogue(G: PermGroup): Perm {
  if (!isInCatalogue(G)) {
    throw new InputError(`only transitive groups to degree ${MAX_CATALOGUE_DEGREE} have a label`);
  }
  if (G.degree === 1) return [0];
  const profile = new Profile(G);
  const known = memo.get(G);
  return inverse(match(profile, known ? [known.number] : candidatesFor(profile)).conjugator);
}
