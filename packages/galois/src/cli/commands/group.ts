import { galoisGroup } from "../../index.js";
import type { Command } from "../command.js";
import { counted, groupTitle, table } from "../layout.js";
import { FIELD, POLYNOMIAL } from "../options.js";

interface Options {
  readonly field?: string;
}

type Result = Omit<ReturnType<typeof galoisGroup>, "group"> & { readonly ms: number };

export const command: Command<Options, Result> = {
  input: POLYNOMIAL,
  options: [FIELD],
  columns: [
    "polynomial",
    "field",
    "degree",
    "order",
    "label",
    "name",
    "generators",
    "transitive",
    "solvable",
    "proof",
    "ms",
  ],
  run(input, options) {
    const start = performance.now();
    const result = galoisGroup(input, options);
    return { ...result, ms: Math.round((performance.now() - start) * 1000) / 1000 };
  },
  describe: (result) =>
    table([
      ["polynomial", `${result.polynomial} over ${result.field}`],
      ["group", `${groupTitle(result)}, of order ${result.order}`],
      ["generators", result.generators.join(", ") || "()"],
      [
        "action",
        `${result.transitive ? "transitive" : "intransitive"} on ${counted(result.degree, "root")}`,
      ],
      ["solvable", result.solvable ? "yes" : "no"],
      ["proof", result.proof],
      ...(result.unproved ?? []).map((step) => ["unproved", step]),
    ]),
  brief: (result) =>
    `${result.polynomial}: ${groupTitle(result)}, order ${result.order}, ${result.proof}`,
  tally: groupTitle,
};
