// Fields of high degree, beside PARI where it has a method. PARI also makes the inputs, unless
// `--cases` names files whose rows have no label.
import { readFileSync } from "node:fs";
import { type Case, evenSample, readCases } from "../../cases/rows.js";
import type { Answer } from "../polynomials.js";
import { galois, gp, linesOf, median, type Run, recordsOf, scratchFile } from "../processes.js";
import { agree, formatSeconds, type Row, type Suite } from "../suite.js";

/** In seconds, for each polynomial. */
const LIMIT = 60;

type Known = Pick<Case, "order" | "field" | "polynomial">;

/** Each is a list of [order, field, polynomial], in gp. */
const OWN = {
  "binomials, cyclotomic, class, division and modular polynomials": `concat([
    [[n * eulerphi(n), "Q", x^n - 13] | n <- [64, 99, 150]],
    [[eulerphi(n), "Q", polcyclo(n)] | n <- [255, 391]],
    [[2 * qfbclassno(D), "Q", polclass(D)] | D <- [-1999, -3299, -4004]],
    [[(l^2 - 1) * (l^2 - l) / 2, "Q", elldivpol(ellinit([0, 0, 1, -1, 0]), l)] | l <- [11, 19]],
    [[l^3 - l, "Q", subst(polmodular(l), y, 2)] | l <- [17, 41]]])`,
  "modular polynomials over Q(t)": `[[l^3 - l, "Q(t)", subst(polmodular(l), y, t)] | l <- [11]]`,
  "products of 12 to 25 binomials": `[[(l - 1) * l^primepi(m), "Q", prod(k = 2, m, x^l - k)] | l <- [3, 5]; m <- [13, 26], l * m < 100]`,
};
const GALOIS_FIELDS = `[[n, "Q", galoisgetpol(n, 1 + n % galoisgetpol(n))[1]] | n <- [32..140], n % 6 == 0]`;

function made(list: string): Known[] {
  const output = gp(`{foreach(${list}, r, print(r[1], "\\t", r[2], "\\t", r[3]))}`);
  return (output ? linesOf(output) : []).map((line) => {
    const [order, field, polynomial] = line.split("\t");
    return { order, field, polynomial };
  });
}

const middle = (ms: readonly number[]): number =>
  median(ms.map((value) => ({ seconds: value / 1000 }))).seconds;

function measure(work: string, cases: readonly Known[]): Row {
  const lines = cases.map(({ field, polynomial }) => `${field}\t${polynomial}`);
  const file = scratchFile("cases.tsv", ["field\tpolynomial", ...lines]);
  const us = galois(["--json", "--jobs", "1", "--timeout", `${LIMIT}`, "--file", file], {
    limit: 3600,
    mayFail: true,
  });
  const records = recordsOf<Partial<Answer>>(us);
  const orders = records.map(({ order }, i) => order ?? cases[i].order);
  agree(
    work,
    orders,
    cases.map(({ order }) => order),
  );
  const times = records.map(({ ms }) => ms ?? 1000 * LIMIT);
  const proved = records.filter(({ proof }) => proof === "proved").length;
  const slowest = Math.max(...records.map(({ ms }) => ms ?? 0)) / 1000;
  const note = `${proved} proved; median ${formatSeconds(middle(times))}, slowest answer ${formatSeconds(slowest)}`;
  return { work: `${cases.length} ${work}`, us, note };
}

function withPari(polynomials: readonly string[], each: string): Run | null {
  const inputs = `readvec("${scratchFile("inputs.gp", polynomials)}")`;
  return gp(`foreach(${inputs}, f, ${each});`);
}

/** PARI is stopped after 10 s on each field. */
function measureGalois(work: string, cases: readonly Known[]): Row {
  const row = measure(work, cases);
  const polynomials = cases.map(({ polynomial }) => polynomial);
  const pari = withPari(
    polynomials,
    'gettime(); G = alarm(10, galoisinit(f)); print(gettime(), " ", type(G) == "t_VEC")',
  );
  const results = (pari ? linesOf(pari) : []).map((line) => line.split(" ").map(Number));
  const solved = results.filter(([, isSolved]) => isSolved).length;
  const theirs =
    pari &&
    `; PARI solves ${solved}, with median ${formatSeconds(middle(results.map(([ms]) => ms)))}`;
  return { ...row, beside: ["PARI `galoisinit`", pari], note: row.note + (theirs ?? "") };
}

export function measureSubfields(polynomials: readonly string[]): Row {
  const work = `the subfields of ${polynomials.length} fields`;
  const us = galois([
    "subfields",
    "--json",
    "--jobs",
    "1",
    "--file",
    scratchFile("inputs.txt", polynomials),
  ]);
  const pari = withPari(polynomials, "print(#nfsubfields(f))");
  const counts = recordsOf<{ subfields: unknown[] }>(us).map(
    ({ subfields }) => `${subfields.length}`,
  );
  if (pari && !pari.timedOut) agree(work, counts, linesOf(pari));
  return { work, us, beside: ["PARI `nfsubfields`", pari] };
}

export const highDegrees: Suite = function* ({ quick, cases }) {
  const few = <T>(list: readonly T[]): T[] => evenSample(list, quick ? 2 : Infinity);
  const files = cases
    .map(readCases)
    .filter((rows) => rows.length > 0 && rows.every(({ label }) => label === "?"));
  for (const rows of files) {
    const isGalois = rows.every(({ order, polynomial }) => polynomial.startsWith(`x^${order} `));
    yield (isGalois ? measureGalois : measure)(`rows of \`${rows[0].file}\``, few(rows));
  }
  for (const [work, list] of Object.entries(OWN)) {
    const own = made(list);
    if (own.length > 0) yield measure(work, few(own));
  }
  const fields = made(GALOIS_FIELDS);
  if (fields.length > 0) yield measureGalois("fields of PARI's galpol", few(fields));
  const given = cases
    .map((path) => readFileSync(path, "utf8").trimEnd().split("\n"))
    .filter(([header]) => header.startsWith("count\tpolynomial"))
    .flatMap((lines) => lines.slice(1).map((line) => line.split("\t")[1]));
  const polynomials =
    given.length > 0 ? given : fields.slice(0, 6).map(({ polynomial }) => polynomial);
  if (polynomials.length > 0) yield measureSubfields(few(polynomials));
};
