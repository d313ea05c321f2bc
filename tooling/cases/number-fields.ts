// Compares the invariants of number fields with PARI's, on the irreducible rows over Q of some files:
//   node tooling/run.mjs tooling/cases/number-fields.ts FILE.. [--only CHECK,..] [--sample N] [--verbose]
import { parseArgs } from "node:util";
import { fieldInvariants } from "@galoisjs/galois";
import {
  automorphisms,
  isomorphisms,
  primesAbove,
  reducedField,
  ringOfIntegers,
  signature,
} from "@galoisjs/number-fields";
import { type AlgebraicNumber, formatPolynomial } from "@galoisjs/polys";
import { gp, linesOf } from "../bench/processes.js";
import { type Case, degreeOf, evenSample, readCases } from "./rows.js";

const { values: options, positionals: files } = parseArgs({
  allowPositionals: true,
  options: { only: { type: "string" }, sample: { type: "string" }, verbose: { type: "boolean" } },
});

const known = files.flatMap(readCases).filter((row) => row.field === "Q" && row.label !== "-");
const rows = evenSample(known, Number(options.sample ?? known.length));

/** `nfisisom`, which refuses some polynomials that are not monic. */
const MAPS =
  "maps(g, f) = my(L = pollead(f), M = pollead(g), monic = h -> pollead(h)^(poldegree(h) - 1) * " +
  "subst(h, x, x / pollead(h)), v = nfisisom(monic(g), monic(f))); " +
  "if(v, [subst(r, x, L * x) / M | r <- v], []);";

/** One line of PARI's output for each row, in which `f` is the row's polynomial. */
function askPari(code: (row: Case, i: number) => string): string[] {
  const script = rows.map((row, i) => `f = ${row.polynomial}; ${code(row, i)}`);
  const run = gp([MAPS, ...script].join("\n"), { limit: 3600 });
  if (!run) throw new Error("PARI's gp is not installed");
  const lines = linesOf(run);
  if (lines.length !== rows.length) throw new Error(`PARI gave ${lines.length} answers`);
  return lines;
}

const text = ({ num, den }: AlgebraicNumber): string => `(${formatPolynomial(num)})/${den}`;
const list = (elements: readonly AlgebraicNumber[]): string => `[${elements.map(text).join()}]`;
const areSame = (ours: string, theirs: string): string =>
  `Set(${ours}) == Set(w = ${theirs}) && #${ours} == #w`;

