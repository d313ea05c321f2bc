import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { maximalSubgroups, PermGroup, transitiveGroup } from "@galoisjs/perm-groups";
import { evenSample } from "./rows.js";

const USAGE = `Checks maximalSubgroups against a file of the indices of transitive groups' maximal subgroups.

node tooling/run.mjs tooling/cases/maximal-subgroups.ts [options] FILE

  --degree N or N-M    only these degrees
  --sample N           at most N evenly spaced rows of each degree`;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    degree: { type: "string", default: "1-Infinity" },
    sample: { type: "string", default: "Infinity" },
  },
});

/** How our subgroups differ from a row, if they do. Their orders are computed afresh. */
function discrepancy([label, order, transitive, intransitive = ""]: string[]): string | null {
  const [degree, number] = label.split("T").map(Number);
  const G = transitiveGroup(degree, number);
  const subgroups = maximalSubgroups(G);
  for (const M of subgroups) {
    const fresh = new PermGroup(degree, M.generators);
    if (!fresh.isSubgroupOf(G) || fresh.order() !== M.order())
      return "a subgroup is not as declared";
  }
  const indices = (list: PermGroup[]): string => list.map((M) => G.order() / M.order()).join();
  const ours = [
    G.order(),
    indices(subgroups.filter((M) => M.isTransitive())),
    indices(subgroups.filter((M) => !M.isTransitive())),
    indices(maximalSubgroups(G, { transitiveOnly: true })),
  ].join(" | ");
  const known = [order, transitive, intransitive, transitive].join(" | ");
  return ours === known ? null : `got ${ours}, not ${known}`;
}

if (positionals.length !== 1) {
  console.error(USAGE);
  process.exit(2);
}
const [least, most = least] = values.degree.split("-").map(Number);
const rows = readFileSync(positionals[0], "utf8")
  .trimEnd()
  .split(/\r?\n/)
  .slice(1)
  .map((line) => line.split("\t"));
const degreeOf = ([label]: string[]): number => Number.parseInt(label, 10);
const chosen = [...new Set(rows.map(degreeOf))]
  .filter((degree) => least <= degree && degree <= most)
  .flatMap((degree) =>
    evenSample(
      rows.filter((row) => degreeOf(row) === degree),
      Number(values.sample),
    ),
  );
let wrong = 0;
for (const row of chosen) {
  const fault = discrepancy(row);
  if (fault === null) continue;
  wrong++;
  console.log(`${row[0]}: ${fault}`);
}
console.log(`maximal subgroups: ${chosen.length - wrong} of ${chosen.length} rows agree`);
process.exitCode = wrong > 0 || chosen.length === 0 ? 1 : 0;
