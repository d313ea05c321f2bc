// Each kind of file gives what a clean one would, or says how it can be read in two ways.

import { polynomialAsRead } from "@galoisjs/galois";
import { formatPolynomial } from "@galoisjs/polys";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { GROUP, POLYNOMIAL } from "../../cli/options.js";
import { openSource } from "./tasks.js";

async function* chunksOf(text, size) {
  const bytes = Buffer.from(text);
  for (let i = 0; i < bytes.length; i += size) yield bytes.subarray(i, i + size);
}

async function tasksOf(chunks, wanted = {}) {
  const source = await openSource(chunks, { spec: POLYNOMIAL, fieldByRow: true, ...wanted });
  const all = [];
  for await (const run of source.tasks) all.push(...run);
  return all;
}

function meaning({ input, error, options }, { spec, descending }) {
  if (error !== undefined) return `error: ${error}`;
  if (spec) return input;
  try {
    const formula = polynomialAsRead(input, { ...options, descending }).polynomial;
    return options ? `${formula} over ${options.field}` : formula;
  } catch (cause) {
    return `error: ${cause.message}`;
  }
}

/** What each input is read as. It must not depend on how the bytes arrive. */
async function read(text, wanted = {}) {
  const [whole, split] = await Promise.all(
    [1 << 16, 3].map((size) =>
      tasksOf(chunksOf(text, size), wanted).then(
        (tasks) => tasks.map((task) => meaning(task, wanted)),
        (error) => [`refused: ${error.message}`],
      ),
    ),
  );
  expect(split).toEqual(whole);
  return whole;
}

const [F, G] = ["x^3 - 5*x - 7", "x^4 + 3"];
const [FL, GL] = ["-7, -5, 0, 1", "3, 0, 0, 0, 1"];
const FORM = "Each entry in the following data list has the form:";
const download = (comment, is, open, row, close, code) =>
  `\n${comment} Fields.\n${comment} ${FORM}\n${comment}    [Label, Polynomial, Class group]\n\n` +
  `columns ${is} ["label", "coeffs", "class_group"];\ndata ${is} ${open}\n` +
  `${row(`"3.1.823.1", [${FL}], []`)},\n${row(`"4.0.6912.1", [${GL}], [2, 2, 1]`)}\n${close}\n\n${code}\n`;
const square = (cells) => `[${cells}]`;

