// Factoring over Z, beside PARI's `factor`, on batches of different polynomials.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import {
  formatPolynomial,
  integers,
  polynomialRing,
  Random,
  ringProduct,
  type ZPoly,
} from "@galoisjs/polys";
import { nextPrime } from "@galoisjs/polys/integers";
import { swinnertonDyer } from "@galoisjs/polys/internal";
import { galois, gp, linesOf, recordsOf, scratchFile } from "../processes.js";
import { agree, type Row, type Suite } from "../suite.js";

const ring = polynomialRing(integers);

function consecutivePrimes(count: number): bigint[] {
  const primes = [2];
  while (primes.length < count) primes.push(nextPrime(primes[primes.length - 1]));
  return primes.map(BigInt);
}

function compare(work: string, polynomials: readonly ZPoly[]): Row {
  const file = scratchFile(
    "inputs.txt",
    polynomials.map((f) => formatPolynomial(f)),
  );
  const us = galois(["factor", "--json", "--jobs", "1", "--file", file]);
  const pari = gp(
    `foreach(readvec("${file}"), f, print(vecsort(apply(poldegree, factor(f)[, 1]~))));`,
  );
  const degrees = recordsOf<{ factors: { factor: string }[] }>(us).map(({ factors }) => {
    const list = factors.map(({ factor }) => Number(/x\^(\d+)/.exec(factor)?.[1] ?? 1));
    return `[${list.sort((a, b) => a - b).join(", ")}]`;
  });
  if (pari) agree(work, degrees, linesOf(pari));
  return { work, us, beside: ["PARI `factor`", pari] };
}

/** Each case is a defining polynomial in a, and a polynomial over its field. */
function overNumberFields(work: string, cases: readonly (readonly string[])[]): Row {
  const lines = cases.map(([modulus, f]) => `Q[a]/(${modulus})\t${f}`);
  const us = galois([
    "factor",
    "--json",
    "--jobs",
    "1",
    "--file",
    scratchFile("inputs.tsv", ["field\tpolynomial", ...lines]),
  ]);
  const pari = gp(
    cases
      .map(([modulus, f]) => `print(#nffactor(${modulus}, lift(Mod(1, ${modulus}) * (${f})))~);`)
      .join("\n"),
  );
  const counts = recordsOf<{ factors: unknown[] }>(us).map(({ factors }) => `${factors.length}`);
  if (pari) agree(work, counts, linesOf(pari));
  return { work, us, beside: ["PARI `nffactor`", pari] };
}

export const factoring: Suite = function* ({ quick, cases }) {
  const cyclotomic = `${Array.from({ length: 12 }, (_, i) => `a^${12 - i}`).join(" + ")} + 1`;
  const leads = Array.from({ length: quick ? 1 : 10 }, (_, i) => [
    cyclotomic,
    `((a + ${1000 + i})*x + a)^13 - 1`,
  ]);
  yield overNumberFields(
    `${leads.length} of degree 13, with irrational leading coefficients, over Q(ζ13)`,
    leads,
  );
  for (const path of cases) {
    const [header, ...lines] = readFileSync(path, "utf8").trimEnd().split("\n");
    if (header !== "degrees\tfield\tpolynomial") continue;
    const rows = lines
      .map((line) => line.split("\t"))
      .map(([, field, f]) => [field.slice("Q[a]/(".length, -1), f]);
    yield overNumberFields(`${rows.length} rows of \`${basename(path)}\``, rows);
  }
  const rng = new Random(1);
  const randomProduct = (parts: number, degree: number, digits: number): ZPoly => {
    const height = 10n ** BigInt(digits);
    const coefficient = (): bigint => rng.bigintBelow(2n * height) - height || 1n;
    const factor = (): ZPoly => Array.from({ length: degree + 1 }, coefficient);
    return ringProduct(ring, Array.from({ length: parts }, factor));
  };
  for (const [roots, count] of quick
    ? [[6, 2]]
    : [
        [6, 20],
        [7, 10],
      ]) {
    const polynomials = Array.from({ length: count }, (_, i) =>
      swinnertonDyer(consecutivePrimes(i + roots).slice(i)),
    );
    yield compare(`${count} Swinnerton-Dyer polynomials of degree ${2 ** roots}`, polynomials);
  }
  // The number of inputs, and their number of factors, degree of a factor, and digits in a factor.
  const batches = quick
    ? [[2, 4, 25, 3]]
    : [
        [50, 4, 25, 3],
        [10, 2, 200, 3],
        [10, 10, 40, 3],
        [10, 40, 10, 3],
        [100, 3, 8, 100],
        [10, 3, 8, 1000],
        [2, 3, 8, 10_000],
      ];
  for (const [count, parts, degree, digits] of batches) {
    yield compare(
      `${count} products of ${parts} random polynomials of degree ${degree}, with ${digits.toLocaleString("en")} digits`,
      Array.from({ length: count }, () => randomProduct(parts, degree, digits)),
    );
  }
};
