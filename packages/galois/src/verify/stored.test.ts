import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { verifyResult } from "../index.js";

// Results as users have them on disk, with every method, kind of witness and base field. The file
// is never written again: a new version of the format gets a file of its own.
const stored = readFileSync(new URL("results-version-1.jsonl", import.meta.url), "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));

test.each(stored)("the stored result for $polynomial over $field is still valid", (result) => {
  expect(verifyResult(result)).toMatchObject({ valid: true, order: BigInt(result.order) });
});
