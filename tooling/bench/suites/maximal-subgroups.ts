// Classes of maximal subgroups of transitive groups, beside GAP. Each side reads its own catalogue.
import { transitiveGroupCount } from "@galoisjs/perm-groups";
import { evenSample } from "../../cases/rows.js";
import { gap, linesOf, node } from "../processes.js";
import { agree, type Row, type Suite } from "../suite.js";

function compare(degree: number, count: number, note?: string): Row {
  const total = transitiveGroupCount(degree);
  const numbers = evenSample(
    Array.from({ length: total }, (_, i) => i + 1),
    count,
  );
  const which = numbers.length === total ? "all " : "";
  const work = `maximal subgroups of ${which}${numbers.length} groups of degree ${degree}`;
  const us = node(
    `const { maximalSubgroups, transitiveGroup } = await library("perm-groups");
    const lines = [${numbers}].map((k) => {
      const G = transitiveGroup(${degree}, k);
      return maximalSubgroups(G).map((M) => G.order() / M.order()).join();
    });
    console.log(lines.join("\\n"));`,
  );
  const theirs = gap(
    `for k in [${numbers}] do
      G := TransitiveGroup(${degree}, k);
      indices := SortedList(List(MaximalSubgroupClassReps(G), M -> Size(G) / Size(M)));
      Print(JoinStringsWithSeparator(indices), "\\n");
    od;`,
  );
  if (theirs && !theirs.timedOut) agree(work, linesOf(us), linesOf(theirs));
  return { work, us, beside: ["GAP `MaximalSubgroupClassReps`", theirs], note };
}

export const maximalSubgroupClasses: Suite = function* ({ quick }) {
  yield compare(16, quick ? 40 : Number.POSITIVE_INFINITY, "target: 5 times faster");
  yield compare(24, quick ? 5 : 250);
  if (!quick) yield compare(30, 100);
};
