// Splitting fields beside PARI's nfsplitting, which gives one defining polynomial; and radicals.
import { galoisGroup } from "@galoisjs/galois";
import { evenSample } from "../../cases/rows.js";
import { samplesOfDegrees } from "../polynomials.js";
import { galois, gp, linesOf, recordsOf, scratchFile } from "../processes.js";
import { agree, formatSeconds, type Row, type Suite } from "../suite.js";

/** Seconds that PARI may take for one row. */
const PEER_LIMIT = 120;

function batch(command: readonly string[], polynomials: readonly string[]) {
  const file = scratchFile("inputs.txt", polynomials);
  return galois([...command, "--json", "--jobs", "1", "--file", file]);
}

function compare(work: string, polynomials: readonly string[], orders: readonly string[]): Row[] {
  const inputs = `readvec("${scratchFile("inputs.gp", polynomials)}")`;
  const degrees = `[${orders.join()}]`;
  const loop = `v = ${inputs}; d = ${degrees}; for(i = 1, #v, print(poldegree(nfsplitting(v[i], d[i]))));`;
  const pari = gp(`default(nbthreads, 1);\n${loop}`, { limit: PEER_LIMIT });
  // PARI reports an error, such as a full stack, and goes on to exit as if all were well.
  const gaveUp = pari && !pari.timedOut && linesOf(pari).length < orders.length;
  if (pari && !pari.timedOut && !gaveUp) agree(work, orders, linesOf(pari));
  return [[], ["--defining-polynomial"]].map((flags) => {
    const us = batch(["splitting-field", ...flags], polynomials);
    const found = recordsOf<{ degree: number }>(us).map(({ degree }) => `${degree}`);
    agree(work, found, orders);
    return {
      work: `${work}: ${flags.length > 0 ? "the ideal and a defining polynomial" : "the ideal"}`,
      us,
      ...(gaveUp
        ? {
            note: `PARI \`nfsplitting\` stopped with an error after ${formatSeconds(pari.seconds)}`,
          }
        : { beside: ["PARI `nfsplitting`, given the degree", pari] }),
    };
  });
}

/** As far as we make a defining polynomial small. */
const REDUCED_DEGREE = 32;

/** One small polynomial and no ideal, which is the same work on both sides. */
function compareReduced(
  work: string,
  polynomials: readonly string[],
  orders: readonly string[],
): Row {
  const inputs = `v = readvec("${scratchFile("inputs.gp", polynomials)}"); d = [${orders.join()}]`;
  const small = `g = nfsplitting(v[i], d[i]); if(d[i] <= ${REDUCED_DEGREE}, g = polredbest(g))`;
  const loop = `${inputs}; for(i = 1, #v, ${small}; print(poldegree(g)));`;
  const pari = gp(`default(nbthreads, 1);\n${loop}`, { limit: PEER_LIMIT });
  const us = batch(["fixed-field", "--subgroup", "()"], polynomials);
  const found = recordsOf<{ degree: number }>(us).map(({ degree }) => `${degree}`);
  agree(work, found, pari && !pari.timedOut ? linesOf(pari) : orders);
  return {
    work: `${work}: a defining polynomial, small to degree ${REDUCED_DEGREE}`,
    us,
    beside: ["PARI `nfsplitting`, and `polredbest` as far", pari],
  };
}

export const splittingFields: Suite = function* ({ quick, cases }) {
  const samples = samplesOfDegrees(cases, 2, 9)
    .map(({ polynomial }) => galoisGroup(polynomial))
    .filter(({ order }) => order <= 1500n)
    .sort((a, b) => Number(a.order - b.order));
  const compared = (work: string, groups: typeof samples): Row[] =>
    compare(
      work,
      groups.map(({ polynomial }) => polynomial),
      groups.map(({ order }) => `${order}`),
    );

  const small = evenSample(
    samples.filter(({ order }) => order <= 200n),
    quick ? 8 : samples.length,
  );
  const work = `${small.length} splitting fields of degree to 200`;
  yield* compared(work, small);
  yield compareReduced(
    work,
    small.map(({ polynomial }) => polynomial),
    small.map(({ order }) => `${order}`),
  );
  const large = samples.filter(({ order }) => order > 200n);
  for (const group of quick ? [] : [...evenSample(large.slice(0, -1), 2), ...large.slice(-1)]) {
    yield* compared(`${group.label}, a splitting field of degree ${group.order}`, [group]);
  }

  const solvable = samples.filter(({ degree, solvable }) => solvable && [5, 6].includes(degree));
  const runs = evenSample(solvable, quick ? 2 : solvable.length).map(({ polynomial, label }) => {
    const us = galois(["solve", polynomial, "--json"]);
    agree(polynomial, [`${recordsOf<{ solvable: boolean }>(us)[0].solvable}`], ["true"]);
    return { us, label };
  });
  const { us, label } = runs.reduce((a, b) => (a.us.seconds > b.us.seconds ? a : b));
  yield { work: `radicals: the slowest of ${runs.length} quintics and sextics (${label})`, us };
};
