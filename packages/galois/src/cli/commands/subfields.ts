import { polynomialAsRead, type Subfield, subfields } from "@galoisjs/galois";
import type { Command } from "../command.js";
import { counted, table } from "../layout.js";
import { FIELD, POLYNOMIAL } from "../options.js";

interface Result {
  readonly polynomial: string;
  readonly subfields: readonly Subfield[];
}

const heading = ({ polynomial, subfields }: Result): string =>
  `${polynomial}: ${counted(subfields.length, "subfield")}`;

export const command: Command<{ readonly field?: string; readonly unreduced?: boolean }, Result> = {
  input: POLYNOMIAL,
  options: [FIELD, { flags: "--unreduced", description: "skip the search for small polynomials" }],
  columns: ["polynomial", "subfields"],
  run: (input, options) => ({
    polynomial: polynomialAsRead(input, { field: options.field }).polynomial,
    subfields: subfields(input, {
      field: options.field,
      seed: options.seed,
      reduce: !options.unreduced,
    }),
  }),
  describe(result) {
    const rows = result.subfields.map(({ degree, polynomial, embedding }) => [
      `${degree}`,
      polynomial,
      embedding,
    ]);
    return `${heading(result)}\n${table([["degree", "polynomial", "its root, from a root of the input"], ...rows])}`;
  },
  brief: (result) =>
    `${heading(result)}, of degrees ${result.subfields.map(({ degree }) => degree).join(", ")}`,
};
