// Tables of fields of degree 24, as a search makes them. BENCH_RELEASE names a built checkout of an
// earlier release, which is then the peer.
import { join } from "node:path";
import { degreeOf, evenSample, readCases } from "../../cases/rows.js";
import { expand, substitute } from "../../cases/transforms.js";
import { type Answer, groupsOf, labelsOf, samplesOfDegrees } from "../polynomials.js";
import { recordsOf, run, scratchFile } from "../processes.js";
import { agree, type Row, type Suite } from "../suite.js";
import { measureSubfields } from "./high-degrees.js";

const DEGREE = 24;
/** A file with this many rows of the degree is a table, and with `SEARCH` a search. */
const [TABLE, SEARCH] = [200, 1000];
const COPIES = 10;

const shifted = (polynomials: readonly string[], by: number): string[] =>
  polynomials.map((f) => expand(substitute(f, `x+${by}`)));

function besideRelease(work: string, polynomials: readonly string[], labels?: string[]): Row {
  const us = groupsOf(polynomials);
  if (labels) agree(work, labelsOf(us), labels);
  const note = `${us.answers.filter(({ proof }) => proof === "proved").length} proved`;
  const home = process.env.BENCH_RELEASE;
  const program = home && join(home, "packages/galois/bin/galois.cjs");
  const flags = ["--json", "--jobs", "1", "--file", scratchFile("inputs.txt", polynomials)];
  const old = program ? run([process.execPath, program, ...flags], { limit: 3600 }) : null;
  if (old) agree(work, labelsOf(us), labelsOf({ answers: recordsOf<Answer>(old) }));
  return { work, us, beside: ["the earlier release", old], note };
}

function* measureSearch(kind: string, polynomials: string[], labels?: string[]): Generator<Row> {
  yield besideRelease(`${polynomials.length} ${kind}`, polynomials, labels);
  yield besideRelease("the same, at x + 1", shifted(polynomials, 1), labels);
  const copies = Array.from({ length: COPIES }, (_, by) => shifted(polynomials, by));
  const us = groupsOf(copies.flat());
  const found = labelsOf(us);
  const first = found.slice(0, polynomials.length);
  agree(
    kind,
    found,
    copies.flatMap(() => first),
  );
  yield { work: `the same, at ${COPIES} shifts`, us };
}

export const search: Suite = function* ({ quick, cases }) {
  const few = <T>(list: readonly T[]): T[] => evenSample(list, quick ? 5 : Infinity);
  const files = cases
    .map((path) => readCases(path).filter((row) => row.field === "Q" && degreeOf(row) === DEGREE))
    .filter((rows) => rows.length >= TABLE);
  for (const rows of files) {
    const polynomials = few(rows).map(({ polynomial }) => polynomial);
    const labels = few(rows).map(({ label }) => label);
    if (rows.length < SEARCH) yield measureSubfields(polynomials);
    else yield* measureSearch(`rows of \`${rows[0].file}\``, polynomials, labels);
  }
  if (files.length > 0) return;
  const own = few(samplesOfDegrees([], DEGREE, DEGREE)).map(({ polynomial }) => polynomial);
  yield* measureSearch(`binomials and compositions of degree ${DEGREE}`, own);
  yield measureSubfields(own);
};
