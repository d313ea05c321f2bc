import {
  type DecompositionGroup,
  type DecompositionOptions,
  decompositionGroup,
  testPureGalois,
} from "@galoisjs/galois";
import { InputError } from "@galoisjs/polys";
import type { Command } from "../command.js";
import { table } from "../layout.js";

type Options = DecompositionOptions & { readonly pure?: boolean; readonly exact?: boolean };
type Result = ReturnType<typeof testPureGalois> & Partial<Omit<DecompositionGroup, "group">>;

export const command: Command<Options, Result> = {
  input: {
    name: "generators",
    description: 'a triangular ideal in x1 … xn, such as "x1^2 - 2, x2 + x1"',
    headers: ["ideal", "generators"],
    document: {
      option: "--ideal",
      description: "read the ideal from a file, one generator a line",
    },
  },
  options: [
    { flags: "--field <K>", description: 'the base field: Q (default), or "GF(p)" for a prime p' },
    { flags: "--elements", description: "list every element (Algorithm 2.1)" },
    {
      flags: "--pure",
      description: "only test for a pure Galois ideal, and stop as soon as it fails",
    },
    { flags: "--exact", description: "make no modular pre-tests" },
  ],
  columns: ["order", "generators", "membershipTests", "exactTests", "zeros", "pureGalois"],
  extraColumns: ({ elements }) => (elements ? ["elements"] : []),
  check({ field, pure, elements }) {
    // The simplest ideal fails only if the field is wrong.
    testPureGalois("x1", { field });
    if (pure && elements) throw new InputError("give --pure or --elements, not both");
  },
  run: (input, { field, pure, exact, elements }) =>
    (pure ? testPureGalois : decompositionGroup)(input, { field, elements, pretests: !exact }),
  describe: ({
    order,
    generators,
    zeros,
    pureGalois,
    membershipTests,
    exactTests,
    elements = [],
  }) =>
    table([
      ...(generators
        ? [
            ["order", `${order}`],
            ["generators", generators.join(", ")],
            ["zeros", `${zeros}`],
          ]
        : []),
      ["pure Galois", pureGalois ? "yes" : "no"],
      ["membership tests", `${membershipTests}, of which ${exactTests} exact`],
      ...elements.map((element, i) => [i === 0 ? "elements" : "", element]),
    ]),
  brief: ({ order, pureGalois }) =>
    `${order ? `order ${order}, ` : ""}${pureGalois ? "pure Galois" : "not pure Galois"}`,
};
