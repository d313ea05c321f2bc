// A program written against a release keeps working: what a pin lists may be added to, and never
// taken away. Mend the product, never the pin.
import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import * as library from "@galoisjs/galois";
import { describe, expect, test } from "vitest";
import { columnsOf, flagsOf, hasField, recordsOf, resultsOf } from "./behaviour.js";
import { Checkout, publicEntries } from "./declarations.js";

const root = fileURLToPath(new URL("../..", import.meta.url));
const folder = new URL("pinned/", import.meta.url);
const checkout = new Checkout(root);
const lacking = (value, fields) => fields.filter((field) => !hasField(value, field));

describe.each(readdirSync(folder))("the release %s", (file) => {
  const { flags, json, csv, results, ...declarations } = JSON.parse(
    readFileSync(new URL(file, folder), "utf8"),
  );

  test("every export keeps its members, its arguments and its results", () => {
    expect(checkout.missing(declarations)).toEqual([]);
  });

  test.each(Object.keys(declarations))("%s has its values when it runs", async (entry) => {
    const loaded = await import(publicEntries(root)[entry]);
    const values = Object.keys(declarations[entry]).flatMap((key) => key.split("value ").slice(1));
    expect(values.filter((name) => loaded[name] === undefined)).toEqual([]);
  });

  test("the library's results keep their fields", () => {
    const now = resultsOf(library);
    for (const [call, fields] of Object.entries(results))
      expect(lacking(now[call], fields), call).toEqual([]);
  });

  test.each(Object.keys(flags))("galois %s keeps its flags", (command) => {
    expect(flagsOf(root, command)).toEqual(expect.arrayContaining(flags[command]));
  });

  test.each(Object.keys(json))("galois %j keeps its fields and columns", (run) => {
    expect(lacking(recordsOf(root, run), json[run])).toEqual([]);
    expect(columnsOf(root, run)).toEqual(expect.arrayContaining(csv[run]));
  });
});

test("each kind of loss is seen", () => {
  const pinned = {
    "@galoisjs/galois": {
      "value absent": {},
      "value Verdict": {},
      "value galoisGroup": {
        "needs()": "0",
        "(1)": { colour: {} },
        "()": { order: "number", group: "@galoisjs/perm-groups:PermGroup" },
      },
    },
    "@galoisjs/perm-groups": { "type PermGroup": { order: {}, absent: {} } },
  };
  expect(checkout.missing(pinned).map((fault) => fault.split(": ")[1])).toEqual([
    "value absent is gone",
    "value Verdict is gone",
    "value galoisGroup needs more arguments",
    "value galoisGroup(1).colour is gone",
    "value galoisGroup().order cannot be number",
    "value galoisGroup().group.absent is gone",
    "type PermGroup.absent is gone",
  ]);
  expect(lacking({ a: [{ b: 1 }] }, [".a[].b: number", ".a[].b: string", ".c: null"])).toEqual([
    ".a[].b: string",
    ".c: null",
  ]);
});
