import { formatPerm, maximalSubgroups, type PermGroup, parseGroup } from "@galoisjs/perm-groups";
import type { Command } from "../command.js";
import { FORMAT, type FormatOptions, type Formatted, formatted } from "../format-option.js";
import { counted, table } from "../layout.js";
import { DEGREE, GROUP } from "../options.js";

interface Result {
  readonly group: readonly string[];
  readonly order: bigint;
  readonly maximal: readonly (Formatted & {
    readonly index: bigint;
    readonly transitive: boolean;
    readonly generators: readonly string[];
  })[];
}

const generatorsOf = (group: PermGroup): string[] => group.generators.map((g) => formatPerm(g));

export const command: Command<FormatOptions & { readonly degree?: number }, Result> = {
  input: GROUP,
  options: [DEGREE, FORMAT],
  columns: ["group", "order", "maximal"],
  run(input, options) {
    const group = parseGroup(input, { degree: options.degree });
    const maximal = maximalSubgroups(group).map((subgroup) => ({
      index: group.order() / subgroup.order(),
      transitive: subgroup.isTransitive(),
      generators: generatorsOf(subgroup),
      ...formatted(subgroup, options),
    }));
    maximal.sort((a, b) => Number(a.index - b.index));
    return { group: generatorsOf(group), order: group.order(), maximal };
  },
  describe({ order, maximal }) {
    if (maximal[0]?.formatted) return maximal.map((entry) => entry.formatted).join("\n");
    const classes = counted(maximal.length, "class", "classes");
    const heading = `a group of order ${order}, with ${classes} of maximal subgroups`;
    if (maximal.length === 0) return heading;
    const rows = maximal.map(({ index, transitive, generators }) => [
      `${index}`,
      transitive ? "yes" : "no",
      generators.join(", ") || "()",
    ]);
    return `${heading}\n${table([["index", "transitive", "generators"], ...rows])}`;
  },
};
