// Groups over Q_p, and Frobenius over a range of primes. No free system computes the first.
import { type Case, degreeOf, discrepancy, evenSample, readCases } from "../../cases/rows.js";
import type { Answer } from "../polynomials.js";
import { galois, gp, linesOf, median, recordsOf, scratchFile } from "../processes.js";
import { agree, formatSeconds, type Row, type Suite } from "../suite.js";

/** Rows above this degree may be stopped, after `SECONDS` each. */
const SURE_DEGREE = 14;
const SECONDS = 60;
const QUINTIC = "x^5 + 20*x + 16";

function measureLocal(kind: string, cases: readonly Case[], mayFail: boolean): Row {
  const lines = cases.map(({ field, polynomial }) => `${field}\t${polynomial}`);
  const file = scratchFile("cases.tsv", ["field\tpolynomial", ...lines]);
  const flags = ["--json", "--jobs", "1", "--timeout", `${SECONDS}`, "--file", file];
  const us = galois(flags, { limit: 2 * SECONDS * cases.length, mayFail });
  const answers = recordsOf<Answer & { error?: string }>(us);
  const done = cases.flatMap((known, i) => (answers[i].error ? [] : { known, answer: answers[i] }));
  const faults = done.map(({ known, answer }) => discrepancy(known, answer) ?? "right");
  agree(kind, faults, Array(done.length).fill("right"));
  const times = done.map(({ answer }) => ({ seconds: answer.ms / 1000 }));
  const slowest = formatSeconds(Math.max(...times.map(({ seconds }) => seconds)));
  const note = `${done.length} proved; median ${formatSeconds(median(times).seconds)}, slowest ${slowest}`;
  return { work: `${cases.length} ${kind}`, us, note };
}

function measureRange(last: number): Row {
  const us = galois(["prime", QUINTIC, "--prime", `7..${last}`, "--json"]);
  const ours = recordsOf<{ primes: { f: number }[] }>(us).map(({ primes }) =>
    primes
      .map(({ f }) => f)
      .sort()
      .join(", "),
  );
  const degrees = `vecsort(factormod(${QUINTIC}, p, 1)[,1])~`;
  const pari = gp(`forprime(p = 7, ${last}, print(strjoin(${degrees}, ", ")));`);
  const work = `the class of Frobenius in A5, at ${ours.length.toLocaleString("en")} primes`;
  if (pari) agree(work, ours, linesOf(pari));
  return { work, us, beside: ["PARI `factormod`, for the cycle type alone", pari] };
}

export const primes: Suite = function* ({ quick, cases }) {
  yield measureRange(quick ? 1000 : 200_000);
  const local = cases.flatMap(readCases).filter(({ field }) => field.startsWith("Q_"));
  const low = evenSample(
    local.filter((row) => degreeOf(row) <= SURE_DEGREE),
    quick ? 5 : Infinity,
  );
  const high = quick ? [] : local.filter((row) => degreeOf(row) > SURE_DEGREE);
  if (low.length > 0) yield measureLocal(`local fields to degree ${SURE_DEGREE}`, low, false);
  if (high.length > 0) yield measureLocal("local fields of higher degree", high, true);
};
