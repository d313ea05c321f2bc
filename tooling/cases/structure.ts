import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { galoisExtension } from "@galoisjs/galois";
import * as groups from "@galoisjs/perm-groups";
import { LimitError, Random } from "@galoisjs/polys";
import { primeDivisors } from "@galoisjs/polys/integers";
import { disguise, sampleLabels } from "./disguise.js";
import { evenSample } from "./rows.js";

const USAGE = `Compares the structure of transitive groups with GAP's, on random conjugates.

node tooling/run.mjs tooling/cases/structure.ts [options]

  --degree N or N-M    only these degrees; 2-12 by default
  --sample N           this many groups in all; by default every one
  --subgroups N        compare classes of subgroups to this order; 2000 by default
  --isomorphism N      compare the test of isomorphism to this order; 2000 by default
  --patience SECONDS   how long GAP may take over one answer; 60 by default
  --small              instead, number a disguised copy of each of GAP's groups to order 255
  --fields FILE        instead, compare with the column "id" of a file of polynomials`;

const { values } = parseArgs({
  options: {
    degree: { type: "string", default: "2-12" },
    sample: { type: "string", default: "Infinity" },
    subgroups: { type: "string", default: "2000" },
    isomorphism: { type: "string", default: "2000" },
    patience: { type: "string", default: "60" },
    small: { type: "boolean" },
    fields: { type: "string" },
    help: { type: "boolean" },
  },
});
const { PermGroup } = groups;
type Group = groups.PermGroup;

function gap(script: string, seconds?: number): string[] {
  const input = `SetPrintFormattingStatus("*stdout*", false);\n${script}\nQUIT;`;
  const { status, stdout, stderr, signal } = spawnSync("gap", ["-q", "-o", "6g", "--quitonbreak"], {
    input,
    encoding: "utf8",
    maxBuffer: 2 ** 30,
    timeout: seconds && 1000 * seconds,
    killSignal: "SIGKILL",
  });
  if (status !== 0 && !(seconds && signal)) throw new Error(`GAP failed: ${stderr}`);
  return stdout.split("\n").slice(0, -1);
}

/** A line for each statement. One that GAP does not finish in a run of its own has "fail". */
function answersOf(statements: readonly string[]): string[] {
  const lines: string[] = [];
  while (lines.length < statements.length) {
    const more = gap(LIBRARY + statements.slice(lines.length).join("\n"), Number(values.patience));
    if (more.length === 0) console.log(`GAP did not finish: ${statements[lines.length]}`);
    lines.push(...(more.length > 0 ? more : ["fail"]));
  }
  return lines;
}

const tally = new Map<string, { agree: number; differ: number; refused: number }>();

function compare(subject: string, fact: string, theirs: string, ours: () => string): void {
  const counts = tally.get(fact) ?? { agree: 0, differ: 0, refused: 0 };
  tally.set(fact, counts);
  try {
    const answer = ours();
    counts[answer === theirs ? "agree" : "differ"]++;
    if (answer !== theirs)
      console.log(`${subject}, ${fact}: ${answer.slice(0, 300)}, not ${theirs.slice(0, 300)}`);
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    counts.refused++;
    console.log(`${subject}, ${fact}: refused: ${error.message}`);
  }
}

/** The subgroup on its generators alone, so that no order is taken on trust. */
function afresh(H: Group, G: Group): Group {
  const copy = new PermGroup(H.degree, H.generators);
  if (copy.order() === H.order() && copy.isSubgroupOf(G)) return copy;
  throw new Error(`a subgroup of ${G} is not as declared`);
}

/** A fact is a multiset of lists. GAP makes it of G, and so do we. */
const FACTS: Record<string, readonly [string, (G: Group) => unknown[]]> = {
  id: ["Id(G)", (G) => (groups.smallGroupId(G) ? [groups.smallGroupId(G)?.split(".")] : [])],
  centre: ["[[Size(Centre(G))]]", (G) => [afresh(groups.centre(G), G).order()]],
  "abelian invariants": ["[AbelianInvariants(G)]", (G) => [groups.abelianInvariants(G)]],
  classes: [
    "List(ConjugacyClasses(G), c -> [Size(c), Order(Representative(c)), NrMovedPoints(Representative(c))])",
    (G) =>
      groups.conjugacyClasses(G).map(({ size, order, representative }) => {
        const moved = representative.filter((image, point) => image !== point).length;
        return G.contains(representative) && [size, order, moved];
      }),
  ],
  "normal subgroups": [
    "List(NormalSubgroups(G), N -> [Size(N), Size(DerivedSubgroup(N)), Length(Orbits(N))])",
    (G) =>
      groups.normalSubgroups(G).map((N) => {
        const orbits = N.orbits().filter((orbit) => orbit.length > 1).length;
        return afresh(N, G).isNormalIn(G) && [N.order(), groups.derivedSubgroup(N).order(), orbits];
      }),
  ],
  "Sylow subgroups": [
    "List(PrimeDivisors(Size(G)), p -> [Size(SylowSubgroup(G, p)), Size(Centre(SylowSubgroup(G, p)))])",
    (G) =>
      Array.from({ length: G.degree }, (_, i) => i + 1)
        .filter((p) => primeDivisors(p)[0] === p && G.order() % BigInt(p) === 0n)
        .map((p) => afresh(groups.sylowSubgroup(G, p), G))
        .map((P) => [P.order(), groups.centre(P).order()]),
  ],
  quotients: [
    "List(Concatenation([Centre(G)], DerivedSeriesOfGroup(G)), N -> [Index(G, N), Size(Centre(G / N))])",
    (G) =>
      [groups.centre(G), ...groups.derivedSeries(G)].map((N) => {
        const map = groups.quotientMap(G, N);
        const { image } = groups.homomorphism(G, map.image.generators);
        return map.kernel().equals(N) && [image.order(), groups.centre(image).order()];
      }),
  ],
  "classes of subgroups": [
    `When(Size(G) <= ${values.subgroups}, G -> List(ConjugacyClassesSubgroups(G), c -> [Size(Representative(c)), Size(c)]), G)`,
    (G) =>
      groups
        .subgroupClasses(G, { limit: 100_000 })
        .map((H) => [afresh(H, G).order(), G.order() / groups.normaliser(G, H).order()]),
  ],
};

