// Makes packages/perm-groups/data/simple-generators.ts, with GAP and its primgrp package:
//
//   node tooling/run.mjs tooling/tables/simple-generators.ts
//
// It has two generators, of our own choosing, for each simple group that has a name, and neither a
// formula here nor a place in the catalogue.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { PermGroup } from "@galoisjs/perm-groups";
import { chooseGenerators } from "./catalogue-source.js";

/** The name, the least degree, and the order. */
const GROUPS = [
  ["PSU(3,5)", 50, 126000],
  ["Sz(8)", 65, 29120],
  ["PSU(3,4)", 65, 62400],
  ["PSp(4,4)", 85, 979200],
  ["J2", 100, 604800],
  ["HS", 100, 44352000],
  ["PSU(4,3)", 112, 3265920],
  ["J1", 266, 175560],
] as const;

const rows = GROUPS.map(([name, degree, order]) => {
  const input = `G := OnePrimitiveGroup(NrMovedPoints, ${degree}, Size, ${order}, IsSimpleGroup, true);;
    Print(List(GeneratorsOfGroup(G), g -> ListPerm(g, ${degree}) - 1)); QUIT;`;
  const read = JSON.parse(execFileSync("gap", ["-q"], { input, encoding: "utf8" }));
  return `  "${name}": ${JSON.stringify(chooseGenerators(new PermGroup(degree, read)))},`;
});
writeFileSync(
  new URL("../../packages/perm-groups/data/simple-generators.ts", import.meta.url),
  `// Made by tooling/tables/simple-generators.ts.
export const simpleGenerators: Readonly<Record<string, readonly (readonly number[])[]>> = {
${rows.join("\n")}
};
`,
);
