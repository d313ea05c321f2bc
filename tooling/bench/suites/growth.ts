// How time and memory grow with the digits.
import { Random } from "@galoisjs/polys";
import { evenSample } from "../../cases/rows.js";
import { expand, substitute } from "../../cases/transforms.js";
import { groupsOf, labelsOf, pariGroupsOf, samplesOfDegrees } from "../polynomials.js";
import { linesOf, type Run } from "../processes.js";
import { agree, type Suite } from "../suite.js";

function growthFrom(before: Run | undefined, after: Run): string {
  if (!before) return "";
  const time = `${(after.seconds / before.seconds).toFixed(1)}× the time of the row above`;
  if (!before.megabytes || !after.megabytes) return time;
  return `${time}, ${(after.megabytes / before.megabytes).toFixed(2)}× its memory`;
}

/** The same fields again, with each root r replaced by (r - b)/a for large a and b. */
export const growth: Suite = function* ({ quick, cases }) {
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
};
