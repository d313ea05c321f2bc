// Inputs for the suites on Galois groups, and our run on them.
import { factor } from "@galoisjs/galois";
import { formatPolynomial, Random } from "@galoisjs/polys";
import { degreeOf, readCases } from "../cases/rows.js";
import { expand, substitute } from "../cases/transforms.js";
import { galois, gp, type Run, type RunOptions, recordsOf, scratchFile } from "./processes.js";

export interface Answer {
  readonly label: string | null;
  readonly order: string;
  readonly proof: string;
  readonly ms: number;
}

export interface Sample {
  readonly degree: number;
  readonly polynomial: string;
}

/** `galois --file` on the polynomials, with proofs. */
export function groupsOf(
  polynomials: readonly string[],
  jobs = 1,
  options: RunOptions = {},
): Run & { answers: Answer[] } {
  const args = ["--json", "--jobs", `${jobs}`, "--file", scratchFile("inputs.txt", polynomials)];
  const output = galois(args, options);
  return { ...output, answers: recordsOf<Answer>(output) };
}

export const labelsOf = ({ answers }: { answers: readonly Answer[] }): string[] =>
  answers.map(({ label }) => `${label}`);

/** PARI's run on the polynomials, which prints their labels. */
export function pariGroupsOf(polynomials: readonly string[], options?: RunOptions): Run | null {
  const inputs = `readvec("${scratchFile("inputs.gp", polynomials)}")`;
  const loop = `foreach(${inputs}, f, print(poldegree(f), "T", polgalois(f)[3]));`;
  return gp(`default(new_galois_format, 1);\n${loop}`, options);
}

function randomMonic(degree: number, height: number, random: Random): string {
  const lower = Array.from({ length: degree }, () => BigInt(random.below(2 * height + 1) - height));
  return formatPolynomial([...lower, 1n]);
}

function isIrreducible(polynomial: string): boolean {
  const { factors } = factor(polynomial);
  return factors.length === 1 && factors[0].multiplicity === 1;
}

function distinctIrreducibles(count: number, next: (i: number) => string): string[] {
  const found = new Set<string>();
  while (found.size < count) {
    const polynomial = next(found.size);
    if (isIrreducible(polynomial)) found.add(polynomial);
  }
  return [...found];
}

/** Different irreducible polynomials with coefficients up to 100, spread evenly over the degrees. */
export function randomPolynomials(count: number, least: number, most: number): string[] {
  const random = new Random(1);
  return distinctIrreducibles(count, (i) =>
    randomMonic(least + (i % (most - least + 1)), 100, random),
  );
}

/** Binomials and compositions, whose groups are seldom symmetric. */
function structuredPolynomials(degree: number, count: number): string[] {
  const random = new Random(degree);
  const divisors = Array.from({ length: degree - 1 }, (_, i) => i + 2).filter(
    (d) => degree % d === 0,
  );
  return distinctIrreducibles(count, () => {
    const d = divisors[random.below(divisors.length)];
    const inner = random.below(2) === 0 ? `x^${d}` : randomMonic(d, 2, random);
    return expand(substitute(randomMonic(degree / d, 9, random), inner));
  });
}

/** One polynomial over Q for each group of these degrees in the files, or else some of our own. */
export function samplesOfDegrees(cases: readonly string[], least: number, most: number): Sample[] {
  const byLabel = new Map<string, Sample>();
  for (const known of cases.flatMap(readCases)) {
    const degree = degreeOf(known);
    if (known.field !== "Q" || !known.label.includes("T") || byLabel.has(known.label)) continue;
    if (degree < least || degree > most) continue;
    byLabel.set(known.label, { degree, polynomial: known.polynomial });
  }
  if (byLabel.size > 0) return [...byLabel.values()];
  return Array.from({ length: most - least + 1 }, (_, i) => least + i).flatMap((degree) =>
    structuredPolynomials(degree, 2 * degree).map((polynomial) => ({ degree, polynomial })),
  );
}
