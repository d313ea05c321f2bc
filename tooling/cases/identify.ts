// Identifies random conjugates of catalogue groups, given on random generators:
//
//   node tooling/run.mjs tooling/cases/identify.ts [--degree 16-31] [--sample 500] [--seed 1]
//
// Each degree has an equal share of the sample, as far as its groups go. `--sample all` takes all.
import { parseArgs } from "node:util";
import { identify, PermGroup, transitiveGroup, transitiveGroupCount } from "@galoisjs/perm-groups";
import { conjugatorToCatalogue } from "@galoisjs/perm-groups/internal";
import { Random } from "@galoisjs/polys";
import { disguise, sampleLabels } from "./disguise.js";

const { values } = parseArgs({
  options: {
    degree: { type: "string", default: "16-31" },
    sample: { type: "string", default: "500" },
    seed: { type: "string", default: "1" },
  },
});
const [first, last = first] = values.degree.split("-").map(Number);
const rng = new Random(Number(values.seed));
const labels = sampleLabels(
  first,
  last,
  values.sample === "all" ? Infinity : Number(values.sample),
  rng,
);

let failures = 0;
for (const [degree, numbers] of labels) {
  const times = numbers.map((number) => {
    const original = transitiveGroup(degree, number);
    const G = new PermGroup(degree, disguise(original, rng));
    const start = process.cpuUsage();
    const found = identify(G);
    const { user, system } = process.cpuUsage(start);
    if (found?.number !== number || !G.conjugate(conjugatorToCatalogue(G)).equals(original)) {
      failures++;
      console.log(`${degree}T${number} was taken for ${found?.label}, or not conjugated back`);
    }
    return (user + system) / 1000;
  });
  const mean = times.reduce((sum, time) => sum + time) / times.length;
  const slowest = Math.max(...times);
  console.log(
    `degree ${degree}: ${numbers.length} of ${transitiveGroupCount(degree)} groups, mean ${mean.toFixed(2)} ms,`,
    `slowest ${slowest.toFixed(1)} ms (${degree}T${numbers[times.indexOf(slowest)]})`,
  );
}
console.log(`${[...labels.values()].flat().length} groups, ${failures} wrong`);
process.exitCode = failures > 0 ? 1 : 0;
