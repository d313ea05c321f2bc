// Invariant rings, beside Singular's finvar library.
import {
  cycles,
  type PermGroup,
  transitiveGroup,
  transitiveGroupCount,
} from "@galoisjs/perm-groups";
import { jordanBlock, type Matrices, WEYL_F4 } from "../../cases/ring-examples.js";
import { galois, linesOf, recordsOf, scratchFile, singular } from "../processes.js";
import { agree, formatSeconds, type Row, type Suite, type Timing } from "../suite.js";

interface Result {
  readonly primaryDegrees: number[];
  readonly secondaryDegrees: number[];
  readonly fundamentalDegrees: number[];
}

const PRELUDE = `LIB "finvar.lib";
proc degrees(matrix M) { intvec v; for (int i = 1; i <= ncols(M); i++) { v[i] = deg(M[1, i]); } return(string(sort(v)[1])); }`;

const ring = (args: readonly string[]) => galois(["ring", "--json", "--jobs", "1", ...args]);

function kingScript(group: PermGroup, name: string, p = 0): string {
  const generators = group.generators.map(
    (g) => `list(${cycles(g).map((cycle) => `list(${cycle.map((point) => point + 1)})`)})`,
  );
  return `ring ${name} = ${p}, x(1..${group.degree}), dp; degrees(invariant_algebra_perm(list(${generators})));`;
}

function modular(name: string, matrices: Matrices, p: number, count: number, limit: number): Row {
  const work = `primary and secondary invariants of ${name} over GF(${p})`;
  const file = scratchFile("matrices.json", JSON.stringify(matrices));
  const us = ring(["--matrices", file, "--field", `GF(${p})`, "--compute", "secondary"]);
  agree(
    work,
    recordsOf<Result>(us).map((result) => `${result.secondaryDegrees.length}`),
    [`${count}`],
  );
  const n = matrices[0].length;
  const names = matrices.map((_, k) => `M${k}`);
  const script = [
    `ring R = ${p}, x(1..${n}), dp;`,
    ...matrices.map((matrix, k) => `matrix ${names[k]}[${n}][${n}] = ${matrix.flat()};`),
    `matrix P = primary_charp_without(${names});`,
    `degrees(secondary_not_cohen_macaulay(P, ${names}));`,
  ];
  const theirs = singular([PRELUDE, ...script].join("\n"), { limit });
  if (theirs && !theirs.timedOut && !/^0(,\d+)*$/.test(linesOf(theirs).at(-1) ?? "")) {
    throw new Error(`${work}: Singular said ${theirs.stdout}`);
  }
  return { work, us, beside: ["Singular `secondary_not_cohen_macaulay`", theirs] };
}

function fundamental(work: string, labels: readonly [number, number][], limit: number): Row {
  const file = scratchFile(
    "groups",
    labels.map(([n, k]) => `${n}T${k}`),
  );
  const us = ring(["--file", file, "--compute", "fundamental"]);
  const script = labels.map(([n, k]) => kingScript(transitiveGroup(n, k), `R${k}`));
  const theirs = singular([PRELUDE, ...script].join("\n"), { limit });
  const degrees = recordsOf<Result>(us).map((result) => result.fundamentalDegrees.join());
  if (theirs && !theirs.timedOut) agree(work, degrees, linesOf(theirs));
  return { work, us, beside: ["Singular `invariant_algebra_perm`", theirs] };
}

function total(runs: readonly Timing[]): Timing {
  const peaks = runs.flatMap((run) => run.megabytes ?? []);
  return {
    seconds: runs.reduce((sum, run) => sum + run.seconds, 0),
    megabytes: peaks.length > 0 ? Math.max(...peaks) : undefined,
  };
}

/** Each transitive group of a degree in a process of its own, on both sides. */
function* oneByOne(n: number, p: number, limit: number): Generator<Row> {
  const runs = Array.from({ length: transitiveGroupCount(n) }, (_, k) => {
    const label = `${n}T${k + 1}`;
    const us = ring([label, "--field", `GF(${p})`, "--compute", "fundamental"]);
    const script = kingScript(transitiveGroup(n, k + 1), "R", p);
    const theirs = singular([PRELUDE, script].join("\n"), { limit });
    if (!theirs || theirs.timedOut) return { label, us, theirs: null };
    const degrees = recordsOf<Result>(us).map((result) => result.fundamentalDegrees.join());
    agree(`${label} over GF(${p})`, degrees, linesOf(theirs));
    return { label, us, theirs };
  });
  const slowest = runs.reduce((a, b) => (b.us.seconds > a.us.seconds ? b : a));
  yield {
    work: `fundamental invariants of ${n}T1 to ${n}T${runs.length} over GF(${p}), a process each`,
    us: total(runs.map(({ us }) => us)),
    note: `the slowest is ${slowest.label}, ${formatSeconds(slowest.us.seconds)}`,
  };
  const both = runs.flatMap(({ label, us, theirs }) => (theirs ? { label, us, theirs } : []));
  if (both.length === 0) return;
  const lost = both.filter(({ us, theirs }) => us.seconds >= theirs.seconds);
  const exceptions = lost.length > 0 ? `; not on ${lost.map(({ label }) => label).join(", ")}` : "";
  yield {
    work: `the ${both.length} of them that Singular finishes in ${limit} s`,
    us: total(both.map(({ us }) => us)),
    beside: ["Singular `invariant_algebra_perm`", total(both.map(({ theirs }) => theirs))],
    note: `faster on ${both.length - lost.length}${exceptions}`,
  };
}

export const invariantRings: Suite = function* ({ quick }) {
  const limit = 45;
  const n = quick ? 5 : 7;
  const labels = Array.from({ length: transitiveGroupCount(n) }, (_, k): [number, number] => [
    n,
    k + 1,
  ]);
  yield fundamental(
    `fundamental invariants of the transitive groups of degree ${n}`,
    labels,
    limit,
  );
  yield* oneByOne(quick ? 4 : 8, 11, 10);
  if (quick) {
    yield modular("Z4", jordanBlock(4), 2, 5, limit);
    return;
  }
  yield fundamental("fundamental invariants of C8", [[8, 1]], limit);
  yield modular("Z8", jordanBlock(6), 2, 43, limit);
  yield modular("W(F4)", WEYL_F4, 3, 3, limit);

  const work = "secondary invariants of 14T61";
  const us = ring(["14T61", "--compute", "secondary"]);
  agree(
    work,
    recordsOf<Result>(us).map((result) => `${result.secondaryDegrees.length}`),
    ["1716"],
  );
  // Singular's secondary invariants need the list of all 50,803,200 elements; King's method does not.
  const theirs = singular([PRELUDE, kingScript(transitiveGroup(14, 61), "R")].join("\n"), {
    limit,
  });
  yield { work, us, beside: ["Singular `invariant_algebra_perm`", theirs] };
};
