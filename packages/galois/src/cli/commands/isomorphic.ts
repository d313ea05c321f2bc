import { type FieldIsomorphism, isomorphic } from "@galoisjs/galois";
import type { Command } from "../command.js";
import { counted } from "../layout.js";
import { PAIR, type PairOptions, pairOf } from "../second-field.js";

type Result = FieldIsomorphism & { readonly polynomial: string; readonly second: string };

const verdict = ({ isomorphic, embeddings }: Result): string =>
  isomorphic ? "isomorphic" : embeddings.length > 0 ? "a proper subfield" : "not isomorphic";

const heading = (result: Result): string => {
  const { polynomial, second, isomorphic, embeddings } = result;
  const maps = isomorphic ? "isomorphic, with" : "not isomorphic, but with";
  const told =
    embeddings.length > 0 ? `${maps} ${counted(embeddings.length, "embedding")}` : verdict(result);
  return `${polynomial} and ${second}: ${told}`;
};

export const command: Command<PairOptions, Result> = {
  ...PAIR,
  columns: ["polynomial", "second", "isomorphic", "embeddings"],
  run(input, options) {
    const [polynomial, second] = pairOf(input, options);
    return { polynomial, second, ...isomorphic(polynomial, second, { field: options.field }) };
  },
  describe: (result) => [heading(result), ...result.embeddings].join("\n"),
  brief: heading,
  tally: verdict,
};
