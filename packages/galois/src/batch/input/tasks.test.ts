import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { UsageError } from "../../cli/command.js";
import { GROUP, POLYNOMIAL } from "../../cli/options.js";
import { decodeLines } from "./lines.js";
import { openSource } from "./tasks.js";

async function* chunksOf(bytes, size = 1 << 16) {
  for (let i = 0; i < bytes.length; i += size) yield bytes.subarray(i, i + size);
}

async function collect(runs) {
  const all = [];
  for await (const run of runs) all.push(...run);
  return all;
}

async function tasksOf(contents, wanted = {}, options = {}) {
  const all = { spec: POLYNOMIAL, fieldByRow: true, ...wanted };
  return collect((await openSource(chunksOf(Buffer.from(contents)), all, options)).tasks);
}

const inputsOf = async (...args) =>
  (await tasksOf(...args)).map(({ input, error }) => (error === undefined ? input : "error"));

describe("lines", () => {
  const ENCODERS = [
    (text) => Buffer.from(text),
    (text) => Buffer.from(text, "utf16le"),
    (text) => Buffer.from(text, "utf16le").swap16(),
  ];

  test("are the same in any encoding, with any line ending, in chunks of any size", () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(
          fc.string({ unit: fc.constantFrom(..."x⁵− 2é𝑥Ċഊ") }).map((s) => `x${s}`),
          { minLength: 1 },
        ),
        fc.constantFrom(...ENCODERS),
        fc.constantFrom("", "\uFEFF"),
        fc.constantFrom("\n", "\r\n", "\r"),
        fc.integer({ min: 1, max: 9 }),
        async (texts, encode, mark, ending, size) => {
          const lines = await collect(
            decodeLines(chunksOf(encode(mark + texts.join(ending)), size)),
          );
          expect(lines.map(({ text }) => text.trim())).toEqual(texts.map((text) => text.trim()));
          expect(lines.at(-1).number).toBe(texts.length);
        },
      ),
      { seed: 1 },
    ));

  test("that are not UTF-8 are Windows-1252, with a note, unless an encoding is named", async () => {
    const notes = [];
    const bytes = [0x78, 0xb2, 0x96, 0x32];
    expect(await inputsOf(bytes, {}, { onGuess: (note) => notes.push(note) })).toEqual(["x²–2"]);
    expect(notes).toEqual([expect.stringContaining("Windows-1252")]);
    expect(await inputsOf([0xe1, 0x2b, 0x31], {}, { encoding: "iso-8859-7" })).toEqual(["α+1"]);
  });

  test("past the limit are dropped alone", async () => {
    const lines = decodeLines(chunksOf(Buffer.from(`a\n${"b".repeat(50)}\nc`), 7), {
      maxLineBytes: 20,
    });
    expect((await collect(lines)).map(({ text }) => text)).toEqual(["a", null, "c"]);
  });
});

test.each([
  ["comments", "# polynomial\n\n  x^2-2\n// a\n\\\\ b\nx^3+1\n"],
  ["one column", "Polynomial\nx^2-2\nx^3+1"],
  ["quotes", '"x^2-2"\n"x^3+1"'],
  ["CSV", 'id,poly,note\n1,x^2-2,"a, ""b"""\n,,\n2,"x^3+1","two\nlines"'],
  ["a title", "Polynomials;;\n\nid;Defining polynomial;n\n1;x^2-2;0,5\n2;x^3+1;1"],
  ["a title in prose", "My fields, 2nd try\nsep=|\nf|n\nx^2-2|1\nx^3+1|2"],
  ["TSV", "#\tpolynomial\n#1\tx^2-2\n# 2\tx^5\n#3\tx^3+1"],
  ["joined files", "\uFEFFid,poly\n1,x^2-2\n\uFEFFid,poly\n2,x^3+1\n"],
  ["JSON Lines", '{"polynomial": "x^2-2"}\n\n{"id": [{"a": 1}], "Poly": "x^3+1"}'],
  ["a JSON list", '// mine\n["x^2-2", "x^3+1"]'],
  ["indented JSON", JSON.stringify([{ poly: "x^2-2" }, { poly: "x^3+1" }], null, 2)],
  ["a list in an object", '{"count": 2, "data": [{"poly": "x^2-2"}, {"poly": "x^3+1"}]}'],
  ["a named list", '{\n"polynomials": ["x^2-2", "x^3+1"]\n}'],
])("a file with %s gives its two polynomials", async (_, contents) => {
  expect(await inputsOf(contents)).toEqual(["x^2-2", "x^3+1"]);
});

