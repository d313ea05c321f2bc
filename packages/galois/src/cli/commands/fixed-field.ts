import { DEFAULT_MAX_DEGREE, type FixedField, fixedField } from "@galoisjs/galois";
import { InputError } from "@galoisjs/polys";
import type { Command } from "../command.js";
import { maxDegree } from "../field-options.js";
import { table } from "../layout.js";
import { FIELD, POLYNOMIAL } from "../options.js";

interface Options {
  readonly subgroup?: string;
  readonly field?: string;
  readonly maxDegree?: number;
}

const several = ({ length }: readonly unknown[]): string =>
  `${length} classes of subgroups fit the name, and this is the field of the first`;

export const command: Command<Options, FixedField> = {
  input: POLYNOMIAL,
  options: [
    {
      flags: "--subgroup <GENERATORS>",
      description: 'elements of the group that "galois group" prints, or a name such as A5',
    },
    FIELD,
    maxDegree(`the fixed field: ${DEFAULT_MAX_DEGREE.polynomial}`),
  ],
  columns: ["degree", "polynomial", "subgroup"],
  laterColumns: ["classes"],
  check({ subgroup }) {
    if (subgroup === undefined) throw new InputError('give --subgroup, such as "(1,2)(3,4)"');
  },
  run: (input, { subgroup = "", field, maxDegree, seed }) =>
    fixedField(input, subgroup, { field, maxDegree, seed }),
  describe: ({ degree, polynomial, subgroup, classes }) =>
    table([
      ["subgroup", subgroup.join(", ")],
      ["degree", `${degree}`],
      ["polynomial", polynomial],
      ...(classes ? [["note", several(classes)]] : []),
      ...(classes ?? []).map((generators, i) => [`class ${i + 1}`, generators.join(", ")]),
    ]),
  brief: ({ polynomial, classes }) =>
    classes
      ? `${polynomial} (${several(classes)}: ${classes.map((list) => list.join(", ")).join("; ")})`
      : polynomial,
};
