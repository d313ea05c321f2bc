// Degrees 12 to 15, beside GAP.
import { evenSample } from "../../cases/rows.js";
import { groupsOf, labelsOf, samplesOfDegrees } from "../polynomials.js";
import { gap, linesOf } from "../processes.js";
import { agree, type Suite } from "../suite.js";

/** GAP can take hours on one polynomial, so each gets a process of its own, with a limit. */
const LIMIT = 30;

export const galoisType: Suite = function* ({ quick, cases }) {
  const samples = evenSample(samplesOfDegrees(cases, 12, 15), quick ? 1 : 12);
  const work = `${samples.length} polynomials of degree 12 to 15`;
  const us = groupsOf(samples.map(({ polynomial }) => polynomial));
  const name = "GAP `GaloisType`";
  const startUp = gap("");
  if (!startUp) return yield { work, us, beside: [name, null] };

  const total = { seconds: startUp.seconds, megabytes: startUp.megabytes, timedOut: false };
  let stopped = 0;
  for (const [i, { degree, polynomial }] of samples.entries()) {
    const script = `x := Indeterminate(Rationals);; Print("${degree}T", GaloisType(${polynomial}), "\\n");`;
    const run = gap(script, { limit: LIMIT }) ?? startUp;
    if (run.timedOut) stopped++;
    else agree(polynomial, [labelsOf(us)[i]], linesOf(run).slice(-1));
    total.seconds += Math.max(0, run.seconds - startUp.seconds);
    total.megabytes &&= Math.max(total.megabytes, run.megabytes ?? 0);
    total.timedOut ||= run.timedOut;
  }
  const note = `GAP's start-up counted once; ${stopped} of its runs stopped at ${LIMIT} s`;
  yield { work, us, beside: [name, total], note };
};
