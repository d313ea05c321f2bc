import { verifyCertificate, verifyResult } from "../../verify/index.js";
import type { Command } from "../command.js";

type Result =
  | {
      readonly valid: true;
      readonly polynomial: string;
      readonly field: string;
      readonly order: bigint;
    }
  | { readonly valid: false; readonly reason: string };

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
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
  columns: ["valid", "polynomial", "field", "order", "reason"],
  run(input, options) {
    const value = parsed(input);
    if (value === undefined) return { valid: false, reason: "this is not JSON" };
    const isBare =
      value instanceof Object &&
      "format" in value &&
      !("certificate" in value) &&
      !("label" in value);
    const verdict = (isBare ? verifyCertificate : verifyResult)(value, options);
    if (!verdict.valid) return verdict;
    return {
      valid: true,
      polynomial: verdict.polynomial,
      field: verdict.field,
      order: verdict.order,
    };
  },
  describe: (result) =>
    result.valid
      ? `valid: the group of ${result.polynomial} over ${result.field} has order ${result.order}`
      : `NOT valid: ${result.reason}`,
  tally: ({ valid }) => (valid ? "valid" : "not valid"),
  failed: ({ valid }) => !valid,
};
