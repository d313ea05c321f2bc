// The second polynomial of a command that compares two fields: an argument or, in a batch, an option.
import { polynomialAsRead } from "@galoisjs/galois";
import { InputError } from "@galoisjs/polys";
import type { Command, CommonOptions } from "./command.js";
import { POLYNOMIAL } from "./options.js";

export interface PairOptions {
  readonly field?: string;
  readonly descending?: boolean;
  readonly second?: string;
  readonly with?: string;
  readonly withColumn?: string;
}

export const PAIR: Pick<Command<PairOptions>, "input" | "arguments" | "options" | "check"> = {
  input: POLYNOMIAL,
  arguments: [{ name: "second", description: "the second polynomial" }],
  options: [
    { flags: "--with <POLY>", description: "the second polynomial, for every line of a file" },
    { flags: "--with-column <NAME>", description: "the column of a table that holds the second" },
  ],
  check({ second, with: shared, withColumn, descending }) {
    const given = [second, shared, withColumn].filter((text) => text !== undefined);
    if (given.length !== 1) {
      throw new InputError("give one second polynomial: an argument, --with or --with-column");
    }
    if (shared !== undefined) polynomialAsRead(shared, { descending });
  },
};

/** Both polynomials, as they are read. */
export function pairOf(input: string, options: PairOptions & CommonOptions): [string, string] {
  const { field, descending, withColumn, columns } = options;
  const second =
    options.second ?? options.with ?? columns?.find(([name]) => name === withColumn)?.[1];
  if (second === undefined) throw new InputError(`there is no other column "${withColumn}"`);
  return [
    polynomialAsRead(input, { field }).polynomial,
    polynomialAsRead(second, { field, descending }).polynomial,
  ];
}
