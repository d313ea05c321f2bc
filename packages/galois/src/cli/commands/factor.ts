import { type Factorisation, factor } from "@galoisjs/galois";
import type { Command } from "../command.js";
import { FIELD, POLYNOMIAL } from "../options.js";

export const command: Command<{ readonly field?: string }, Factorisation> = {
  input: POLYNOMIAL,
  options: [FIELD],
  columns: ["polynomial", "field", "constant", "factors"],
  run: (input, { field }) => factor(input, { field }),
  describe({ polynomial, field, constant, factors }) {
    const powers = factors.map(
      ({ factor, multiplicity }) => `(${factor})${multiplicity > 1 ? `^${multiplicity}` : ""}`,
    );
    const unit = /^-?\d+(\/\d+)?$/.test(constant) ? constant : `(${constant})`;
    if (constant !== "1" || powers.length === 0) powers.unshift(unit);
    return `${polynomial} = ${powers.join(" * ")}${field === "Q" ? "" : ` over ${field}`}`;
  },
};