test("lists of coefficients and of generators are single inputs, with every digit", async () => {
  const large = "123456789012345678901234567890";
  expect(await inputsOf(`{"coeffs": [${large}, "1/2", 1]}`)).toEqual([`[${large},1/2,1]`]);
  expect(await inputsOf('["-2", "0", "1"]\n[1, 0, 1]')).toEqual(["[-2,0,1]", "[1, 0, 1]"]);
  expect(await inputsOf("[[-2,0,1],[1,1]]")).toEqual(["[-2,0,1]", "[1,1]"]);
  expect(await inputsOf('{"gens": ["(1,2)", "(3,4)"]}', { spec: GROUP })).toEqual([
    "[(1,2),(3,4)]",
  ]);
  expect(await inputsOf("(1,2,3),(1,2)\n(1,2),(3,4)", { spec: GROUP })).toHaveLength(2);
});

test("other columns pass through, and one named field sets the field", async () => {
  expect(await tasksOf("id\tfield\tpoly\tid\n007\tGF(7)\t'-x\t\n8\t2.0.4.1\tx\tb")).toEqual([
    {
      line: 2,
      input: "-x",
      columns: [
        ["id", "007"],
        ["field", "GF(7)"],
        ["id 4", ""],
      ],
      options: { field: "GF(7)" },
    },
    {
      line: 3,
      input: "x",
      columns: [
        ["id", "8"],
        ["field", "2.0.4.1"],
        ["id 4", "b"],
      ],
    },
  ]);
});

test("--column takes a name or a number", async () => {
  expect(await inputsOf("poly,mine\nx,y", { column: "Mine" })).toEqual(["y"]);
  expect(await inputsOf("name,mine\nx,y", { column: "2" })).toEqual(["y"]);
  expect(await inputsOf("a;[1,0,1]\nb;x", { column: "2" })).toEqual(["[1,0,1]", "x"]);
});

test.each([
  ["too many cells", "id,poly\n1,0,5*x\n2,x", ["error", "x"]],
  ["the header below it", "1,x^2\nid,poly\n#2,x - 1", ["error", "x - 1"]],
  ["too few cells", "id,poly\n1\n2,x", ["error", "x"]],
  ["an open quote", 'id,poly\n1,"y\n2,x\n3,z', ["error", "x", "z"]],
  ["an open quote above a quoted cell", 'poly,id\ny,"1\nx,2\nz,"3"', ["error", "x", "z"]],
  ["broken JSON", '{"poly": "y\n{"poly": "x"}\n{"a": 1}', ["error", "x", "error"]],
  ["deep JSON", `x\n${"[".repeat(100_000)}\ny`, ["x", "error", "y"]],
])("a row with %s fails alone", async (_, contents, expected) => {
  expect(await inputsOf(contents)).toEqual(expected);
});

test.each([
  ["poly,coeffs\nx,y", undefined, /choose among "poly", "coeffs" with --column/],
  ["name,expression\na,x", undefined, /choose among "name", "expression"/],
  ["x\ny", "poly", /no column "poly"/],
  ['[\n{"poly": "x"},', undefined, /bad JSON/],
  ["PK\x03\x04", undefined, /save it as CSV/],
])("%j is refused, with the cause", async (contents, column, cause) => {
  await expect(tasksOf(contents, { column })).rejects.toThrow(cause);
});

test("any text gives tasks in order, or is refused as wrong usage", () => {
  const pieces = fc.constantFrom(...',;\t"\n\n\r[]{}:#x1 ', "poly", '"poly"', "null");
  return fc.assert(
    fc.asyncProperty(fc.string({ unit: pieces, maxLength: 40, size: "max" }), async (text) => {
      const tasks = await tasksOf(text).catch((error) => {
        expect(error).toBeInstanceOf(UsageError);
        return [];
      });
      for (let i = 1; i < tasks.length; i++)
        expect(tasks[i].line).toBeGreaterThan(tasks[i - 1].line);
    }),
    { seed: 1, numRuns: 500 },
  );
});
