// Relative invariants. No peer that can be installed builds them; the costs are set beside the
// published ones by tooling/sweeps/invariants.ts.
import { linesOf, node } from "../processes.js";
import type { Row, Suite } from "../suite.js";

const IMPORTS = `
  const { relativeInvariant } = await library("invariants");
  const { maximalSubgroups, parseGroup, transitiveGroup, transitiveGroupCount } = await library("perm-groups");`;

function sweep(degree: number, effort: string): Row {
  const us = node(`${IMPORTS}
    let [pairs, most] = [0, 0];
    for (let k = 1; k <= transitiveGroupCount(${degree}); k++) {
      const G = transitiveGroup(${degree}, k);
      for (const H of maximalSubgroups(G, { transitiveOnly: true })) {
        const found = relativeInvariant(G, H, { maximal: true, effort: "${effort}" });
        [pairs, most] = [pairs + 1, Math.max(most, found.multiplications)];
      }
    }
    console.log(pairs + " pairs, at most " + most + " multiplications");`);
  const work = `all maximal transitive pairs of degree ${degree}, and the ${effort} invariant of each`;
  return { work, us, note: linesOf(us)[0] };
}

function single(group: string, subgroup: string): Row {
  const us = node(`${IMPORTS}
    const found = relativeInvariant(parseGroup("${group}"), parseGroup("${subgroup}"));
    console.log("degree " + found.degree + ", " + found.multiplications + " multiplications");`);
  return { work: `${subgroup} in ${group}`, us, note: linesOf(us)[0] };
}

export const invariants: Suite = function* ({ quick }) {
  for (const effort of ["cheapest", "first"]) yield sweep(quick ? 8 : 16, effort);
  yield single("PGammaL(2,25)", "PGL(2,25)");
  yield single("A24", "M24");
};