test.each([
  ...[
    "N. ",
    "N.",
    "N) ",
    "N)",
    "(N) ",
    "[N] ",
    "N: ",
    "N.\t",
    "N\t",
    "N, ",
    "N;",
    "N | ",
    "N   ",
    "%N = ",
    "Out[N]= ",
    "(%oN) ",
    "fN = ",
    "fN: ",
    "p[N] := ",
    "No. N: ",
    "3.N. ",
    "  N. ",
  ].map((style) => `${style.replace(/N(?!o)/, 1)}${F}\n${style.replace(/N(?!o)/, 2)}${G}`),
  `7. ${F}\n8. ${G}`,
  `1. ${F}\n5. ${G}`,
  `a) ${F}\nb) ${G}`,
  `(a) ${F}\n(b) ${G}`,
  `* ${F}\n* ${G}`,
  `• ${F}\n• ${G}`,
  `1. ${FL}\n2. ${GL}`,
  `1. ${F}\t-823\n2. ${G}\t6912`,
  `? f = ${F}\n%1 = ${F}\n? g\n%2 = ${G}`,
  ...[
    " # a, b",
    "#r=1",
    " // cubic",
    " \\\\ S3",
    " % see p. 3",
    " /* 6 */",
    " (* 6 *)",
    " -- new one",
    ";",
    ",",
    "; // 6",
    " (irreducible)",
    "   (12)",
    "  S3",
    "\t",
  ].map((end) => `${F}${end}\n${G}${end}`),
  `/* old:\nx^2 + 1\n*/\n${F}\n(* x^2\n*) ${G}`,
  `-- two of them\n${F}\n-----\n${G}`,
  `My cubics and quartics\n\n${F}\n${G}`,
  `Polynomials:\n${F}\n${G}`,
  `f\n${F}\n${G}`,
  `P(x)\n${F}\n${G}`,
  `coeffs\n${FL}\n${GL}`,
  `R<x> := PolynomialRing(Rationals());\nf := ${F};\ng := ${G};`,
  `'${F}',\n'${G}'`,
  ...["\t", ";", ",", ", ", " | ", " & ", "   ", " "].map(
    (gap) => `${F}${gap}-823\n${G}${gap}6912`,
  ),
  `-823\t${F}\n6912\t${G}`,
  `${F}\n${G}\t-1`,
  `3T2 ${F} -823\n4T3 ${G} 6912`,
  `"a, b","${F}",6\n"c","${G}",8`,
  `polynomial     disc\n${F}  -823\n${G}        6912`,
  `Nr;Polynom;Ordnung\n1;${F};6\n2;${G};8`,
  `| id | polynomial |\n|---|---|\n| 1 | \`${F}\` |\n| 2 | ${G} |`,
  `1 & $${F}$ & 6 \\\\\n\\hline\n2 & $${G}$ & 8 \\\\`,
  ...[",", ", ", " ", "\t", ";", "   "].map((gap) => `${FL}\n${GL}`.replaceAll(", ", gap)),
  `${FL} # first, r=1\n${GL} // second`,
  `${FL},\n${GL},`,
  `[${FL}],\n[${GL}],`,
  `a\t${FL}\t6\nb\t${GL}\t8`,
  `3T2,[${FL}],[1, 1]\n4T3,[${GL}],[0, 2]`,
  `id,coeffs\n1,"${FL}"\n2,[${GL}]`,
  `id;coeffs\n1;-7 -5 0 1\n2;${GL}`,
  `{"coeffs": "${FL}"}\n{"coeffs": [${GL}]}`,
  "a0,a1,a2,a3,a4,T\n-7,-5,0,1,,2\n3,0,0,0,1,3",
  "id;c_4;c_3;c_2;c_1;c_0\n1;0;1;0;-5;-7\n2;1;0;0;0;3",
  "x^4\tx^3\tx^2\tx\t1\n0\t1\t0\t-5\t-7\n1\t0\t0\t0\t3",
  "# a4 a3 a2 a1 a0\n0 1 0 -5 -7\n1 0 0 0 3",
  "x^3 - 5*x -\n    7\nx^4 +\n3",
  "x^3\n  - 5*x\n  - 7\nx^4\n+ 3",
  "x^3-5*\\\nx-7\nx^\\\n  4+3",
  "x^3 - 5*\nx - 7\nx^\n4 + 3",
  "1. x^3 - 5*x\n   - 7\n2. x^4 +\n   3",
  "f :=\n  x^3 - 5*x - 7;\ng := x^4\n + 3;",
  "[-7, -5,\n 0, 1]\n[3, 0, 0,\n0, 1]",
  "id\tpoly\tn\na\tx^3 - 5*x -\n    7\t6\nb\tx^4\n  + 3\t8",
  " 3          \nx  - 5⋅x - 7\n\n 4\nx  + 3",
  `[${F}, ${G}]`,
  `[ x^3-5*x-\\\n7, \n  x^4+3 ]`,
  `[\n${F},\n${G}\n]`,
  `pols := [\n  ${F}, // first\n  ${G}\n];`,
  `L = [[${FL}], [${GL}]]`,
  `{${F}, ${G}}`,
  download("\\\\", "=", "{[", square, "]};", "make_data() =\n{\n  return(data);\n}"),
  download("#", "=", "[", square, "]", "ZZx.<x> = ZZ[]\ndef make_data():\n    return [1, 2]"),
  download("//", ":=", "[", (cells) => `[*${cells}*]`, "];", "function f()\nend function;"),
  download("#", ":=", "[", square, "];", "make_data := function()\nend;"),
  download("#", "=", "[", square, "]", "Rx,x = PolynomialRing(QQ)\nfunction make_data()\nend"),
  `# ${FORM}\n#    [Label, Polynomial, Class group]\n\n"3.1"\t[${FL}]\t[]\n"4.0"\t[${GL}]\t[2, 2, 1]\n\n#Label --\n#  x^2`,
  `"=HYPERLINK(""u"", ""label"")","=HYPERLINK(""v"", ""coeffs"")"\r\n3.1,"[${FL}]"\r\n4.0,"[${GL}]"`,
  `/*\n ${FORM}\n   [label, polynomial, class group]\n*/\nR<x> := PolynomialRing(Rationals());\ndata := [\\\n<"3.1", ${F}, []>,\\\n<"4.0", ${G}, [2]>];\nfunction f() end function;`,
])("%j holds the two polynomials", async (text) => {
  expect(await read(text)).toEqual([F, G]);
});

