// Checks splitting ideals and radicals against a file of polynomials with known groups:
//   node tooling/run.mjs tooling/cases/splitting-fields.ts FILE.. [--only ideals|radicals] [--sample N] [--verbose]
// With --counts it prints the membership tests for the groups of Table 2 in the paper instead.
import { parseArgs } from "node:util";
import { decompositionGroup, galoisGroup, solveByRadicals, splittingField } from "@galoisjs/galois";
import { parseInRing, parsePolynomial } from "@galoisjs/polys";
import { type Complex, complexField, complexRoots } from "@galoisjs/polys/complex";
import { type Case, evenSample, readCases } from "./rows.js";

const TABLE_2 = [1, 2, 3, 6, 7, 8, 9, 10, 11, 12, 13, 14, 16, 19, 22, 24, 27, 29, 31, 47, 50];

const { values: options, positionals: files } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: "string" },
    sample: { type: "string" },
    verbose: { type: "boolean" },
    counts: { type: "boolean" },
  },
});

/** The group of the ideal, which normal forms give, must be the group that the descent gave. */
function checkIdeal({ polynomial, order }: Case, lap: (name: string) => void): string | null {
  const { ideal, degree } = splittingField(polynomial);
  lap("ideal");
  const found = decompositionGroup(ideal);
  lap("decomposition group");
  if (`${degree}` !== order) return `a field of degree ${degree}`;
  if (!found.pureGalois) return "the ideal is not pure";
  return found.group.equals(galoisGroup(polynomial).group) ? null : "the groups differ";
}

/** Reads each whole formula, as a user would, and compares with the roots to 50 digits. */
function checkRadicals({ polynomial }: Pick<Case, "polynomial">, lap: (name: string) => void) {
  const { radicals, roots } = solveByRadicals(polynomial);
  lap("radicals");
  const C = complexField(300);
  const symbols = new Map<string, Complex>();
  const read = (text: string): Complex =>
    parseInRing(text, { ring: C, symbols, invert: (a) => C.div(C.one, a) });
  for (const { name, formula } of radicals) {
    const square = formula.match(/^sqrt(\(.*\))$/);
    const [, radicand = formula, index = square ? "2" : "1"] =
      square ?? formula.match(/^(.*)\^\(1\/(\d+)\)$/) ?? [];
    symbols.set(name, C.root(read(radicand), Number(index)));
  }
  const expected = complexRoots(polynomial, { digits: 55 });
  if (roots.length !== expected.length) return `${roots.length} roots`;
  const wrong = expected.findIndex((root, i) =>
    C.abs(C.sub(read(roots[i]), root)).gt(C.abs(root).mul("1e-50")),
  );
  return wrong < 0 ? null : `root ${wrong + 1} is wrong`;
}

function sweep<T extends Pick<Case, "polynomial" | "label">>(
  name: string,
  rows: readonly T[],
  check: (row: T, lap: (name: string) => void) => string | null,
): void {
  if (options.only && options.only !== name) return;
  const sample = evenSample(rows, Number(options.sample ?? rows.length));
  const slowest = new Map<string, { ms: number; label: string }>();
  let failures = 0;
  for (const row of sample) {
    let start = process.cpuUsage();
    const laps: string[] = [];
    const fault = check(row, (stage) => {
      const { user, system } = process.cpuUsage(start);
      const ms = Math.round((user + system) / 1000);
      if (ms >= (slowest.get(stage)?.ms ?? 0)) slowest.set(stage, { ms, label: row.label });
      laps.push(`${stage} ${ms} ms`);
      start = process.cpuUsage();
    });
    if (fault) failures++;
    if (fault || options.verbose) console.log(row.label, row.polynomial, fault ?? laps.join(", "));
  }
  const times = [...slowest].map(([stage, { ms, label }]) => `${stage} ${ms} ms (${label})`);
  console.log(
    `${name}: ${sample.length - failures} of ${sample.length} agree; slowest: ${times.join(", ")}`,
  );
  if (failures > 0 || sample.length === 0) process.exitCode = 1;
}

const rows = files.flatMap(readCases).filter((row) => row.field === "Q");
const within = (degree: number, order: number): Case[] =>
  rows.filter(
    (row) =>
      Number(row.order) <= order &&
      parsePolynomial(row.polynomial).coefficients.length <= degree + 1,
  );

if (options.counts) {
  for (const row of rows.filter(({ label }) => TABLE_2.some((k) => label === `8T${k}`))) {
    const { ideal } = splittingField(row.polynomial);
    const [all, strong] = [true, false].map((elements) => decompositionGroup(ideal, { elements }));
    const cells = [row.order, all.membershipTests, strong.membershipTests, strong.exactTests];
    console.log(row.label, ...cells.map(String));
  }
} else {
  sweep("ideals", within(9, 1500), checkIdeal);
  const solvable = within(8, 200).filter((row) => galoisGroup(row.polynomial).solvable);
  const cyclotomic = ["x^11-1", "x^17-1"].map((polynomial) => ({ polynomial, label: "-" }));
  sweep("radicals", [...solvable, ...cyclotomic], checkRadicals);
}
