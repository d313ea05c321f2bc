import { identify, symmetricGroup } from "@galoisjs/perm-groups";
import { expect, test } from "vitest";
import { Survey } from "../cycle-types/survey.js";
import { readEquation } from "../fields/index.js";
import { KNOWN } from "../known.test-support.js";
import { Context } from "../proof/context.js";
import { restrict } from "../roots/ordering.js";
import { symmetricNode } from "../subgroups/node.js";
import { Bounds } from "./bounds.js";
import { descend, witnessedBottom } from "./descend.js";
import { descendFromTop } from "./from-top.js";
import { startingStep } from "./start.js";
import { testCandidate } from "./test-candidate.js";

/** A context at each of the first few places, good and bad alike. */
function* contexts(text, count, conditional = false) {
  const equation = readEquation(text, "Q");
  const reductions = equation.reductions(0);
  for (let seed = 0; seed < count; seed++) {
    const place = reductions.next().value.open();
    const ordering = place.frobenius.map((_, i) => i);
    const start = { node: symmetricNode(equation.degree, true), ordering };
    yield { context: new Context(equation.base, place, seed, conditional), start };
  }
}

test.each(KNOWN.filter(([, label]) => /^[4-7]T/.test(label)))(
  "with no hints, at any place, the descent for %s ends at %s through groups that hold Frobenius",
  (text, label) => {
    for (const { context, start } of contexts(text, 5)) {
      let order = start.node.group.order();
      const end = descend(context, start, {}, ({ above, subgroup, ordering, reason }) => {
        expect([above.order(), reason.gap]).toEqual([order, null]);
        expect(subgroup.isSubgroupOf(above)).toBe(true);
        expect(subgroup.contains(restrict(context.place.frobenius, ordering))).toBe(true);
        order = subgroup.order();
      });
      expect(identify(end.node.group).label).toBe(label);
      expect(end.bottom.skipped).toEqual([]);
    }
  },
);

test("a class is entered exactly when it holds the Galois group", () => {
  for (const [text, holds] of [
    ["x^5 - 2", true],
    ["x^5 - x - 1", false],
  ]) {
    for (const { context, start } of contexts(text, 6)) {
      const [candidate] = start.node.candidates(false);
      expect("subgroup" in testCandidate(context, candidate, start.ordering, () => start)).toBe(
        holds,
      );
    }
  }
});

test("the orbits on pairs give a cyclotomic group at once, and are unproved only on request", () => {
  for (const conditional of [false, true]) {
    const [{ context, start }] = contexts("x^16 + 1", 1, conditional);
    const { subgroup, reason } = startingStep(context, symmetricGroup(16), start.ordering);
    expect(subgroup.order() <= 32n).toBe(true);
    expect(reason.gap !== null).toBe(conditional);
  }
});

test.each([
  ["(x^4 - x - 1)*(x^3 - 2)", 144n, "skipped"],
  ["(x^3 - 3)*(x^3 - 2)", 18n, "exclusions"],
])("a certificate for %s tests only what the descent's hints spared", (text, order, some) => {
  const bounds = new Bounds();
  const survey = new Survey(readEquation(text, "Q"), 0);
  bounds.follow(survey);
  const descent = descendFromTop(survey, { seed: 0, conditional: false, bounds });
  expect(bounds.current().orderDivides).toBe(order);
  const { bottom } = descent;
  const whole = witnessedBottom(descent.context, descent, bottom);
  expect(whole.squares).toBe(bottom.squares);
  expect(bottom[some].length).toBeGreaterThan(0);
  for (const exclusion of bottom.exclusions) expect(whole.exclusions).toContain(exclusion);
  expect(whole.exclusions).toHaveLength(bottom.exclusions.length + bottom.skipped.length);
});