const LIBRARY = `
  G := fail;; chosen := 0;;
  When := function(wanted, work, G) if wanted then return work(G); fi; return fail; end;;
  Id := function(G) if Size(G) <= 255 then return [IdGroup(G)]; fi; return []; end;;
  Same := function(G, H)
    if IdGroupsAvailable(Size(G)) then return IdGroup(G) = IdGroup(H); fi;
    return IsomorphismGroups(G, H) <> fail;
  end;;`;

const multiset = (lists: readonly unknown[]): string => lists.map(String).sort().join("; ");

function compareDegree(degree: number, numbers: readonly number[], rng: Random): void {
  const facts = Object.entries(FACTS);
  const copies = numbers.map(
    (k) => new PermGroup(degree, disguise(groups.transitiveGroup(degree, k), rng)),
  );
  const lines = answersOf(
    numbers.flatMap((k) =>
      facts.map(([, [code]]) => {
        const choose = `if chosen <> ${k} then chosen := ${k}; G := TransitiveGroup(${degree}, ${k}); fi;`;
        return `${choose} Print(${code}, "\\n");`;
      }),
    ),
  );
  for (const [i, G] of copies.entries()) {
    for (const [j, [fact, [, ours]]] of facts.entries()) {
      const line = lines[i * facts.length + j];
      if (line === "fail") continue;
      const theirs = [...line.slice(1).matchAll(/\[([^[\]]*)\]/g)].map(([, list]) =>
        list.replaceAll(" ", "").replace(/^(\d+)\.\.(\d+)$/, "$1,$2"),
      );
      compare(`${degree}T${numbers[i]}`, fact, multiset(theirs), () => multiset(ours(G)));
    }
  }

  // Each group beside those of its order, in this degree and in those below.
  const all = Array.from({ length: Math.min(degree, 16) }, (_, i) => i + 1)
    .concat(degree > 16 ? [degree] : [])
    .flatMap((n) =>
      Array.from({ length: groups.transitiveGroupCount(n) }, (_, k) => ({
        label: `${n},${k + 1}`,
        H: groups.transitiveGroup(n, k + 1),
      })),
    );
  const pairs = copies.flatMap((G, i) => {
    if (G.order() > Number(values.isomorphism)) return [];
    const invariants = `${groups.abelianInvariants(G)}`;
    const alike = all.filter(
      ({ H }) => H.order() === G.order() && `${groups.abelianInvariants(H)}` === invariants,
    );
    return evenSample(alike, 4).map((other) => ({ G, own: `${degree},${numbers[i]}`, ...other }));
  });
  const answers = answersOf(
    pairs.map(
      ({ own, label }) => `Display(Same(TransitiveGroup(${own}), TransitiveGroup(${label})));`,
    ),
  );
  for (const [i, { G, H, own, label }] of pairs.entries()) {
    if (answers[i] !== "fail")
      compare(
        `${own} and ${label}`,
        "isomorphism",
        answers[i],
        () => `${groups.isIsomorphic(G, H)}`,
      );
  }
  console.log(`degree ${degree}: ${numbers.length} groups compared`);
}

function compareSmallGroups(rng: Random): void {
  const lines = gap(`for n in [2..255] do for k in [1..NrSmallGroups(n)] do
      G := Image(IsomorphismPermGroup(SmallGroup(n, k)));
      Print([n, k, List(GeneratorsOfGroup(G), g -> ListPerm(g, LargestMovedPoint(G)) - 1)], "\\n");
    od; od;`);
  for (const line of lines) {
    const [order, number, generators] = JSON.parse(line);
    const { length } = generators[0];
    const G = new PermGroup(length, disguise(new PermGroup(length, generators), rng));
    const id = `${order}.${number}`;
    compare(id, "id", id, () => `${groups.smallGroupId(G)}`);
    const own = groups.smallGroup(order, number);
    compare(id, "isomorphism", "true", () => `${groups.isIsomorphic(G, own)}`);
  }
}

function compareFields(path: string): void {
  const [header, ...rows] = readFileSync(path, "utf8")
    .trimEnd()
    .split(/\r?\n/)
    .map((line) => line.split("\t"));
  for (const [i, row] of rows.entries()) {
    const [polynomial, id] = ["polynomial", "id"].map((name) => row[header.indexOf(name)]);
    compare(`line ${i + 2}`, "id", id, () => `${galoisExtension(polynomial).id}`);
  }
}

if (values.help) {
  console.log(USAGE);
  process.exit(0);
}
const rng = new Random();
const [first, last = first] = values.degree.split("-").map(Number);
if (values.fields) compareFields(values.fields);
else if (values.small) compareSmallGroups(rng);
else {
  for (const [degree, numbers] of sampleLabels(first, last, Number(values.sample), rng))
    compareDegree(degree, numbers, rng);
}
for (const [fact, { agree, differ, refused }] of tally)
  console.log(`${fact}: ${agree} agree, ${differ} differ, ${refused} refused`);
process.exitCode = tally.size === 0 || [...tally.values()].some(({ differ }) => differ > 0) ? 1 : 0;