/** Each check gives PARI our answer to a row, and PARI prints 1 if it is its own. */
const CHECKS: Record<string, () => (row: Case, i: number) => string> = {
  nfdisc:
    () =>
    ({ polynomial }) => {
      const { discriminant, ramified, proof, basis } = ringOfIntegers(polynomial);
      const lattice = (elements: string): string =>
        `mathnf(${basis[basis.length - 1].den} * Mat([Colrev(b, poldegree(f)) | b <- ${elements}]))`;
      const same = [
        `${Number(proof === "proved")}`,
        `d == ${discriminant}`,
        `factor(abs(d))[,1]~ == [${ramified.join()}]`,
        `polsturm(f) == ${signature(polynomial)[0]}`,
        `(pollead(f) != 1 || ${lattice(list(basis))} == ${lattice("nfbasis(f)")})`,
      ];
      return `d = nfdisc(f); print(${same.join(" && ")})`;
    },

  // At the primes of the polynomial's discriminant below a million, the ramified ones, and some others.
  idealprimedec() {
    const primes = askPari(
      () =>
        "v = [p | p <- factor(abs(poldisc(f)), 10^6)[,1], p < 10^6]; " +
        'print(strjoin(Set(concat([v, factor(abs(nfdisc(f)))[,1]~, primes(5), nextprime(2^70)])), ","))',
    );
    return ({ polynomial }, i) => {
      const ours = primes[i]
        .split(",")
        .map((p) => `[${primesAbove(polynomial, BigInt(p)).map(({ e, f }) => `[${e},${f}]`)}]`);
      const theirs = "[vecsort([[P.e, P.f] | P <- idealprimedec(K, p)]) | p <- v]";
      return `v = [${primes[i]}]; K = nfinit([poltomonic(f), v]); print(${theirs} == [${ours}])`;
    };
  },

  // By factoring over the field, and from the Galois group.
  nfgaloisconj:
    () =>
    ({ polynomial }) => {
      const fromGroup = fieldInvariants(polynomial, { compute: ["order", "automorphisms"] });
      const lists = [list(automorphisms(polynomial)), `[${fromGroup.automorphisms}]`];
      return `v = if(pollead(f) == 1, nfgaloisconj(f), maps(f, f)); print(${lists.map((ours) => areSame(ours, "v")).join(" && ")})`;
    },

  // With the polynomial of another generator, and with the next field of the same degree.
  nfisisom() {
    const others = askPari(
      () =>
        "k = 1; until(issquarefree(g), g = charpoly(Mod(x^2 + k*x, f)); k++); print(g / content(g))",
    );
    return (row, i) => {
      const alike = rows.filter((other) => degreeOf(other) === degreeOf(row));
      const next = alike[(alike.indexOf(row) + 1) % alike.length].polynomial;
      const same = [others[i], next].map((g) =>
        areSame(list(isomorphisms(g, row.polynomial)), `maps(${g}, f)`),
      );
      return `print(${same.join(" && ")})`;
    };
  },

  // The maps must be inverse isomorphisms. The second figure compares the sizes.
  polredbest() {
    const others = askPari(
      () => "k = 1; until(issquarefree(g), g = charpoly(Mod(x^2 + k*x, f)); k++); print(g)",
    );
    return (_, i) => {
      const { polynomial, root, original } = reducedField(others[i]);
      const isMap = `subst(h, x, Mod(r, g)) == 0 && subst(${text(original)}, x, Mod(r, g)) == Mod(x, g)`;
      const bits = (h: string): string => `log(norml2(Vec(${h}))) / log(4)`;
      const sizes = `strprintf(" %.2f %.2f", ${bits("h")}, ${bits("polredbest(g)")})`;
      return `g = ${others[i]}; h = ${formatPolynomial(polynomial)}; r = ${text(root)}; print(${isMap}, ${sizes})`;
    };
  },
};

for (const name of options.only?.split(",") ?? Object.keys(CHECKS)) {
  const check = CHECKS[name]();
  let [total, slowest, label] = [0, 0, ""];
  const verdicts = askPari((row, i) => {
    const start = process.cpuUsage();
    const code = check(row, i);
    const { user, system } = process.cpuUsage(start);
    const ms = (user + system) / 1000;
    if (options.verbose) console.log(name, row.label, `${Math.round(ms)} ms`);
    if (ms > slowest) [slowest, label] = [ms, row.label];
    total += ms;
    return code;
  }).map((line) => line.split(" ").map(Number));
  const wrong = rows.filter((_, i) => verdicts[i][0] !== 1);
  for (const row of wrong) console.log(`${name} differs: ${row.file}:${row.line} ${row.label}`);
  const times = `${Math.round(total)} ms in all, at most ${Math.round(slowest)} ms (${label})`;
  console.log(`${name}: ${rows.length - wrong.length} of ${rows.length} agree; ${times}`);
  if (verdicts[0]?.length > 1) {
    const [ours, theirs] = [1, 2].map((k) => verdicts.reduce((sum, v) => sum + v[k], 0));
    const worst = Math.max(...verdicts.map(([, a, b]) => a - b));
    const mean = (sum: number): string => (sum / rows.length).toFixed(1);
    console.log(
      `  log2 of the length: ${mean(ours)} on average, beside ${mean(theirs)}; at worst ${worst.toFixed(1)} more`,
    );
  }
  if (wrong.length > 0 || rows.length === 0) process.exitCode = 1;
}
