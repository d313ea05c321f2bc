import { formatPerm, identify, parseGroup } from "@galoisjs/perm-groups";
import { describeGroup } from "@galoisjs/perm-groups/internal";
import type { Command } from "../command.js";
import { groupTitle } from "../layout.js";
import { DEGREE, GROUP } from "../options.js";

interface Result {
  readonly label: string | null;
  readonly order: bigint;
  readonly name: string;
  readonly degree: number;
  readonly transitive: boolean;
  readonly generators: readonly string[];
}

export const command: Command<{ readonly degree?: number }, Result> = {
  input: GROUP,
  options: [DEGREE],
  columns: ["label", "order", "name", "degree", "transitive", "generators"],
  run(input, { degree }) {
    const group = parseGroup(input, { degree });
    const entry = identify(group);
    return {
      label: entry?.label ?? null,
      order: group.order(),
      name: entry?.name ?? describeGroup(group),
      degree: group.degree,
      transitive: group.isTransitive(),
      generators: group.generators.map((generator) => formatPerm(generator)),
    };
  },
  describe: (result) =>
    `${groupTitle(result)}, of order ${result.order}, ${result.transitive ? "" : "in"}transitive of degree ${result.degree}`,
  tally: groupTitle,
};
