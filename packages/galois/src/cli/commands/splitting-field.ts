import {
  DEFAULT_MAX_DEGREE,
  type SplittingField,
  type SplittingFieldOptions,
  splittingField,
} from "@galoisjs/galois";
import type { Command } from "../command.js";
import { DIGITS, maxDegree } from "../field-options.js";
import { FIELD, POLYNOMIAL } from "../options.js";

const { ideal, polynomial } = DEFAULT_MAX_DEGREE;

export const command: Command<SplittingFieldOptions, SplittingField> = {
  input: POLYNOMIAL,
  options: [
    FIELD,
    { flags: "--defining-polynomial", description: "also give one polynomial for the field" },
    DIGITS,
    maxDegree(`the field: ${ideal}, or ${polynomial} with a defining polynomial`),
  ],
  columns: ["degree", "ideal", "generators"],
  extraColumns: (options) => [
    ...(options.definingPolynomial ? ["definingPolynomial"] : []),
    ...(options.digits ? ["values"] : []),
  ],
  run: (input, { field, seed, maxDegree, definingPolynomial, digits }) =>
    splittingField(input, { field, seed, maxDegree, definingPolynomial, digits }),
  // All but the relations are comments, so that decomposition-group reads the text as it stands.
  describe: ({ degree, ideal, generators, definingPolynomial, values = [] }) =>
    [
      `# a field of degree ${degree}, whose group ${generators.join(", ")} permutes the roots`,
      ...ideal,
      ...(definingPolynomial ? [`# defining polynomial: ${definingPolynomial}`] : []),
      ...values.map((value, i) => `# x${i + 1} = ${value}`),
    ].join("\n"),
  brief: ({ degree, ideal, definingPolynomial, values }) =>
    [`degree ${degree}: ${ideal.join(", ")}`, definingPolynomial, values?.join(", ")]
      .filter(Boolean)
      .join("; "),
};
