// The options of the commands that write down fields and roots.
import type { OptionSpec } from "./command.js";
import { integerFrom } from "./options.js";

export function maxDegree(what: string): OptionSpec {
  return {
    flags: "--max-degree <N>",
    description: `lift the limit on the degree of ${what}`,
    parse: integerFrom(1),
  };
}

export const DIGITS: OptionSpec = {
  flags: "--digits <N>",
  description: "also give the roots as complex numbers, to this many digits",
  parse: integerFrom(1, 100_000),
};
