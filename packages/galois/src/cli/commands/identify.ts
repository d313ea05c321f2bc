import { describeGroup, formatPerm, identify, parseGroup } from "@galoisjs/perm-groups";
import type { Command } from "../command.js";
import {
  FORMAT,
  type FormatOptions,
  type Formatted,
  formatColumns,
  formatted,
} from "../format-option.js";
import { groupTitle } from "../layout.js";
import { DEGREE, GROUP } from "../options.js";

interface Result extends Formatted {
  readonly label: string | null;
  readonly order: bigint;
  readonly name: string;
  readonly degree: number;
  readonly transitive: boolean;
  readonly generators: readonly string[];
}

export const command: Command<FormatOptions & { readonly degree?: number }, Result> = {
  input: GROUP,
  options: [DEGREE, FORMAT],
  columns: ["label", "order", "name", "degree", "transitive", "generators"],
  extraColumns: formatColumns,
  run(input, options) {
    const group = parseGroup(input, { degree: options.degree });
    const entry = identify(group);
    return {
      label: entry?.label ?? null,
      order: group.order(),
      name: entry?.name ?? describeGroup(group),
      degree: group.degree,
      transitive: group.isTransitive(),
      generators: group.generators.map((generator) => formatPerm(generator)),
      ...formatted(group, options),
    };
  },
  describe: (result) =>
    result.formatted ??
    `${groupTitle(result)}, of order ${result.order}, ${result.transitive ? "" : "in"}transitive of degree ${result.degree}`,
  tally: groupTitle,
};
