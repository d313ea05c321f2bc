import { expect, test } from "vitest";
import { circlesOf, importsOf } from "./imports.js";

const circles = (files) =>
  circlesOf(importsOf(new Map(Object.entries(files)))).map(({ members }) => members);

test.each([
  'import { a } from "./a.js";',
  'import type { A } from "./a.js";',
  'import "./a.js";',
  'export * from "./a.js";',
  'export * as a from "./a.js";',
  'export type { A } from "./a.js";',
  'const load = () => import("./a.js");',
  'type A = typeof import("./a.js");',
])("a circle of files is closed by %s", (line) => {
  const files = { "a.ts": 'import "./b.js";', "b.ts": 'import "./c.js";', "d.ts": line };
  expect(circles(files)).toEqual([]);
  expect(circles({ ...files, "c.ts": line })).toEqual([["a.ts", "b.ts", "c.ts"]]);
});

test("folders and packages form circles where no files do", () => {
  expect(
    circles({ "s/x/a.ts": 'import "../y/deep/b.js";', "s/y/c.ts": 'import "../x/d.js";' }),
  ).toEqual([["s/x", "s/y"]]);
  expect(
    circles({
      "packages/p/src/a.ts": 'import "@galoisjs/q/internal";',
      "packages/q/src/b.ts": 'import "@galoisjs/p";',
    }),
  ).toEqual([["packages/p", "packages/q"]]);
});

test("a folder may lie between two files, and a comment imports nothing", () => {
  expect(
    circles({
      "index.ts": 'import "./kinds/one.js";',
      "kinds/one.ts": 'import "../kind.js"; import "node:fs";',
      "kind.ts": '/** import "./index.js"; */',
    }),
  ).toEqual([]);
});
