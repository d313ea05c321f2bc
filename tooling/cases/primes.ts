// Checks the groups at primes against files of known cases:
//   node tooling/run.mjs tooling/cases/primes.ts FILE.. [--sample N] [--seconds S] [--disguise]
// A row over Q_p must give its group; with --disguise, from another polynomial for its field. For a
// row over Q of order at most 64, PARI gives e and f in the splitting field at each ramified prime,
// and if the field is Galois, Frobenius at the primes below 100.
import { parseArgs } from "node:util";
import { galoisExtension, localGaloisGroup } from "@galoisjs/galois";
import { ramification } from "@galoisjs/number-fields";
import { conjugate } from "@galoisjs/perm-groups";
import { formatPolynomial, numberField, parsePolynomial, Random } from "@galoisjs/polys";
import { nextPrime } from "@galoisjs/polys/integers";
import { gp, linesOf } from "../bench/processes.js";
import { type Case, degreeOf, discrepancy, evenSample, readCases } from "./rows.js";

const { values: options, positionals: files } = parseArgs({
  allowPositionals: true,
  options: {
    sample: { type: "string" },
    seconds: { type: "string" },
    disguise: { type: "boolean" },
  },
});
const sampled = (rows: Case[]): Case[] => evenSample(rows, Number(options.sample ?? rows.length));
const all = files.flatMap(readCases);

function fail(row: Case, why: string): void {
  console.log(`${row.file}:${row.line} ${row.label} ${why}`);
  process.exitCode = 1;
}

/** The polynomial of a random element with denominators. It is far from Eisenstein's. */
function disguised({ polynomial, line }: Case, p: bigint): string {
  const random = new Random(line);
  const field = numberField(parsePolynomial(polynomial));
  for (;;) {
    const element = field.element(
      [1, 2, 3, 4].map(() => BigInt(random.below(19) - 9)),
      p,
    );
    const text = formatPolynomial(field.characteristicPolynomial(element));
    if (galoisExtension(text).degree === field.degree) return text;
  }
}

function checkLocal(rows: readonly Case[]): void {
  const times: number[] = [];
  for (const row of rows) {
    const p = BigInt(row.field.slice(2));
    const polynomial = options.disguise ? disguised(row, p) : row.polynomial;
    const start = performance.now();
    try {
      const deadline = Date.now() + 1000 * Number(options.seconds ?? 60);
      const fault = discrepancy(row, localGaloisGroup(polynomial, p, { deadline }));
      if (fault) fail(row, fault);
      else times.push(performance.now() - start);
    } catch (error) {
      const isExcused =
        degreeOf(row) > 14 && /InterruptedError|LimitError/.test((error as Error).name);
      if (!isExcused) fail(row, `${error}`);
    }
  }
  times.sort((a, b) => a - b);
  const [median, slowest] = [times[times.length >> 1], times[times.length - 1]].map(Math.round);
  console.log(
    `${times.length} of ${rows.length} local rows: median ${median} ms, slowest ${slowest} ms`,
  );
}

/** Conditions that PARI must find true of `f`, each with what it is about. */
function* conditions({ polynomial }: Case): Generator<[string, string]> {
  const L = galoisExtension(polynomial);
  const { ramified } = ramification(polynomial);
  yield ["the splitting field", `poldegree(S = nfsplitting(f, ${L.order})) == ${L.order}`];
  for (const p of ramified) {
    const { decomposition, inertia } = L.prime(p);
    const isInside = inertia.isSubgroupOf(decomposition) && decomposition.isSubgroupOf(L.group);
    const orders = `[${decomposition.order()}, ${inertia.order()}]`;
    yield [
      `the groups at ${p}`,
      `P = idealprimedec(nfinit([S, [${p}]], 4), ${p})[1]; ${Number(isInside)} && [P.e * P.f, P.e] == ${orders}`,
    ];
  }
  if (L.order !== BigInt(L.degree)) return;
  const { ideal } = L.splittingField();
  const images = ideal.map((relation, k) =>
    k ? `x${k + 1} - (${relation}) / deriv(${relation}, x${k + 1})` : "x1",
  );
  yield [
    "the roots",
    `R = subst(simplify([${images}]), x1, x); K = nfinit([f, 100]); G = galoisinit(K); 1`,
  ];
  for (let p = 2; p < 100; p = nextPrime(p)) {
    if (ramified.includes(BigInt(p))) continue;
    const frobenius = L.frobenius(p);
    const roots = [...L.group.elements()].map((g) => `R[${conjugate(frobenius, g)[0] + 1}]`);
    const theirs = `galoispermtopol(G, idealfrobenius(K, G, idealprimedec(K, ${p})[1]))`;
    yield [`Frobenius at ${p}`, `setsearch(Set([${[...new Set(roots)]}]), ${theirs}) > 0`];
  }
}

function checkGlobal(rows: readonly Case[]): void {
  const asked = rows.flatMap((row) =>
    [...conditions(row)].map(([what, code]) => ({ row, what, code })),
  );
  const script = asked.map(({ row, code }) => `f = ${row.polynomial}; print((() -> ${code})())`);
  const run = gp(script.join("\n"), { limit: 3600 });
  if (!run) throw new Error("PARI's gp is not installed");
  const answers = linesOf(run);
  asked.forEach(({ row, what }, i) => {
    if (answers[i] !== "1") fail(row, `differs in ${what}`);
  });
  console.log(`${asked.length} comparisons with PARI, on ${rows.length} rows`);
}

const local = sampled(all.filter(({ field }) => field.startsWith("Q_")));
if (local.length > 0) checkLocal(local);
const small = sampled(
  all.filter((row) => row.field === "Q" && row.label !== "-" && Number(row.order) <= 64),
);
if (small.length > 0) checkGlobal(small);
