import {
  DEFAULT_MAX_DEGREE,
  type Resolvent,
  type ResolventOptions,
  resolvent,
} from "@galoisjs/galois";
import { InputError } from "@galoisjs/polys";
import type { Command } from "../command.js";
import { maxDegree } from "../field-options.js";
import { FIELD, POLYNOMIAL } from "../options.js";

export const command: Command<ResolventOptions & { readonly invariant?: string }, Resolvent> = {
  input: POLYNOMIAL,
  options: [
    { flags: "--invariant <F>", description: 'a polynomial in the roots, such as "x1*x2 + x3*x4"' },
    { flags: "--relative", description: "take its images under the Galois group, not under Sn" },
    FIELD,
    maxDegree(`the resolvent: ${DEFAULT_MAX_DEGREE.polynomial}`),
  ],
  columns: ["degree", "polynomial", "squarefree"],
  check({ invariant }) {
    if (invariant === undefined) throw new InputError('give --invariant, such as "x1 + x2"');
  },
  run: (input, { invariant = "", field, seed, maxDegree, relative }) =>
    resolvent(input, invariant, { field, seed, maxDegree, relative }),
  describe: ({ polynomial }) => polynomial,
};
