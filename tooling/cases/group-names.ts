// Has GAP check the catalogue: that nTk is the same subgroup of Sn as in its own library, and that
// each name is true, by a search for the normal subgroups and complements that the name claims.
//
//   node tooling/run.mjs tooling/cases/group-names.ts [--degree 2-15] [--sample 650] [--order 500]
//
// Names of groups above `--order` are checked only for the order that they imply.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { formatPerm, identify, transitiveGroup } from "@galoisjs/perm-groups";
import { Random } from "@galoisjs/polys";
import { sampleLabels } from "./disguise.js";

const ATOMS: readonly (readonly [RegExp, string])[] = [
  [/^(\d+)T(\d+)$/, "TransitiveGroup($1,$2)"],
  [/^C(\d+)$/, "CyclicGroup(IsPermGroup,$1)"],
  [/^S(\d+)$/, "SymmetricGroup($1)"],
  [/^A(\d+)$/, "AlternatingGroup($1)"],
  [/^D(\d+)$/, "DihedralGroup(IsPermGroup,2*$1)"],
  [/^Q(\d+)$/, "QuaternionGroup(IsPermGroup,$1)"],
  [/^SD(\d+)$/, "Semidihedral($1)"],
  [/^M(\d+)$/, "MathieuGroup($1)"],
  [/^F20$/, "Affine(GL(1,5))"],
  [/^A([GS]L.*)$/, "Affine($1)"],
  [/^AΓL(.*)$/, "Affine(GammaL$1)"],
  [/^ΓL(.*)$/, "GammaL$1"],
  [/^PΓL(.*)$/, "PGammaL$1"],
  [/^(P?[GS]L|PSU|PSp)\(.*\)$/, "$&"],
];

/** The name as a GAP expression, built with the functions of group-names.g. */
function claimOf(name: string): string {
  const tokens = name.match(/\[\d+\]|\d+T\d+|\p{Lu}\p{L}*(?:\d+|\(\d+,\d+\))|wr|\^\d+|\S/gu) ?? [];
  let at = 0;
  const operand = (): string => {
    const token = tokens[at++];
    let claim = `OfOrder(${token.slice(1, -1)})`;
    if (token === "(") {
      claim = expression();
      at++;
    } else if (token[0] !== "[") {
      const atom = ATOMS.find(([pattern]) => pattern.test(token));
      if (!atom) throw new Error(`cannot read ${token} in ${name}`);
      claim = `Exactly(${token.replace(...atom)})`;
    }
    return tokens[at]?.[0] === "^" ? `Repeated(${claim},${tokens[at++].slice(1)})` : claim;
  };
  const expression = (): string => {
    let claim = operand();
    while (at < tokens.length && tokens[at] !== ")") {
      claim = `Joined("${tokens[at++]}",${claim},${operand()})`;
    }
    return claim;
  };
  return expression();
}

const { values } = parseArgs({
  options: {
    degree: { type: "string", default: "2-15" },
    sample: { type: "string", default: "650" },
    order: { type: "string", default: "500" },
  },
});
const [first, last = first] = values.degree.split("-").map(Number);
const checks = [...sampleLabels(first, last, Number(values.sample), new Random())].flatMap(
  ([degree, numbers]) =>
    numbers.map((number) => {
      const G = transitiveGroup(degree, number);
      const name = identify(G)?.name as string;
      const generators = G.generators.map(formatPerm).join(",");
      return `CheckGroup(${degree},${number},Group(${generators}),"${name}",${claimOf(name)},${values.order});`;
    }),
);
const library = fileURLToPath(new URL("group-names.g", import.meta.url));
const lines = execFileSync("gap", ["-q", "-o", "4g", "--quitonbreak", library], {
  input: checks.join("\n"),
  encoding: "utf8",
  maxBuffer: 2 ** 28,
})
  .trim()
  .split("\n");
const wrong = lines.filter((line) => line !== "ok");
for (const line of wrong) console.log(line);
console.log(`${lines.length - wrong.length} of ${checks.length} groups and names are right`);
process.exitCode = wrong.length === 0 && lines.length === checks.length ? 0 : 1;