test.each([
  ["5 x^3 + 2", ["5*x^3 + 2"]],
  ["5 x^3 + 2\n3 x^2 + 1", ["5*x^3 + 2", "3*x^2 + 1"]],
  ["2 + 5  x^3\n-1 + x^2", ["5*x^3 + 2", "x^2 - 1"]],
  ["x^3 - 2\n-x^2 + 3\n+x^2 - 5\n- x^4 + 1", ["x^3 - 2", "-x^2 + 3", "x^2 - 5", "-x^4 + 1"]],
  ["1 - x^2\n2 - x^3", ["-x^2 + 1", "-x^3 + 2"]],
  ["x^3 -2\nx^5  -5*x  +12\nx^2\t+ 1", ["x^3 - 2", "x^5 - 5*x + 12", "x^2 + 1"]],
  ["x^2 - 1//2\n2.5 x^2 + 1\n(2)*x^2 + 1", ["x^2 - 1/2", "5/2*x^2 + 1", "2*x^2 + 1"]],
  ["(x - 1)(x + 1)\n(x - 2) (x + 2)\n[x-3][x+3]", ["x^2 - 1", "x^2 - 4", "x^2 - 9"]],
  ["[t, 0, 1]\nf(x, t) = x^2 - t", ["x^2 + t", "x^2 - t"]],
  ["x^3 +\nx^4 + 1\n(x + 1\nx^2 + 1", [/^error/, "x^4 + 1", /^error/, "x^2 + 1"]],
  ['null\n{"poly": "x^2 + 1"}', [/^error/, "x^2 + 1"]],
  ['{"poly": "x^2",\n{"poly": "x^2 + 1"}', [/^error/, "x^2 + 1"]],
  ["x^3 - 2 x2\nx^2 - 2 pi\nx^2 - 2  sqrt(3)", [/^error/, /^error/, /^error/]],
  [`data = [\n${F},\nx^4 + 3`, [F, /not closed/]],
  [`${F}\n/* x^2\n${G}`, [/refused: .* line 2 is not closed/]],
  [" 3    \nx     \n── + 1\n2     \nx^2 + 1", [/drawn on several lines/, "x^2 + 1"]],
  ["3\nx  - 2", [/drawn on several lines/]],
  ["Cubics\n2 x^3 + 16\n3 x^4 + 1", [/--numbered/]],
  ["e,[1,0,1]\nf,[2,0,1]\nx^2 + 3 # see, f", ["x^2 + 1", "x^2 + 2", "x^2 + 3"]],
  ["x^3 - 2  S3\nx^2 -2", ["x^3 - 2", /--column 1/]],
  [
    "a0;a1\n(2);1\n12.345;1\n#N/A;1\n3;#REF!\n1.2E+20;1\n1.25E+02;1",
    [/negative/, /thousands/, /not a number/, /not a number/, /rounded/, "x + 125"],
  ],
  [`# ${FORM}\n#   [Label, Class group]\n"a"\t[2, 2, 4]`, [/cannot tell which column/]],
  ["n polynomial\n5 x^3 + 16", [/--numbered/]],
  ["1. x^2 + 1\n2. - x^2 + 7", ["x^2 + 1", "-x^2 + 7"]],
  ["x^3 - x -4\nx^3 - x - 1 -23", [/--column 1/, /--column 1/]],
  ["x^3 - x - 1  -2^2*23\nx^3 - x - 1\t- 23\n2\tx", ["x^3 - x - 1", /--column 1/, /--column N/]],
  ["F5: x^2 + 1\nmod 7: x^2 + 1", [/^error/, /^error/]],
  ["x^12 + 12345\n    6789*x^10 + 1", [/--wrapped/]],
  ["sage: f\nx^2 + 1\nsage: g\nx^2 + 2", ["x^2 + 1", "x^2 + 2"]],
  ["(x^2+1)*(x-2)\n-3*(x+1)", ["x^3 - 2*x^2 + x - 2", "-3*x - 3"]],
  ["x^2 +\n 1\n(x^2+1)*(x-2)\n-3*(x+1)", ["x^2 + 1", /--wrapped/]],
  ['["a",[1,0,1]]\n["b",[2,0,1]]\n["c","x^2 + 3"]', ["x^2 + 1", "x^2 + 2", "x^2 + 3"]],
  ['[["a",[1,0,1]],["b",[2,0,1]]]', ["x^2 + 1", "x^2 + 2"]],
  ['["a",[1,0,1]]', ["x^2 + 1"]],
  ['[["t^2 + 1",0,1]]', [/--column N/]],
  ["x^4,x^2,1\n1,3,1", ["x^4 + 3*x^2 + 1"]],
  [",0,1,2\n0,5,0,1\n1,7,0,1", ["x^2 + 5", "x^2 + 7"]],
  ["a2,a1,a0\n0,-1,-1\n1,-2,-1", [/--monic/]],
  ["a0,a1,a2,T\n1,0,1,2\n1,1,2\n1,,1,2", ["x^2 + 1", /has 3 cells/, /is empty/]],
])("%j is not misread", async (text, expected) => {
  const matchers = expected.map((e) => (typeof e === "string" ? e : expect.stringMatching(e)));
  expect(await read(text)).toEqual(matchers);
});

