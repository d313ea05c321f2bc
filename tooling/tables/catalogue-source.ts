// Reads the transitive groups from GAP's transgrp package, and chooses new generators for them.
import { execFileSync } from "node:child_process";
import { cycleType, type Perm, PermGroup } from "@galoisjs/perm-groups";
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

/** The order of the centraliser of `g` in the symmetric group. */
function centraliserOrder(g: Perm): number {
  const lengths = cycleType(g);
  return lengths.reduce(
    (order, length, i) => order * length * (i - lengths.indexOf(length) + 1),
    1,
  );
}

/**
 * The shortest of several seeded random generating sets. The first generator has a small
 * centraliser, which the conjugacy test of the catalogue needs for its speed.
 */
export function chooseGenerators(G: PermGroup): Perm[] {
  const rng = new Random();
  const samples = Array.from({ length: 40 }, () => G.random(rng));
  const sizes = samples.map(centraliserOrder);
  const smallest = Math.min(...sizes);
  const firsts = samples.filter((_, i) => sizes[i] <= 1.5 * smallest);
  const attempts = G.degree < 16 ? 40 : 5;
  let best: Perm[] | undefined;
  for (let attempt = 0; !best || (best.length > 2 && attempt < attempts); attempt++) {
    const builder = new ChainBuilder(G.degree);
    builder.add(firsts[attempt % firsts.length]);
    const most = best ? best.length - 1 : Infinity;
    while (builder.order() < G.order() && builder.generators.length < most) {
      builder.add(G.random(rng));
    }
    if (builder.order() === G.order()) best = builder.generators;
  }
  return best;
}
