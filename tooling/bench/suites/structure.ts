// Conjugacy classes, normal subgroups and SmallGroup numbers of transitive groups, beside GAP. Each
// side reads its own catalogue.
import { transitiveGroup, transitiveGroupCount } from "@galoisjs/perm-groups";
import { evenSample } from "../../cases/rows.js";
import { gap, linesOf, node } from "../processes.js";
import { agree, type Row, type Suite } from "../suite.js";

/** What is listed, GAP's function, and the list of numbers that each side makes of G. */
const QUESTIONS = {
  classes: [
    "conjugacy classes",
    "ConjugacyClasses",
    "groups.conjugacyClasses(G).map(({ size }) => size)",
    "List(ConjugacyClasses(G), Size)",
  ],
  normal: [
    "normal subgroups",
    "NormalSubgroups",
    "groups.normalSubgroups(G).map((N) => N.order())",
    "List(NormalSubgroups(G), Size)",
  ],
  subgroups: [
    "classes of subgroups",
    "ConjugacyClassesSubgroups",
    "groups.subgroupClasses(G).map((H) => H.order())",
    "List(ConjugacyClassesSubgroups(G), c -> Size(Representative(c)))",
  ],
  id: ["SmallGroup numbers", "IdGroup", 'groups.smallGroupId(G).split(".")', "IdGroup(G)"],
};

function compare(
  question: keyof typeof QUESTIONS,
  degree: number,
  count: number,
  largest = Number.POSITIVE_INFINITY,
): Row {
  const [what, peer, ours, theirs] = QUESTIONS[question];
  const all = Array.from({ length: transitiveGroupCount(degree) }, (_, i) => i + 1).filter(
    (k) => transitiveGroup(degree, k).order() <= largest,
  );
  const numbers = evenSample(all, count);
  const which = `${numbers.length === all.length ? "all " : ""}${numbers.length}`;
  const bound = Number.isFinite(largest) ? `, to order ${largest}` : "";
  const work = `${what} of ${which} groups of degree ${degree}${bound}`;
  const us = node(
    `const groups = await library("perm-groups");
    const lines = [${numbers}].map((k) => {
      const G = groups.transitiveGroup(${degree}, k);
      return ${ours}.sort((a, b) => Number(a - b)).join();
    });
    console.log(lines.join("\\n"));`,
  );
  const them = gap(
    `for k in [${numbers}] do
      G := TransitiveGroup(${degree}, k);
      Print(JoinStringsWithSeparator(SortedList(${theirs})), "\\n");
    od;`,
  );
  if (them && !them.timedOut) agree(work, linesOf(us), linesOf(them));
  const note = degree === 16 && question !== "id" ? "target: ahead" : undefined;
  return { work, us, beside: [`GAP \`${peer}\``, them], note };
}

export const structure: Suite = function* ({ quick }) {
  const count = quick ? 10 : Number.POSITIVE_INFINITY;
  yield compare("classes", 16, count);
  yield compare("normal", 16, count);
  if (quick) return;
  yield compare("classes", 24, 100);
  yield compare("subgroups", 10, count, 20_000);
  yield compare("id", 16, count, 255);
};
