import { identity, PermGroup, rightCosets, symmetricGroup } from "@galoisjs/perm-groups";
import { expect, test } from "vitest";
import { readEquation } from "../fields/index.js";
import { solutionOf } from "../galois-group.js";
import { reorder } from "../roots/ordering.js";
import { BlockResolvent } from "../subgroups/block-resolvent.js";
import { Candidate } from "../subgroups/candidate.js";
import { SetSystemSearch } from "../subgroups/find-sets.js";
import { Node, symmetricNode } from "../subgroups/node.js";
import { proveByFactor } from "./by-factor.js";
import { proveByPrecision } from "./by-precision.js";
import { proveBySets } from "./by-sets.js";
import { testIndexTwo } from "./by-squares.js";
import { Context } from "./context.js";

/** The Galois group, at a place where the roots are all rational, so that Frobenius tells nothing. */
function atSplitPlace(text) {
  const equation = readEquation(text, "Q");
  for (const reductions = equation.reductions(0); ; ) {
    const { cycleType, open } = reductions.next().value;
    if (cycleType.at(-1) === 1) return new Context(equation.base, open(), 0, false);
  }
}

const isProved = (outcome) => typeof outcome === "object";

test("precision proves one conjugate of F20 for x^5 - 2, and none for a group that is S5", () => {
  const [candidate] = symmetricNode(5, true).candidates(false);
  const { program } = candidate.invariant(0);
  for (const [text, count] of [
    ["x^5 - 2", 1],
    ["x^5 - x - 1", 0],
  ]) {
    const context = atSplitPlace(text);
    const { ring, roots } = context.place.approximate({ bits: 60, degree: 0 });
    const outcomes = candidate.cosets().map((ordering) => {
      const [[residue]] = ring.run(program, roots, [ordering]);
      const value = {
        num: 2n * residue > ring.modulus ? residue - ring.modulus : residue,
        den: 1n,
      };
      return proveByPrecision(context, { candidate, ordering, transformation: [0, 1], value });
    });
    expect(outcomes.filter(isProved)).toHaveLength(count);
  }
});

test("of the 30 planes on the roots of x^7 - 7x + 3, just one family of lines is proved", () => {
  const context = atSplitPlace("x^7 - 7*x + 3");
  const { group } = solutionOf(readEquation("x^7 - 7*x + 3", "Q"), {});
  const above = symmetricGroup(7);
  const sets = new SetSystemSearch(above, group).find(7);
  const outcomes = rightCosets(above, group).map((ordering) =>
    proveBySets(context, { sets, above, ordering }),
  );
  expect(outcomes.filter(isProved)).toHaveLength(1);
  expect(outcomes.filter((outcome) => outcome === "refuted")).toHaveLength(29);
});

test("a factor of a block's resolvent is proved for the true numbering, and not for a twisted one", () => {
  const equation = readEquation("x^10 + x^5 + 3", "Q");
  const solution = solutionOf(equation, {});
  const { place, ordering } = solution.roots();
  const context = new Context(equation.base, place, 0, false);
  const { group } = solution;
  const block = group
    .stabiliser(0)
    .orbits()
    .find(({ length }) => length === 4);
  const swap = identity(10).with(block[0], block[1]).with(block[1], block[0]);
  const above = new PermGroup(10, [...group.generators, swap]);
  const resolvent = BlockResolvent.find(above, group);
  expect(new Candidate(above, group).index).toBeGreaterThan(BigInt(resolvent.degree));
  expect(isProved(proveByFactor(context, resolvent, ordering))).toBe(true);
  expect(proveByFactor(context, resolvent, reorder(swap, ordering))).toBe("refuted");
});

test("squares find all the subgroups of index 2 that hold the group, in one step", () => {
  const context = atSplitPlace("(x^2 - 2)*(x^2 - 3)*(x^2 - 6)*(x^2 - 8)");
  const parts = context.place.parts();
  const swaps = parts.map(([a, b]) => identity(8).with(a, b).with(b, a));
  const node = new Node(new PermGroup(8, swaps));
  const { subgroup, ordering } = testIndexTwo(context, { node, ordering: identity(8) });
  expect(subgroup.order()).toBe(4n);
  expect(testIndexTwo(context, { node: new Node(subgroup), ordering })).toHaveLength(2);
});
