import { verifyCertificate, verifyResult } from "@galoisjs/galois";
import { parse } from "lossless-json";
import type { Command } from "../command.js";

type Result =
  | {
      readonly valid: true;
      readonly polynomial: string;
      readonly field: string;
      readonly order: bigint;
      readonly unchecked: readonly string[];
    }
  | { readonly valid: false; readonly reason: string };

/** A key that stands twice is an error, since a reader might believe the one that is not checked. */
function parsed(text: string): { value: unknown } | { reason: string } {
  try {
    const value: unknown = JSON.parse(text);
    // What this project writes comes back as it was, and needs no slower parser.
    if (JSON.stringify(value) !== text) parse(text);
    return { value };
  } catch (error) {
    const repeated = /^Duplicate key '(.*)'/s.exec((error as Error).message);
    return { reason: repeated ? `the key "${repeated[1]}" has two values` : "this is not JSON" };
  }
}

export const command: Command<object, Result> = {
  input: {
    name: "result",
    description: "a line that --certificate wrote, or a certificate alone",
    headers: [],
    verbatim: true,
  },
  options: [],
  columns: ["valid", "polynomial", "field", "order", "reason", "unchecked"],
  run(input) {
    const json = parsed(input);
    if ("reason" in json) return { valid: false, ...json };
    const { value } = json;
    const isBare = value instanceof Object && "format" in value && !("certificate" in value);
    const verdict = (isBare ? verifyCertificate : verifyResult)(value);
    if (!verdict.valid) return verdict;
    const { polynomial, field, order, unchecked } = verdict;
    return { valid: true, polynomial, field, order, unchecked };
  },
  describe: (result) =>
    result.valid
      ? `valid: the group of ${result.polynomial} over ${result.field} has order ${result.order}${result.unchecked.length > 0 ? ` (unchecked: ${result.unchecked.join(", ")})` : ""}`
      : `NOT valid: ${result.reason}`,
  tally: ({ valid }) => (valid ? "valid" : "not valid"),
  failed: ({ valid }) => !valid,
};
