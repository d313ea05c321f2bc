// The command line is a user of the library like any other.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

const source = fileURLToPath(new URL("..", import.meta.url));
const isOuter = (path) => ["cli", "batch", "program"].includes(path.split(sep)[0]);

const imports = readdirSync(source, { recursive: true })
  .filter((file) => /(?<!\.test|\.test-support)\.ts$/.test(file))
  .flatMap((file) =>
    [...readFileSync(join(source, file), "utf8").matchAll(/(?:from |import ?\(?)"([^"]+)"/g)].map(
      ([, name]) => ({ file, name, local: name[0] === "." && join(dirname(file), name) }),
    ),
  );

test("the command line and batches import only public entries", () => {
  const outer = imports.filter(({ file }) => isOuter(file));
  expect(outer.map(({ name }) => name)).toContain("@galoisjs/galois");
  expect(
    outer.filter(({ name, local }) =>
      local ? !isOuter(local) && !name.endsWith("/package.json") : name.endsWith("/internal"),
    ),
  ).toEqual([]);
});

test("the library imports nothing of the command line, and nothing of Node", () => {
  const inner = imports.filter(({ file }) => !isOuter(file));
  expect(inner.map(({ file }) => file)).toContain("index.ts");
  expect(
    inner.filter(({ name, local }) => (local && isOuter(local)) || name.startsWith("node:")),
  ).toEqual([]);
});
