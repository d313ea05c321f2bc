// The name of an extension, such as C7 : C3, does not say how its parts are joined. It stands for
// the groups to which we give it, and is read if those are all isomorphic.
import { checkpoint, InputError } from "@galoisjs/polys";
import { smallGcd } from "@galoisjs/polys/integers";
import { ChainBuilder } from "../../groups/builder.js";
import { groupOfOrder, type PermGroup } from "../../groups/group.js";
import { isIsomorphic } from "../../isomorphism/is-isomorphic.js";
import { isomorphicSubgroups } from "../../isomorphism/subgroups.js";
import { identity } from "../../permutations/perm.js";
import { MAX_CATALOGUE_DEGREE } from "../counts.js";
import { transitiveGroup } from "../groups.js";
import { tableOf } from "../load.js";
import { shelfOf } from "../small/load.js";
import { MAX_SMALL_ORDER } from "../small/shelf.js";
import { smallGroup, smallGroupId } from "../small/small-groups.js";

/** An error lists at most this many groups. */
const MOST_LISTED = 8;

export interface Bearer {
  /** Text that names this group alone, where there is any. */
  readonly title: string;
  group(): PermGroup;
}

/** The name fits no known group, or several. */
export class UndeterminedError extends InputError {}

/** It fits none. */
export class UnknownNameError extends UndeterminedError {}

export const spelling = (name: string): string =>
  name.replace(/[\s_]/g, "").replaceAll("×", "x").replaceAll("≀", "wr");

/** The groups of this name in the catalogue, from the least degree, and then among the small groups. */
export function bearersOf(name: string, order: bigint): Bearer[] {
  const wanted = spelling(name);
  const fits = (other: string): boolean => other.replaceAll(" ", "") === wanted;
  const bearers: Bearer[] = [];
  for (let n = 2; n <= MAX_CATALOGUE_DEGREE; n++) {
    checkpoint();
    const table = order % BigInt(n) === 0n ? tableOf(n) : undefined;
    for (let k = 1; table && k <= table.count; k++) {
      if (fits(table.name(k)))
        bearers.push({ title: `${n}T${k}`, group: () => transitiveGroup(n, k) });
    }
  }
  const small = order <= MAX_SMALL_ORDER ? shelfOf(Number(order)).names() : [];
  for (const [i, other] of small.entries()) {
    if (fits(other))
      bearers.push({ title: `${order}.${i + 1}`, group: () => smallGroup(Number(order), i + 1) });
  }
  return bearers;
}

/** The groups Cn : H of maps x -> a x + b modulo n, as binomials past the catalogue have them. */
export function holomorphBearers(n: number, H: PermGroup): Bearer[] {
  if (n <= MAX_CATALOGUE_DEGREE || !H.isAbelian()) return [];
  const points = identity(n);
  const units = points.filter((a) => smallGcd(a, n) === 1);
  if (BigInt(units.length) % H.order() !== 0n) return [];
  const builder = new ChainBuilder(n);
  for (let i = 1; builder.order() < units.length; i++)
    builder.add(points.map((x) => (units[i] * x) % n));
  const shift = points.map((x) => (x + 1) % n);
  return isomorphicSubgroups(builder.toGroup(), H).map((K) => ({
    title: `x -> a x + b modulo ${n} with a in <${K.perms.map((g) => g[1]).join(", ")}>`,
    group: () => groupOfOrder(n, [shift, ...K.perms], BigInt(n) * K.order()),
  }));
}

/** The first of the bearers of a name, if the others are isomorphic to it. */
export function soleBearer(name: string, bearers: readonly Bearer[]): PermGroup {
  if (bearers.length === 0) {
    throw new UnknownNameError(
      `the extension ${name} does not determine a group, and none in the tables has that name: give a label or generators`,
    );
  }
  const G = bearers[0].group();
  if (bearers.slice(1).every(({ group }) => isIsomorphic(G, group()))) return G;
  const titles = new Map<string, string>();
  for (const { title, group } of bearers) {
    const id = smallGroupId(group()) ?? title;
    if (!titles.has(id)) titles.set(id, id === title ? id : `${title} (${id})`);
  }
  const more = titles.size > MOST_LISTED ? ` and ${titles.size - MOST_LISTED} more` : "";
  const list = [...titles.values()].slice(0, MOST_LISTED).join(", ");
  throw new UndeterminedError(
    `${name} does not determine a group: it is the name of ${list}${more}, which are not all isomorphic; give one of those`,
  );
}
