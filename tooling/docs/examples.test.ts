import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { runExamples } from "./examples.js";

test("an example passes only if it prints what its comments say", ({ onTestFinished }) => {
  const folder = mkdtempSync(join(tmpdir(), "galois-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const examples = [
    'console.log("free");\nconsole.log(2n ** 3n, [1]); // 8n [ 1 ]\nconsole.log(\n  "a.b(c",\n); // a.…c',
    "console.log(1 + 1); // 3",
    "if (false) console.log(1); // 1",
    "missing();",
  ];
  const path = join(folder, "page.md");
  writeFileSync(path, examples.map((code) => `\`\`\`js\n${code}\n\`\`\`\n`).join(""));
  const reports = [];
  expect(runExamples(path, folder, (text) => reports.push(text))).toEqual({ passed: 1, failed: 3 });
  expect(reports[0]).toMatch(/expected: 3\s+printed: 2/);
});

test("the examples of a source file run, and one that cannot is a failure", ({
  onTestFinished,
}) => {
  const folder = mkdtempSync(join(tmpdir(), "galois-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const comment = (...lines) => `  /**\n${lines.map((line) => `   * ${line}\n`).join("")}   */\n`;
  const path = join(folder, "source.ts");
  const comments = [
    comment("@example", "console.log(1); // 1"),
    comment("@example", "```js", "console.log(2", " * 3); // 6", "```"),
    comment("@example", "```js", "console.log(2); // 3", "```"),
  ];
  writeFileSync(path, comments.join("f();\n"));
  expect(runExamples(path, folder, () => {})).toEqual({ passed: 1, failed: 2 });
});