const ODD = "x^40 + 111111111111111111111111111*x^31 + 5";
const LONG = "x^12 + 11*x^11 + 222*x^10 + 3*x^9 + 1234";
test.each([
  ["2. x^4 + 1", "numbered", ["x^4 + 1"], ["2*x^4 + 1"]],
  ["(3) x^4 + 1", "numbered", ["x^4 + 1"], ["3*x^4 + 1"]],
  ["1 x^2 + 1\n2 x^3 + 1", "numbered", ["x^2 + 1", "x^3 + 1"], ["x^2 + 1", "2*x^3 + 1"]],
  ["- x^2 + 1\n- x^3 + 1", "numbered", ["x^2 + 1", "x^3 + 1"], ["-x^2 + 1", "-x^3 + 1"]],
  ["1,2,1\n2,3,1", "numbered", ["x + 2", "x + 3"], ["x^2 + 2*x + 1", "x^2 + 3*x + 2"]],
  ["x^5+x^3\n-x^2+2", "wrapped", ["x^5 + x^3 - x^2 + 2"], ["x^5 + x^3", "-x^2 + 2"]],
  [`${LONG}\n5*x^2 + 1`, "wrapped", [`${LONG}5*x^2 + 1`], [LONG, "5*x^2 + 1"]],
  ["poly\tnote\n2. x^3 + 16\ta", "numbered", ["x^3 + 16"], ["2*x^3 + 16"]],
  ['{"poly": "(2) x^3 + 16"}', "numbered", ["x^3 + 16"], ["2*x^3 + 16"]],
  ["cubic\t2. x^3 + 16", "numbered", ["x^3 + 16"], ["2*x^3 + 16"]],
  [`${LONG}56\n7*x^8 + 1`, "wrapped", [`${LONG}567*x^8 + 1`], [`${LONG}56`, "7*x^8 + 1"]],
  [`${LONG}56\n789`, "wrapped", [`${LONG}56789`], [`${LONG}56`, "789"]],
  [`${ODD}*x^2\n3 + x^2 + 1`, "wrapped", [`${ODD}*x^23 + x^2 + 1`], [`${ODD}*x^2`, "x^2 + 4"]],
  ["1,2,\n3,1", "wrapped", ["x^3 + 3*x^2 + 2*x + 1"], ["2*x + 1", "x + 3"]],
  ["a0,a1,a2\n1,2,-3", "monic", ["x^3 - 3*x^2 + 2*x + 1"], ["-3*x^2 + 2*x + 1"]],
  ["a1,a2,a3\n1,2,3", "monic", ["x^3 + x^2 + 2*x + 3"], ["3*x^2 + 2*x + 1"]],
])("%j needs --%s or its opposite", async (text, option, given, denied) => {
  const both = new RegExp(`(?=.*--${option})(?=.*--no-${option})`);
  expect(await read(text)).toEqual([expect.stringMatching(both)]);
  expect(await read(text, { [option]: true })).toEqual(given);
  expect(await read(text, { [option]: false })).toEqual(denied);
});

