import { conjugatingSubgroups, describeGroup, PermGroup } from "@galoisjs/perm-groups";
import { allSubgroups, fewGenerators, permsOf } from "@galoisjs/perm-groups/internal";
import { reportProgress } from "@galoisjs/polys";
import { checkedDegree, tooLarge } from "../elements/limit.js";
import type { NumberedRoots } from "../elements/numbered-roots.js";
import { fieldFixedBy, type Generated } from "./fixed-field.js";

export interface LatticeNode<K> extends Generated<K> {
  readonly subgroup: PermGroup;
  readonly name: string;
  readonly conjugates: number;
  /** The positions of the maximal subfields, from 1. */
  readonly contains: readonly number[];
}

const SUBGROUPS_PER_DEGREE = 25;

/** Every subgroup, or one of each conjugacy class, with its fixed field; by increasing degree. */
export function latticeOf<K>(
  numbered: NumberedRoots<K>,
  classes: boolean,
  limit: number,
): LatticeNode<K>[] {
  const G = numbered.group;
  checkedDegree("the splitting field", G.order(), limit);
  const most = SUBGROUPS_PER_DEGREE * limit;
  const nodes = allSubgroups(G, most);
  if (!nodes) throw tooLarge(`a group of order ${G.order()} has too many subgroups`, most);

  const shownAs = (i: number): number => (classes ? nodes[i].representative : i);
  const shown = [...nodes.keys()]
    .filter((i) => shownAs(i) === i)
    .sort((i, j) => Number(nodes[j].group.order() - nodes[i].group.order()));
  const ids = new Map(shown.map((i, position) => [i, position + 1]));
  const below = nodes.map(() => new Set<number>());
  const conjugates = nodes.map(() => 0);
  nodes.forEach(({ maximal, representative }, i) => {
    conjugates[representative]++;
    for (const j of maximal) below[shownAs(j)].add(ids.get(shownAs(i)) ?? 0);
  });

  const byClass = new Map<number, Generated<K> & { group: PermGroup; name: string }>();
  return shown.map((i, position) => {
    reportProgress(`field ${position + 1} of ${shown.length}`);
    const { group, representative } = nodes[i];
    const first = byClass.get(representative) ?? {
      ...fieldFixedBy(numbered, group),
      group,
      name: describeGroup(group),
    };
    byClass.set(representative, first);
    return {
      polynomial: first.polynomial,
      generator() {
        const s = group === first.group ? undefined : conjugatingSubgroups(G, first.group, group);
        if (s === null) throw new Error("two subgroups of one class are not conjugate");
        return first.generator(s);
      },
      subgroup: i === 0 ? G : irredundant(fewGenerators(group)),
      name: first.name,
      conjugates: conjugates[representative],
      contains: [...below[i]].sort((a, b) => a - b),
    };
  });
}

/** The same group, without any generator that the others give. */
function irredundant(group: PermGroup): PermGroup {
  return permsOf(group).reduceRight((H, _, i) => {
    const rest = new PermGroup(H.degree, permsOf(H).toSpliced(i, 1));
    return rest.contains(permsOf(H)[i]) ? rest : H;
  }, group);
}
