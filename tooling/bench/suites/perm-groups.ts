// The core of perm-groups, beside GAP. Both read the same generators and print the same numbers.
import {
  formatPerm,
  type Perm,
  type PermGroup,
  symmetricGroup,
  transitiveGroup,
  transitiveGroupCount,
  wreathProduct,
} from "@galoisjs/perm-groups";
import { Random } from "@galoisjs/polys";
import { gap, linesOf, node } from "../processes.js";
import { agree, type Row, type Suite } from "../suite.js";

const PEER_SECONDS = 60;

/** `ours` and `theirs` are expressions in the group G, of degree n. */
function compare(
  work: string,
  groups: readonly (readonly Perm[])[],
  ours: string,
  theirs: string,
): Row {
  const us = node(`const P = await library("perm-groups");
    const answers = ${JSON.stringify(groups)}.map((generators) => {
      const n = generators[0].length, G = new P.PermGroup(n, generators);
      return ${ours};
    });
    console.log(answers.join("\\n"));`);
  const list = groups.map(
    (generators) => `[${generators[0].length}, [${generators.map(formatPerm)}]]`,
  );
  const peer = gap(
    `for entry in [${list.join(",\n")}] do
    n := entry[1]; G := Group(entry[2]); Print(${theirs}, "\\n"); od;`,
    { limit: PEER_SECONDS },
  );
  if (peer && !peer.timedOut) agree(work, linesOf(us), linesOf(peer));
  return { work, us, beside: ["GAP", peer] };
}

export const permGroups: Suite = function* ({ quick }) {
  const rng = new Random(1);
  const shuffled = (G: PermGroup): readonly Perm[] =>
    G.conjugate(symmetricGroup(G.degree).random(rng)).generators;
  const sample = (n: number, count: number): (readonly Perm[])[] =>
    Array.from({ length: count }, (_, i) =>
      shuffled(transitiveGroup(n, 1 + Math.floor((i * transitiveGroupCount(n)) / count))),
    );
  const S = symmetricGroup;

  const orders = quick ? 200 : 10_000;
  yield compare(
    `orders of ${orders} transitive groups of degree 24`,
    sample(24, orders),
    "G.order()",
    "Size(G)",
  );
  const large = [S(200), wreathProduct(S(64), S(2)), wreathProduct(S(2), S(64))];
  yield compare(
    "orders of S200, S64 wr S2 and S2 wr S64",
    large.map(shuffled),
    "G.order()",
    "Size(G)",
  );
  const normalisers = quick ? 5 : 100;
  for (const n of [16, 24]) {
    yield compare(
      `normalisers in S${n} of ${normalisers} transitive groups`,
      sample(n, normalisers),
      "P.normaliser(P.symmetricGroup(n), G).order()",
      "Size(Normalizer(SymmetricGroup(n), G))",
    );
  }
};