test.each([
  [`${F}\t${G}`, "2", G],
  [`${F} -823`, "1", F],
  [`${F},5`, "1", F],
  [`${F} (2)`, "1", F],
  ["x^3\t-2", "1", "x^3"],
  [`3T2,${FL}`, "2-5", F],
  [`id,p,q,r,s\n9,${FL}`, "2-5", F],
])("%j needs --column %s", async (text, column, expected) => {
  expect(await read(text)).toEqual([expect.stringContaining("--column")]);
  expect(await read(text, { column })).toEqual([expected]);
});

test("--descending turns bare lists, but not columns that name their powers", async () => {
  for (const text of ["1 0 -5 -7", "a3,a2,a1,a0\n1,0,-5,-7", "1,x,x^2,x^3\n-7,-5,0,1"])
    expect(await read(text, { descending: true })).toEqual([F]);
});

describe("a field", () => {
  test.each([
    "F5",
    "F_5",
    "gf(5)",
    "GF 5",
    "𝔽₅",
    "$\\mathbb{F}_5$",
    "Z/5Z",
    "Finite Field of size 5",
  ])("is read from the cell %s", async (cell) =>
    expect(await read(`field;poly\n${cell};x^2 + 7`)).toEqual([`x^2 + 2 over ${cell}`]),
  );

  test.each(["F6", "Q(sqrt(2,3))", "GF(p)", "R", "Z_7", "Z/4Z", "QQ[a]/(a^2-4)", "K(t)", "7"])(
    "that cannot be read, %s, is an error",
    async (cell) =>
      expect(await read(`Base field;poly\n${cell};x^2 + 7`)).toEqual([
        expect.stringMatching(/^error/),
      ]),
  );

  test.each(["5.1.2869.1", "2.4.6.7", "cubic", "K1", "QQ", ""])("is not set by %j", async (cell) =>
    expect(await read(`field;poly\n${cell};x^2 + 7`)).toEqual(["x^2 + 7"]),
  );

  test("is not passed over where there is no header", async () => {
    for (const text of ["GF(5)\tx^2 + 7", "x^2 + 7 over GF(5)", "R.<x> = GF(5)[]\nx^2 + 7"])
      expect(await read(text)).toEqual(["x^2 + 2 over GF(5)"]);
    expect(await read("x^2 + 7  mod 5")).toEqual(["x^2 + 2 over Z/5"]);
    expect(await read("x^2 + 7\tF5")).toEqual([expect.stringContaining("--field")]);
  });

  test("is an error for a command that has none", async () => {
    expect(await read("field,poly\nF5,x", { fieldByRow: false })).toEqual([
      expect.stringContaining("works over Q"),
    ]);
  });
});

test.each([
  [
    "Group([ (1,2)(3,\n    4)\n  (5,6), (1,3) ])\nS4",
    ["Group([ (1,2)(3, 4) (5,6), (1,3) ])", "S4"],
  ],
  ["Group( \n[ ( 1, 2), ( 3,1\\\n0) ] )", ["Group( [ ( 1, 2), ( 3,10) ] )"]],
  ["[ Group([ (1,2) ]), \n  Sym( [ 1 .. 3 ] ) ]", ["Group([ (1,2) ])", "Sym( [ 1 .. 3 ] )"]],
  ["[ (1,2),\n  (3,4) ]\n(1,2),(3,4)\n(1,3)", ["[ (1,2), (3,4) ]", "(1,2),(3,4)", "(1,3)"]],
  ["1. S4 # big\n2. 8T18\t32\nC2 x S3", ["S4", "8T18", "C2 x S3"]],
  [
    "[ [ (1,2,3), (1,2) ],\n  [ (1,2)(3,4) ], [ ] ]",
    ["[ (1,2,3), (1,2) ]", "[ (1,2)(3,4) ]", "[ ]"],
  ],
  ['["a",["(1,2)","(1,3)"]]\n["b",["(1,2)"]]', ["[(1,2),(1,3)]", "[(1,2)]"]],
  ["C2 : C3", ["C2 : C3"]],
  ["(1,2)\n  (3,4)", [expect.stringContaining("--wrapped")]],
  [
    "Permutation group G acting on a set of cardinality 3\nOrder = 6 = 2 * 3\n    (1, 2)\n    (2, 3)\nA4",
    [expect.stringMatching(/^Perm.*\nOrder.*\n {4}\(1, 2\)\n {4}\(2, 3\)$/), "A4"],
  ],
])("the groups of %j are whole", async (text, expected) => {
  expect(await read(text, { spec: GROUP })).toEqual(expected);
});

