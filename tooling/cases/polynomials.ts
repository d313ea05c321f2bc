import { parseArgs } from "node:util";
import { galoisGroup, verifyResult } from "@galoisjs/galois";
import { type Case, degreeOf, discrepancy, evenSample, expandFolders, readCases } from "./rows.js";
import { TRANSFORMS } from "./transforms.js";

const USAGE = `Checks galoisGroup against files of polynomials with known groups.

node tooling/run.mjs tooling/cases/polynomials.ts [options] FILE_OR_FOLDER...

  --degree N or N-M    only these degrees
  --label 8T18,12T5    only these groups
  --sample N           at most N evenly spaced rows of each file
  --seeds 1,2,3        run each row with each seed
  --transforms         also replace x by 2x+1 and by 1/x
  --proved-to N        a conditional answer of degree up to N fails (default 31)
  --certificates       also write each certificate, and verify it after a trip through JSON
  --conditional        skip the proofs
  --timeout SECONDS    for each run (default 120)
  --slowest N          list the N slowest runs of each file (default 3)
  --verbose            print each run and its time`;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    degree: { type: "string", default: "1-Infinity" },
    label: { type: "string" },
    sample: { type: "string", default: "Infinity" },
    seeds: { type: "string", default: "1" },
    transforms: { type: "boolean" },
    "proved-to": { type: "string", default: "31" },
    certificates: { type: "boolean" },
    conditional: { type: "boolean" },
    timeout: { type: "string", default: "120" },
    slowest: { type: "string", default: "3" },
    verbose: { type: "boolean" },
  },
});

function selected(known: Case): boolean {
  const [least, most = least] = values.degree.split("-").map(Number);
  const degree = degreeOf(known);
  return (
    degree >= least && degree <= most && (values.label?.split(",").includes(known.label) ?? true)
  );
}

function cpuMs(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

function faultOf(known: Case, polynomial: string, seed: number): string | null {
  const { conditional, certificates: certificate } = values;
  const deadline = Date.now() + 1000 * Number(values.timeout);
  try {
    const answer = galoisGroup(polynomial, {
      field: known.field,
      seed,
      deadline,
      conditional,
      certificate,
    });
    const wrong = discrepancy(known, answer);
    if (wrong) return wrong;
    if (answer.group.order() !== answer.order) return "the generators give another order";
    if (certificate) {
      const line = JSON.stringify({ ...answer, order: `${answer.order}` });
      const verdict = verifyResult(JSON.parse(line), { deadline });
      if (!verdict.valid) return `its certificate is rejected: ${verdict.reason}`;
    }
    if (answer.proof === "proved" || conditional) return null;
    return answer.degree > Number(values["proved-to"]) ? null : `not proved: ${answer.unproved}`;
  } catch (error) {
    return (values.verbose && (error as Error).stack) || `${error}`;
  }
}

function checkFile(cases: readonly Case[]): { passed: number; failed: number } {
  const runs: { name: string; ms: number }[] = [];
  let failed = 0;
  for (const known of cases) {
    for (const transform of values.transforms ? Object.keys(TRANSFORMS) : ["x"]) {
      const polynomial = TRANSFORMS[transform](known);
      if (polynomial === null) continue;
      for (const seed of values.seeds.split(",").map(Number)) {
        const name = `${known.file}:${known.line} ${known.label} in ${transform}, seed ${seed}`;
        const start = cpuMs();
        const fault = faultOf(known, polynomial, seed);
        const ms = cpuMs() - start;
        runs.push({ name, ms });
        if (fault) failed++;
        if (fault) console.log(`FAILED ${name}: ${fault}`);
        else if (values.verbose) console.log(`${name}: ${ms.toFixed(1)} ms`);
      }
    }
  }
  const total = runs.reduce((sum, { ms }) => sum + ms, 0);
  console.log(
    `${cases[0].file}: ${runs.length - failed} of ${runs.length} right,`,
    `${(total / 1000).toFixed(1)} s of CPU, ${(total / runs.length).toFixed(1)} ms each`,
  );
  for (const { name, ms } of runs.sort((a, b) => b.ms - a.ms).slice(0, Number(values.slowest))) {
    console.log(`  ${ms.toFixed(0).padStart(6)} ms  ${name}`);
  }
  return { passed: runs.length - failed, failed };
}

const results = expandFolders(positionals)
  .map((path) => evenSample(readCases(path).filter(selected), Number(values.sample)))
  .filter((cases) => cases.length > 0)
  .map(checkFile);
if (results.length === 0) {
  console.error(`No case was selected.\n\n${USAGE}`);
  process.exit(2);
}
const count = (key: "passed" | "failed"): number => results.reduce((sum, r) => sum + r[key], 0);
console.log(`cases: ${count("passed")} passed, ${count("failed")} failed`);
process.exitCode = count("failed") > 0 ? 1 : 0;
