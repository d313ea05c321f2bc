// Builds and checks an invariant for every class of maximal transitive subgroups, by degree, and
// compares with Tables 1 and 5 of Elsenhans, "Improved methods for the construction of relative
// invariants for permutation groups". The exit status is 1 if anything falls short.
//
//   node tooling/run.mjs tooling/sweeps/invariants.ts [DEGREE | FROM-TO]... [--all] [--sample N]
//     [--seed N] [--effort first] [--characteristic P] [--verbose]
import { parseArgs } from "node:util";
import { evaluateProgram, type Program, relativeInvariant } from "@galoisjs/invariants";
import {
  maximalSubgroups,
  type Perm,
  type PermGroup,
  transitiveGroup,
  transitiveGroupCount,
} from "@galoisjs/perm-groups";
import { integers, Random } from "@galoisjs/polys";

// biome-ignore format: a table
const PAPER_PAIRS: Readonly<Record<number, number>> = {
  4: 5, 6: 30, 8: 141, 9: 78, 10: 100, 12: 1083, 14: 149, 15: 264, 16: 12533, 18: 4189, 20: 4856,
  21: 500, 22: 134, 24: 178753, 25: 660, 26: 261, 27: 12964, 28: 8293, 30: 28012,
};

// biome-ignore format: a table
const PAPER_MULTIPLICATIONS: Readonly<Record<number, number>> = {
  3: 2, 4: 5, 5: 15, 6: 35, 7: 20, 8: 159, 9: 542, 10: 760, 11: 264, 12: 660, 13: 77, 14: 364,
  15: 436, 16: 2653, 17: 4040, 18: 2900, 19: 170, 20: 2906, 21: 310, 22: 1578, 23: 1012, 24: 3036,
  25: 5952, 26: 14735, 27: 4733, 28: 7390, 29: 405, 30: 5213,
};

/** Without `--all`, only a sample of the groups of these degrees is done. */
const SAMPLED = [24, 27, 28, 30];

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    all: { type: "boolean" },
    sample: { type: "string" },
    seed: { type: "string", default: "1" },
    effort: { type: "string", default: "cheapest" },
    characteristic: { type: "string", default: "0" },
    verbose: { type: "boolean" },
  },
});
const rng = new Random(Number(options.seed));

function degreesIn(range: string): number[] {
  if (!/^\d+(-\d+)?$/.test(range)) throw new Error(`${range} is not a degree or a range of them`);
  const [from, to = from] = range.split("-").map(Number);
  return Array.from({ length: to - from + 1 }, (_, i) => from + i);
}

function groupNumbers(n: number): number[] {
  const numbers = Array.from({ length: transitiveGroupCount(n) }, (_, k) => k + 1);
  const size = Number(options.sample ?? (SAMPLED.includes(n) && !options.all ? 300 : Infinity));
  const draw = new Random(Number(options.seed) * 100 + n);
  while (numbers.length > size) numbers.splice(draw.below(numbers.length), 1);
  return numbers;
}

/** A check of its own, in exact integers: H fixes the value at a random point, and G does not. */
function separates(G: PermGroup, H: PermGroup, program: Program): boolean {
  const point = Array.from({ length: G.degree }, () => BigInt(rng.uint32()));
  const value = evaluateProgram(program, integers, point);
  const fixes = (g: Perm): boolean =>
    evaluateProgram(
      program,
      integers,
      g.map((i) => point[i]),
    ) === value;
  return H.generators.every(fixes) && !G.generators.every(fixes);
}

function cpuSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

function sweep(n: number): boolean {
  const start = cpuSeconds();
  const numbers = groupNumbers(n);
  const effort = options.effort === "first" ? "first" : "cheapest";
  const characteristic = Number(options.characteristic);
  let [pairs, total, most, degree, building] = [0, 0, 0, 0, 0];
  let dearest = "";
  for (const k of numbers) {
    const G = transitiveGroup(n, k);
    for (const H of maximalSubgroups(G, { transitiveOnly: true })) {
      const before = cpuSeconds();
      const found = relativeInvariant(G, H, { maximal: true, effort, characteristic });
      const seconds = cpuSeconds() - before;
      const title = `${n}T${k}, index ${G.order() / H.order()}, ${found.construction}`;
      if (!separates(G, H, found.program)) throw new Error(`${title}: not a relative invariant`);
      if (options.verbose && (seconds > 0.25 || found.multiplications > (n * n) / 2)) {
        console.error(
          `${title}: degree ${found.degree}, ${found.multiplications} in ${seconds.toFixed(2)} s`,
        );
      }
      pairs++;
      building += seconds;
      total += found.multiplications;
      degree = Math.max(degree, found.degree);
      if (found.multiplications > most) [most, dearest] = [found.multiplications, title];
    }
  }
  const whole = numbers.length === transitiveGroupCount(n);
  const cells = [
    whole ? n : `${n} (${numbers.length} groups)`,
    pairs,
    (whole && PAPER_PAIRS[n]) || "",
    most,
    PAPER_MULTIPLICATIONS[n] ?? "",
    (total / Math.max(1, pairs)).toFixed(1),
    degree,
    dearest,
    building.toFixed(1),
    (cpuSeconds() - start).toFixed(1),
  ];
  console.log(`| ${cells.join(" | ")} |`);
  const comparable = effort === "cheapest" && characteristic === 0;
  return (
    (!whole || pairs === (PAPER_PAIRS[n] ?? pairs)) &&
    (!comparable || most <= (PAPER_MULTIPLICATIONS[n] ?? most))
  );
}

console.log(
  "| n | pairs | paper | most multiplications | paper | mean | highest degree | dearest pair | building, s | all, s |",
);
console.log(`|${"---|".repeat(10)}`);
const short = (positionals.length > 0 ? positionals : ["3-30"])
  .flatMap(degreesIn)
  .filter((n) => !sweep(n));
if (short.length > 0) {
  console.error(
    `The count of pairs or the cost falls short of the paper in degree ${short.join(", ")}.`,
  );
  process.exitCode = 1;
}
