import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

const packages = fileURLToPath(new URL("../../packages", import.meta.url));

test("at most a tenth of the source files import an /internal entry", () => {
  const sources = readdirSync(packages).flatMap((name) =>
    readdirSync(join(packages, name, "src"), { recursive: true })
      .filter((path) => /(?<!\.test|\.test-support|\.generated)\.ts$/.test(path))
      .map((path) => readFileSync(join(packages, name, "src", path), "utf8")),
  );
  const users = sources.filter((text) => /"@galoisjs\/[^"]+\/internal"/.test(text));
  expect(users.length).toBeGreaterThan(0);
  expect(users.length).toBeLessThanOrEqual(sources.length / 10);
});
