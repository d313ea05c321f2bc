// Makes packages/perm-groups/src/series/simple/table.ts.
//
//   gap -q -o 3g tooling/tables/almost-simple.g > facts.jsonl
//   node tooling/run.mjs tooling/tables/almost-simple.ts facts.jsonl
//
// GAP says which subgroups are maximal. The points' numbering and all generators are chosen here,
// from a seed, and each subgroup is checked to be the normaliser of its meet with the simple group.
import { readFileSync, writeFileSync } from "node:fs";
import {
  centraliser,
  conjugate,
  identity,
  inverse,
  multiply,
  type Perm,
  PermGroup,
  permOrder,
  power,
  symmetricGroup,
} from "@galoisjs/perm-groups";
import {
  chainOf,
  encodePoints,
  fewGenerators,
  fingerprintWords,
  normalises,
  orbitOf,
} from "@galoisjs/perm-groups/internal";
import { Random } from "@galoisjs/polys";
import { compactClasses } from "./compact.js";

interface Facts {
  name: string;
  degree: number;
  automorphisms: Perm[];
  simple: Perm[];
  classes: { meet: Perm[]; normaliser: Perm[]; maximal: Perm[][] }[];
}

const rng = new Random(1);

function check(holds: boolean, what: string): void {
  if (!holds) throw new Error(what);
}

function randomGenerators(G: PermGroup): Perm[] {
  for (let attempt = 0; attempt < 60; attempt++) {
    const pair = [G.random(rng), G.random(rng)];
    if (new PermGroup(G.degree, pair).order() === G.order()) return pair;
  }
  const many = Array.from({ length: 40 }, () => G.random(rng));
  const few = fewGenerators(new PermGroup(G.degree, many));
  check(few.order() === G.order(), "random elements did not generate");
  return [...few.generators];
}

/** The generating pair, an involution first, whose fingerprint a random search meets most often. */
function standardGenerators(T: PermGroup): Perm[] {
  const ofOrder = (wanted: bigint): Perm | null => {
    const g = T.random(rng);
    return permOrder(g) % wanted === 0n ? power(g, permOrder(g) / wanted) : null;
  };
  const kinds = new Map<string, Perm[][]>();
  const orders = new Set(Array.from({ length: 200 }, () => permOrder(T.random(rng))));
  for (const order of [...new Set([3n, ...orders])].filter((o) => o > 2n && o < 12n)) {
    let a: Perm | null = null;
    for (let draw = 0; draw < 3000; draw++) {
      a = ofOrder(2n) ?? a;
      const b = ofOrder(order);
      if (!a || !b) continue;
      const key = [order, ...[...fingerprintWords(a, b)].map(permOrder)].join();
      kinds.set(key, [...(kinds.get(key) ?? []), [a, b]]);
    }
  }
  let best = { score: 0, pair: [] as Perm[] };
  for (const pairs of [...kinds.values()].sort((x, y) => y.length - x.length)) {
    if (pairs.length <= best.score) break;
    const [pair] = pairs;
    if (new PermGroup(T.degree, pair).order() !== T.order()) continue;
    // A pair that shares the fingerprint but is no image under an automorphism costs a chain.
    const sample = pairs.slice(0, 12);
    const alike = sample.filter((other) => {
      const graph = pair.map((g, i) => [...g, ...other[i].map((x) => x + T.degree)]);
      return new PermGroup(2 * T.degree, graph).order() === T.order();
    });
    const score = pairs.length * (alike.length / sample.length) ** 2;
    if (score > best.score) best = { score, pair };
  }
  return best.pair;
}

/** One element of each coset of T in A, the identity first. */
function cosetRepresentatives(A: readonly Perm[], T: PermGroup): Perm[] {
  const found: Perm[] = [identity(T.degree)];
  for (const x of found) {
    for (const g of A) {
      const next = multiply(x, g);
      if (!found.some((y) => T.contains(multiply(next, inverse(y))))) found.push(next);
    }
  }
  return found;
}

