// Makes the tables of transitive groups in packages/perm-groups/data:
//
//   node tooling/run.mjs tooling/tables/catalogue.ts [--from-gap | --rename] [FIRST [LAST]]
//
// Without --from-gap it keeps the generators, and remakes the names and the decision trees. A
// degree's table depends on those of its divisors, so a range of degrees is made in increasing order.
// With --rename it only gives groups their usual names.
import { writeFileSync } from "node:fs";
import { deflateRawSync } from "node:zlib";
import { type PermGroup, transitiveGroup, transitiveGroupCount } from "@galoisjs/perm-groups";
import { groupOfOrder, MAX_EMBEDDED_DEGREE, makeTable } from "@galoisjs/perm-groups/internal";
import { bytesOf } from "@galoisjs/polys/internal";
import { embeddedTables } from "../../packages/perm-groups/data/embedded.js";
import { literalOf } from "../bootstrap/bytes.mjs";
import { chooseGenerators, groupsFromGap } from "./catalogue-source.js";
import { withUsualNames } from "./usual-names.js";

const data = new URL("../../packages/perm-groups/data/", import.meta.url);
const fromGap = process.argv.includes("--from-gap");
const range = process.argv
  .slice(2)
  .filter((word) => !word.startsWith("--"))
  .map(Number);
const [first, last = first] = range.length > 0 ? range : [1, 31];

function groupsOf(degree: number): PermGroup[] {
  if (!fromGap) {
    return Array.from({ length: transitiveGroupCount(degree) }, (_, i) =>
      transitiveGroup(degree, i + 1),
    );
  }
  return groupsFromGap(degree).map((G) => groupOfOrder(degree, chooseGenerators(G), G.order()));
}

const embedded = embeddedTables.map((text) => literalOf(bytesOf(text)));
for (let degree = first; degree <= last; degree++) {
  const start = process.cpuUsage();
  const made = process.argv.includes("--rename") ? undefined : makeTable(groupsOf(degree));
  const bytes = withUsualNames(degree);
  const file =
    degree > MAX_EMBEDDED_DEGREE ? deflateRawSync(bytes, { level: 9 }) : Buffer.from(bytes);
  if (degree > MAX_EMBEDDED_DEGREE) writeFileSync(new URL(`transitive-${degree}.bin`, data), file);
  else embedded[degree - 1] = literalOf(file);
  const seconds = (process.cpuUsage(start).user / 1e6).toFixed(1);
  console.log(
    `degree ${degree}: ${file.length} bytes, ${seconds} s,`,
    made ? `${made.unseparated.flat().length} groups left to a conjugacy test` : "the tree kept",
  );
}
writeFileSync(
  new URL("embedded.ts", data),
  `// Made by tooling/tables/catalogue.ts: the tables of degrees 1 to ${MAX_EMBEDDED_DEGREE}, as text.
export const embeddedTables: readonly string[] = [
  ${embedded.join(",\n  ")}
];
`,
);
