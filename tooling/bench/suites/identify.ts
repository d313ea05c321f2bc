// Identification of random conjugates of transitive groups, beside GAP.
import { formatPerm, transitiveGroup } from "@galoisjs/perm-groups";
import { Random } from "@galoisjs/polys";
import { disguise, sampleLabels } from "../../cases/disguise.js";
import { galois, gap, linesOf, recordsOf, scratchFile } from "../processes.js";
import { agree, type Row, type Suite } from "../suite.js";

function compare(first: number, last: number, total: number): Row {
  const rng = new Random();
  const labels: string[] = [];
  const inputs: string[] = [];
  for (const [degree, numbers] of sampleLabels(first, last, total, rng)) {
    for (const number of numbers) {
      labels.push(`${degree}T${number}`);
      inputs.push(disguise(transitiveGroup(degree, number), rng).map(formatPerm).join(","));
    }
  }
  const work = `identify ${labels.length} groups of degree ${first === last ? first : `${first} to ${last}`}`;
  const us = galois(["identify", "--json", "--jobs", "1", "--file", scratchFile("groups", inputs)]);
  agree(
    work,
    recordsOf<{ label: string }>(us).map(({ label }) => label),
    labels,
  );
  const theirs = gap(
    `for G in [${inputs.map((generators) => `Group(${generators})`).join(",\n")}] do
      Print(NrMovedPoints(G), "T", TransitiveIdentification(G), "\\n");
    od;`,
    { limit: 120 },
  );
  if (theirs && !theirs.timedOut) agree(work, labels, linesOf(theirs));
  return { work, us, beside: ["GAP `TransitiveIdentification`", theirs] };
}

export const identification: Suite = function* ({ quick }) {
  yield compare(2, 15, quick ? 50 : 650);
  yield compare(16, 30, quick ? 15 : 500);
  yield compare(24, 24, quick ? 5 : 200);
};
