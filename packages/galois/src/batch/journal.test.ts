import { expect, test } from "vitest";
import { Journal } from "./journal.js";

function ends() {
  const writer = new Journal();
  return { writer, reader: new Journal(writer.memory) };
}

test("outcomes arrive as written, each once", () => {
  const { writer, reader } = ends();
  const outcomes = [
    { status: "done", text: "x⁵ − 2, 𝔽₂", tally: "5T3 é" },
    { status: "failed", text: "" },
    { status: "done", text: 'a\n"b"', tally: "" },
    { status: "interrupted", text: "known so far" },
  ];
  for (const part of [outcomes.slice(0, 1), [], outcomes.slice(1)]) {
    for (const outcome of part) writer.write(outcome);
    expect(reader.read()).toEqual(part);
  }
});

test("half of a surrogate pair does not shift the outcomes after it", () => {
  const { writer, reader } = ends();
  for (const text of ["a\ud835", "\udd3db", "c"]) writer.write({ status: "done", text });
  expect(reader.read().map(({ text }) => text)).toEqual(["a\ufffd", "\ufffdb", "c"]);
});

test.each([1, 5000])("a journal refuses what does not fit, of length %i", (length) => {
  const { writer, reader } = ends();
  const written = [];
  for (;;) {
    const outcome = { status: "done", text: "€".repeat(length), tally: `${written.length}` };
    if (!writer.write(outcome)) break;
    written.push(outcome);
  }
  expect(written.length).toBeGreaterThan(10);
  expect(reader.read()).toEqual(written);
});
