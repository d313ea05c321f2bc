// How time and memory grow with the digits, the lines and the workers.
import { Random } from "@galoisjs/polys";
import { evenSample } from "../../cases/rows.js";
import { expand, substitute } from "../../cases/transforms.js";
import {
  groupsOf,
  labelsOf,
  pariGroupsOf,
  randomPolynomials,
  samplesOfDegrees,
} from "../polynomials.js";
import { galoisTwice, linesOf, type Run, scratchFile } from "../processes.js";
import { agree, type Row, type Suite } from "../suite.js";

function growthFrom(before: Run | undefined, after: Run): string {
  if (!before) return "";
  const time = `${(after.seconds / before.seconds).toFixed(1)}× the time of the row above`;
  if (!before.megabytes || !after.megabytes) return time;
  return `${time}, ${(after.megabytes / before.megabytes).toFixed(2)}× its memory`;
}

/** The same fields again, with each root r replaced by (r - b)/a for large a and b. */
function* digits(cases: readonly string[], quick: boolean): Iterable<Row> {
  const samples = evenSample(samplesOfDegrees(cases, 6, 10), quick ? 4 : 20);
  const random = new Random(1);
  const integer = (length: number): string =>
    Array.from({ length }, () => 1 + random.below(9)).join("");
  const expected = labelsOf(groupsOf(samples.map(({ polynomial }) => polynomial)));
  let before: Run | undefined;
  for (const size of quick ? [10, 100] : [10, 100, 1000]) {
    const polynomials = samples.map(({ degree, polynomial }) => {
      const length = Math.ceil(size / degree);
      return expand(substitute(polynomial, `${integer(length)}*x+${integer(length)}`));
    });
    const work = `${samples.length} polynomials of degree 6 to 10, with about ${size} digits`;
    const us = groupsOf(polynomials);
    agree(work, labelsOf(us), expected);
    const pari = pariGroupsOf(polynomials, { limit: 60 });
    if (pari && !pari.timedOut) agree(work, labelsOf(us), linesOf(pari));
    yield { work, us, beside: ["PARI `polgalois`", pari], note: growthFrom(before, us) };
    before = us;
  }
}

function* lines(quick: boolean): Iterable<Row> {
  const all = randomPolynomials(quick ? 2000 : 100_000, 5, 12);
  const work = (count: number): string =>
    `${count.toLocaleString("en")} random polynomials of degree 5 to 12`;
  const tenth = groupsOf(all.slice(0, all.length / 10));
  yield { work: work(all.length / 10), us: tenth };
  const whole = groupsOf(all);
  agree("ten times the lines", labelsOf(whole).slice(0, all.length / 10), labelsOf(tenth));
  yield { work: work(all.length), us: whole, note: growthFrom(tenth, whole) };

  const [one, two] = [1, 2].map((jobs) => groupsOf(all, jobs, { allCores: true, repeat: 3 }));
  agree("two workers", labelsOf(two), labelsOf(whole));
  yield { work: "the same, with two workers on all cores", us: two, beside: ["one worker", one] };
  const [first, second] = [all.slice(0, all.length / 2), all.slice(all.length / 2)].map(
    (half, i) => ["--json", "--jobs", "1", "--file", scratchFile(`half-${i}.txt`, half)],
  );
  yield {
    work: "the same, as two separate processes",
    us: galoisTwice(first, second),
    beside: ["one worker", one],
  };
}

export const growth: Suite = function* ({ quick, cases }) {
  yield* digits(cases, quick);
  yield* lines(quick);
};
