import { type MonodromyResult, monodromy } from "@galoisjs/galois";
import type { Command } from "../command.js";
import { maxDegree } from "../field-options.js";
import { counted, groupTitle, table } from "../layout.js";
import { POLYNOMIAL } from "../options.js";

interface Options {
  readonly field?: string;
  readonly certificate?: boolean;
  readonly maxDegree?: number;
}

type Result = Omit<MonodromyResult, "group">;

/** As in 1^3 2. */
function shape(type: readonly number[]): string {
  const times = (length: number): number => type.filter((other) => other === length).length;
  return [...new Set(type)].map((e) => (times(e) > 1 ? `${e}^${times(e)}` : e)).join(" ");
}

function constantsOf({ constants: { degree, polynomial } }: Result): string {
  if (degree === 1n) return "none but those of the base field";
  return `of degree ${degree}${polynomial ? `, by a root of ${polynomial}` : "; --max-degree gives its polynomial"}`;
}

function genusOf({ genus, components }: Result): string {
  const each = components.map((c) => `${counted(c.count, "curve")} of genus ${c.genus}`);
  return genus === null ? each.join(" and ") : `genus ${genus}`;
}

export const command: Command<Options, Result> = {
  input: POLYNOMIAL,
  options: [
    {
      flags: "--field <K>",
      description: 'where the coefficients lie: "Q(t)" (default), or as in "Q[a]/(a^2+3)(t)"',
    },
    {
      flags: "--certificate",
      description: 'add a proof that "galois verify" checks; implies --json',
    },
    maxDegree("the field of constants whose polynomial is given"),
  ],
  columns: [
    "polynomial",
    "field",
    "degree",
    "order",
    "label",
    "name",
    "generators",
    "arithmetic",
    "constants",
    "branchPoints",
    "components",
    "genus",
    "closureGenus",
    "proof",
  ],
  extraColumns: ({ certificate }) => (certificate ? ["certificate"] : []),
  run: (input, { field, seed, certificate, maxDegree }) =>
    monodromy(input, { field, seed, certificate, maxDegree }),
  describe(result) {
    const { arithmetic, branchPoints } = result;
    const summary = table([
      ["polynomial", result.polynomial],
      ...[result, arithmetic].map((over) => [
        `over ${over.field}`,
        `${groupTitle(over)}, of order ${over.order}: ${over.generators.join(", ")}`,
      ]),
      ["constants", constantsOf(result)],
      ["curve", genusOf(result)],
      ["Galois closure", `genus ${result.closureGenus}`],
      ["proof", result.proof],
    ]);
    if (branchPoints.length === 0) return `${summary}\nno branch points`;
    const rows = branchPoints.map(({ point, count, cycleType }) => [
      `${count}`,
      shape(cycleType),
      point === "infinity" ? point : `${point} = 0`,
    ]);
    return `${summary}\n\n${table([["branch points", "cycle type", "at"], ...rows])}`;
  },
  brief: (result) =>
    `${result.polynomial}: ${groupTitle(result)} in ${groupTitle(result.arithmetic)}, ${genusOf(result)}, ${counted(
      result.branchPoints.reduce((sum, { count }) => sum + count, 0),
      "branch point",
    )}`,
  tally: groupTitle,
};
