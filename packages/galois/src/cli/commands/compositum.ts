import { composita, type FieldCompositum } from "@galoisjs/galois";
import type { Command } from "../command.js";
import { table } from "../layout.js";
import { PAIR, type PairOptions, pairOf } from "../second-field.js";

interface Result {
  readonly polynomial: string;
  readonly second: string;
  readonly composita: readonly FieldCompositum[];
}

export const command: Command<PairOptions, Result> = {
  ...PAIR,
  columns: ["polynomial", "second", "composita"],
  run(input, options) {
    const [polynomial, second] = pairOf(input, options);
    return {
      polynomial,
      second,
      composita: composita(polynomial, second, { field: options.field }),
    };
  },
  describe: (result) =>
    result.composita
      .map(({ polynomial, first, second, intersection }) =>
        table([
          ["compositum", polynomial],
          ["  the first root", first],
          ["  the second root", second],
          ["intersection", intersection.polynomial],
          ["  in the first", intersection.first],
          ["  in the second", intersection.second],
        ]),
      )
      .join("\n\n"),
  brief: (result) =>
    `${result.polynomial} and ${result.second}: ${result.composita.map((M) => M.polynomial).join(", ")}`,
};
