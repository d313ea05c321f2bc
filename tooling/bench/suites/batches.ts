// How a long batch goes with ten times the lines, and with twice the threads.
import { Random } from "@galoisjs/polys";
import { expand, substitute } from "../../cases/transforms.js";
import { groupsOf, labelsOf, randomPolynomials, samplesOfDegrees } from "../polynomials.js";
import { galoisTwice, median, scratchFile } from "../processes.js";
import { agree, type Row, type Suite } from "../suite.js";

const OPTIONS = { allCores: true, limit: 3600 };

/** Each is one of the samples, with its roots shifted. */
function mixedPolynomials(count: number, cases: readonly string[]): string[] {
  const samples = samplesOfDegrees(cases, 5, 12);
  const random = new Random(1);
  return Array.from({ length: count }, () => {
    const { polynomial } = samples[random.below(samples.length)];
    return expand(substitute(polynomial, `x+${1 + random.below(1000)}`));
  });
}

/** The runs alternate, so that a change in the machine's speed falls on all of them. */
function* compare(kind: string, all: readonly string[], rounds: number): Iterable<Row> {
  const tenth = all.slice(0, all.length / 10);
  const half = (i: number): string[] => {
    const lines = all.filter((_, j) => j % 2 === i);
    return ["--json", "--jobs", "1", "--file", scratchFile(`half-${i}.txt`, lines)];
  };
  const short = [1, 2].map((jobs) => groupsOf(tenth, jobs, OPTIONS));
  const runs = Array.from({ length: rounds }, () => {
    const [one, two] = [1, 2].map((jobs) => groupsOf(all, jobs, OPTIONS));
    agree("two workers", labelsOf(two), labelsOf(one));
    for (const run of short) agree("a tenth", labelsOf(run), labelsOf(one).slice(0, tenth.length));
    const timings = [one, two, galoisTwice(half(0), half(1), OPTIONS)];
    return timings.map(({ seconds, megabytes }) => ({ seconds, megabytes }));
  });

  const [one, two, apart] = [0, 1, 2].map((i) => median(runs.map((round) => round[i])));
  const memory = (i: number): string => {
    const [before, after] = [short[i].megabytes, [one, two][i].megabytes];
    return before && after ? `${(after / before).toFixed(2)}× the memory of a tenth of them` : "";
  };
  const gain = (i: number): string => {
    const gains = runs.map((round) => round[0].seconds / round[i].seconds).sort((a, b) => a - b);
    const [least, middle, most] = [0, rounds >> 1, rounds - 1].map((k) => gains[k].toFixed(2));
    return rounds > 1 ? `gain ${middle} (${least} to ${most})` : `gain ${middle}`;
  };
  const work = `${all.length.toLocaleString("en")} ${kind} polynomials of degree 5 to 12`;
  yield { work: `${work}, on one worker`, us: one, note: memory(0) };
  yield { work: "on two workers", us: two, note: `${gain(1)}; ${memory(1)}` };
  yield { work: "as two separate processes", us: apart, note: gain(2) };
}

export const batches: Suite = function* ({ quick, cases }) {
  yield* compare("random", randomPolynomials(quick ? 2000 : 100_000, 5, 12), quick ? 1 : 11);
  yield* compare("mixed", mixedPolynomials(quick ? 100 : 100_000, cases), 1);
};
