// Whole files of polynomials with known groups. With none given, our own, of degree 12 to 24.
import { type Case, degreeOf, discrepancy, evenSample, readCases } from "../../cases/rows.js";
import { type Answer, groupsOf, samplesOfDegrees } from "../polynomials.js";
import { galois, type Run, recordsOf, scratchFile } from "../processes.js";
import { agree, formatSeconds, type Row, type Suite } from "../suite.js";

function rowOf(kind: string, us: Run): Row {
  const answers = recordsOf<Answer>(us);
  const slowest = answers.reduce((a, b) => (b.ms > a.ms ? b : a));
  const proved = answers.filter(({ proof }) => proof === "proved").length;
  const mean = formatSeconds(us.seconds / answers.length);
  const worst = `${formatSeconds(slowest.ms / 1000)} (${slowest.label ?? `order ${slowest.order}`})`;
  return {
    work: `${answers.length} ${kind}`,
    us,
    note: `mean ${mean}, slowest ${worst}; ${proved} proved`,
  };
}

function fileOf(cases: readonly Case[]): string {
  const lines = cases.map(({ field, polynomial }) => `${field}\t${polynomial}`);
  return scratchFile("cases.tsv", ["field\tpolynomial", ...lines]);
}

function measure(kind: string, cases: readonly Case[]): Row {
  const us = galois(["--json", "--jobs", "1", "--file", fileOf(cases)], { limit: 3600 });
  const faults = recordsOf<Answer>(us).map((answer, i) => discrepancy(cases[i], answer) ?? "right");
  agree(kind, faults, Array(cases.length).fill("right"));
  return rowOf(kind, us);
}

function measureChecker(kind: string, cases: readonly Case[], solving: Row): Row {
  const flags = ["--json", "--jobs", "1", "--file"];
  const written = galois(["--certificate", ...flags, fileOf(cases)], { limit: 3600 });
  const results = recordsOf<object>(written).map((result) => JSON.stringify(result));
  const us = galois(["verify", ...flags, scratchFile("results.jsonl", results)], { limit: 3600 });
  const verdicts = recordsOf<{ valid: boolean }>(us).map(({ valid }) => `${valid}`);
  agree(kind, verdicts, Array(cases.length).fill("true"));
  const note = `${(us.seconds / solving.us.seconds).toFixed(1)} times the time of solving; at most 5 is the aim`;
  return { work: `verifying ${cases.length} ${kind}`, us, note };
}

export const caseFiles: Suite = function* ({ quick, cases }) {
  const most = quick ? 5 : Number.POSITIVE_INFINITY;
  const files = cases
    .map((path) => evenSample(readCases(path), most))
    .filter((rows) => rows.some(({ label, field }) => label !== "?" && !field.startsWith("Q_")));
  for (const rows of files) {
    const kind = `rows of \`${rows[0].file}\``;
    const solving = measure(kind, rows);
    yield solving;
    yield measureChecker(kind, rows, solving);
    const low = rows.filter((known) => degreeOf(known) <= 15);
    if (low.length >= 100 && low.length < rows.length) yield measure(`${kind}, to degree 15`, low);
  }
  if (files.length > 0) return;
  const own = evenSample(samplesOfDegrees([], 12, 24), quick ? 5 : 200).map((s) => s.polynomial);
  yield rowOf("binomials and compositions of degree 12 to 24", groupsOf(own));
};
