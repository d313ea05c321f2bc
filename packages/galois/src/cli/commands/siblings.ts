import {
  DEFAULT_MAX_DEGREE,
  type FixedField,
  polynomialAsRead,
  type SiblingOptions,
  siblingFields,
} from "@galoisjs/galois";
import type { Command } from "../command.js";
import { maxDegree } from "../field-options.js";
import { counted } from "../layout.js";
import { FIELD, integerFrom, POLYNOMIAL } from "../options.js";

interface Result {
  readonly polynomial: string;
  readonly siblings: readonly FixedField[];
}

const lines = ({ polynomial, siblings }: Result): string[] => [
  `${polynomial}: ${counted(siblings.length, "sibling")}`,
  ...siblings.map((K) => K.polynomial),
];

export const command: Command<SiblingOptions, Result> = {
  input: POLYNOMIAL,
  options: [
    {
      flags: "--degree <N>",
      description: "the degree of the siblings: by default, the polynomial's",
      parse: integerFrom(1),
    },
    FIELD,
    maxDegree(`a sibling: ${DEFAULT_MAX_DEGREE.polynomial}`),
  ],
  columns: ["polynomial", "siblings"],
  run: (input, { field, seed, degree, maxDegree }) => ({
    polynomial: polynomialAsRead(input, { field }).polynomial,
    siblings: siblingFields(input, { field, seed, degree, maxDegree }),
  }),
  describe: (result) => lines(result).join("\n"),
  brief: (result) => lines(result).join("; "),
};