function encodeClasses(
  facts: Facts,
  relabel: Perm,
  T: PermGroup,
  outer: Perm[],
  encode: (t: Perm) => string,
): string {
  const group = (generators: Perm[]): PermGroup =>
    new PermGroup(
      T.degree,
      generators.map((g) => conjugate(g, relabel)),
    );
  const classOf = (a: Perm): number => outer.findIndex((o) => T.contains(multiply(a, inverse(o))));
  const entries = facts.classes.map(({ meet, normaliser, maximal }) => {
    const R = group(meet);
    const N = group(normaliser);
    const cosets = cosetRepresentatives(randomGenerators(N), T);
    check(
      R.isSubgroupOf(T) && N.generators.every((g) => normalises(g, R)),
      `${facts.name}: normaliser`,
    );
    check(
      N.order() === R.order() * BigInt(cosets.length),
      `${facts.name}: a meet is not self-normalising`,
    );
    const masks = maximal.map(group).flatMap((M) => {
      const members = cosetRepresentatives(M.generators, T);
      check(
        M.isSubgroupOf(N) && M.order() === R.order() * BigInt(members.length),
        `${facts.name}: meet`,
      );
      return cosets.map((x) =>
        members.reduce((mask, a) => mask | (1 << classOf(conjugate(a, x))), 0),
      );
    });
    const inner = outer.slice(1).map((o, i) => {
      const a = cosets.find((x) => classOf(x) === i + 1);
      return a ? encode(multiply(multiply(R.random(rng), a), inverse(o))) : "-";
    });
    const generators = randomGenerators(R).map(encode).join("");
    return [R.order(), [...new Set(masks)].sort((a, b) => a - b).join(), generators, ...inner].join(
      " ",
    );
  });
  return entries.join(";");
}

function alternatingRow(facts: Facts): string {
  const n = facts.degree;
  const outer = [identity(n), [1, 0, ...identity(n).slice(2)]];
  const T = new PermGroup(n, facts.simple);
  const classes = encodeClasses(facts, symmetricGroup(n).random(rng), T, outer, encodePoints);
  return `  ${n}: "${compactClasses(classes, n)}",`;
}

function simpleRow(facts: Facts): string {
  const { name, degree } = facts;
  const pair = standardGenerators(new PermGroup(degree, facts.simple));
  const relabel = inverse([
    ...new Set(identity(degree).flatMap((point) => orbitOf(degree, pair, point))),
  ]);
  const T = new PermGroup(
    degree,
    pair.map((g) => conjugate(g, relabel)),
  );
  check(centraliser(symmetricGroup(degree), T).order() === 1n, `${name}: has a centraliser`);
  const automorphisms = new PermGroup(
    degree,
    facts.automorphisms.map((g) => conjugate(g, relabel)),
  );
  const outer = cosetRepresentatives(randomGenerators(automorphisms), T);
  const { base } = chainOf(T);
  const classes = encodeClasses(facts, relabel, T, outer, (t) =>
    encodePoints(base.map((x) => t[x])),
  );
  const fields = [
    `name: "${name}"`,
    `order: ${T.order()}n`,
    `degree: ${degree}`,
    `generators: "${encodePoints(T.generators.flat())}"`,
    `outer: "${encodePoints(outer.slice(1).flat())}"`,
    `classes: "${classes}"`,
  ];
  return `  { ${fields.join(", ")} },`;
}

const all = readFileSync(process.argv[2], "utf8")
  .split("\n")
  .filter((line) => line.startsWith("{"))
  .map((line): Facts => JSON.parse(line));
const isNatural = ({ name, degree }: Facts): boolean => name === `A${degree}`;

writeFileSync(
  new URL("../../packages/perm-groups/src/series/simple/table.ts", import.meta.url),
  `// Made by tooling/tables/almost-simple.ts: do not edit. The format is described in format.ts.
import type { TableRow } from "./format.js";

// biome-ignore format: a table
export const SIMPLE_GROUPS: readonly TableRow[] = [
${all
  .filter((facts) => !isNatural(facts))
  .map(simpleRow)
  .join("\n")}
];

/** By degree, the primitive maximal subgroups of the alternating and symmetric groups. */
// biome-ignore format: a table
export const PRIMITIVE_MAXIMAL: Readonly<Record<number, string>> = {
${all.filter(isNatural).map(alternatingRow).join("\n")}
};
`,
);