test("a line that goes on from one that was answered during a pause is an error", async () => {
  let resume = () => {};
  async function* slowly() {
    yield Buffer.from("x^5 + x^3\n");
    await new Promise((resolve) => {
      resume = resolve;
    });
    yield Buffer.from("  + x^2 + 1\n");
  }
  const tasks = [];
  for await (const run of (await openSource(slowly(), { spec: POLYNOMIAL })).tasks) {
    tasks.push(...run);
    if (run.length > 0) resume();
  }
  expect(tasks).toMatchObject([
    { input: "x^5 + x^3" },
    { error: expect.stringContaining("line 1") },
  ]);
});

test("a download is read as it comes", async () => {
  let written = 0;
  async function* endless() {
    yield Buffer.from('columns = ["label", "coeffs"];\ndata = {[\n');
    for (;;) yield Buffer.from(`["${written++}", [${FL}]],\n`);
  }
  let count = 0;
  for await (const run of (await openSource(endless(), { spec: POLYNOMIAL })).tasks) {
    count += run.length;
    if (count >= 500) break;
  }
  expect(written).toBe(count);
});

describe("random polynomials", () => {
  const coefficient = fc.oneof(fc.bigInt(-3n, 3n), fc.bigInt(-(10n ** 30n), 10n ** 30n));
  const polynomial = fc
    .tuple(
      fc.array(coefficient, { minLength: 2, maxLength: 12 }),
      fc.constantFrom(1n, -1n, 2n, 35n),
    )
    .map(([lower, top]) => formatPolynomial([lower[0] || 1n, ...lower.slice(1), top]));
  const files = fc.array(polynomial, { minLength: 1, maxLength: 5 });

  function fill(words, width, indent) {
    const lines = [words[0]];
    for (const word of words.slice(1)) {
      if (lines.at(-1).length + word.length < width) lines[lines.length - 1] += ` ${word}`;
      else lines.push(indent + word);
    }
    return lines.join("\n");
  }
  const cut = (text, width) => text.match(new RegExp(`.{1,${width}}`, "g"));
  const WRAPS = [
    (f) => f,
    (f, width) => cut(f.replaceAll(" ", ""), width).join("\\\n"),
    ...["", "    "].flatMap((indent) => [
      (f, width) => fill(f.split(/(?<=[-+]) /), width, indent),
      (f, width) => fill(f.split(/ (?=[-+])/), width, indent),
      (f, width) => fill(f.split(" "), width, indent),
    ]),
  ];

  test("are whole again, however they were wrapped at a sign or a backslash", () =>
    fc.assert(
      fc.asyncProperty(
        files,
        fc.constantFrom(...WRAPS),
        fc.integer({ min: 20, max: 80 }),
        async (all, wrap, width) => {
          expect(await read(all.map((f) => wrap(f, width)).join("\n"))).toEqual(all);
        },
      ),
      { seed: 1, numRuns: 100 },
    ));

  test("are never answered in pieces when a terminal has cut them", () =>
    fc.assert(
      fc.asyncProperty(files, fc.boolean(), async (all, tight) => {
        const lines = all.flatMap((f) => cut(tight ? f.replaceAll(" ", "") : f, 80));
        for (const found of await read(lines.join("\n")))
          if (!found.includes("--wrapped")) expect(all).toContain(found);
      }),
      { seed: 1, numRuns: 100 },
    ));
});
