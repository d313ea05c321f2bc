// The invariants of number fields of degree 24, beside PARI.
import { basename } from "node:path";
import { evenSample } from "../../cases/rows.js";
import { samplesOfDegrees } from "../polynomials.js";
import { galois, gp, linesOf, recordsOf, scratchFile } from "../processes.js";
import { agree, type Suite } from "../suite.js";

interface Field {
  readonly degree: number;
  readonly discriminant: string;
  readonly proof: string;
  readonly basis: readonly string[];
  readonly reduced: string;
  readonly automorphisms: readonly string[];
}

/** What we compute, PARI's function, what it prints of the answer, and the same of ours. */
const QUESTIONS: readonly (readonly [string, string, string, (K: Field) => string])[] = [
  ["discriminant", "nfdisc", "nfdisc(f)", (K) => (K.proof === "proved" ? K.discriminant : "?")],
  ["basis", "nfbasis", "denominator(content(apply(content, nfbasis(f))))", lastDenominator],
  ["reduced", "polredbest", "poldegree(polredbest(f))", (K) => /\d+/.exec(K.reduced)?.[0] ?? ""],
  ["automorphisms", "nfgaloisconj", "#nfgaloisconj(f)", (K) => `${K.automorphisms.length}`],
];

function lastDenominator({ basis }: Field): string {
  return /^1\/(\d+)/.exec(basis[basis.length - 1])?.[1] ?? "1";
}

export const numberFields: Suite = function* ({ quick, cases }) {
  const named = cases.filter((file) => basename(file) === "degree-24.tsv");
  const all = samplesOfDegrees(named.length > 0 ? named : cases, 24, 24);
  const polynomials = evenSample(all, quick ? 6 : all.length).map(({ polynomial }) => polynomial);
  const file = scratchFile("inputs.gp", polynomials);
  for (const [name, peer, printed, ours] of QUESTIONS) {
    const work = `${polynomials.length} fields of degree 24: ${name}`;
    const options = { repeat: name === "discriminant" && !quick ? 3 : 1 };
    const us = galois(
      ["field", "--compute", name, "--json", "--jobs", "1", "--file", file],
      options,
    );
    const pari = gp(
      `default(nbthreads, 1);\nforeach(readvec("${file}"), f, print(${printed}));`,
      options,
    );
    if (pari) agree(work, recordsOf<Field>(us).map(ours), linesOf(pari));
    yield { work, us, beside: [`PARI \`${peer}\``, pari] };
  }
};
