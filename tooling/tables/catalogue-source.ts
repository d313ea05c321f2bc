// Reads the transitive groups from GAP's transgrp package, and chooses new generators for them.
import { execFileSync } from "node:child_process";
import { type Perm, PermGroup } from "@galoisjs/perm-groups";
import { ChainBuilder } from "@galoisjs/perm-groups/internal";
import { Random } from "@galoisjs/polys";

/** The groups nT1, nT2, ..., as subgroups of Sn. */
export function groupsFromGap(degree: number): PermGroup[] {
  if (degree === 1) return [new PermGroup(1, [])];
  const input = `SetPrintFormattingStatus("*stdout*", false);
    for k in [1..NrTransitiveGroups(${degree})] do
      Print(List(GeneratorsOfGroup(TransitiveGroup(${degree}, k)),
        g -> List([1..${degree}], i -> i^g - 1)), "\\n");
    od; QUIT;`;
  return execFileSync("gap", ["-q"], { input, encoding: "utf8", maxBuffer: 2 ** 28 })
    .trim()
    .split("\n")
    .map((line) => new PermGroup(degree, JSON.parse(line)));
}

/** The shortest of several seeded random generating sets. */
export function chooseGenerators(G: PermGroup): Perm[] {
  const rng = new Random();
  const least = G.isAbelian() ? 1 : 2;
  let best: Perm[] | undefined;
  for (
    let attempt = 0;
    !best || (best.length > least && attempt < (G.degree < 16 ? 40 : 6));
    attempt++
  ) {
    const builder = new ChainBuilder(G.degree);
    const most = best ? best.length - 1 : Infinity;
    while (builder.order() < G.order() && builder.generators.length < most) {
      builder.add(G.random(rng));
    }
    if (builder.order() === G.order()) best = builder.generators;
  }
  return best;
}
