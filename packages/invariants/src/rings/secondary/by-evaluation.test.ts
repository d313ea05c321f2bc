import { PermGroup, parseGroup, power, symmetricGroup } from "@galoisjs/perm-groups";
import { parseField, Random } from "@galoisjs/polys";
import { expect, test } from "vitest";
import { molienNumerator } from "../../molien/series.js";
import { indecomposables } from "../generators/indecomposables.js";
import { kingGenerators } from "../generators/king.js";
import { invariantRing } from "../invariant-ring.js";
import { permutationAction } from "../permutation-action.js";
import { symmetricPrimaries } from "../primary/primary.js";
import { withResidues } from "../residues.js";
import { secondariesByEvaluation } from "./by-evaluation.js";
import { secondariesByNormalForms } from "./by-normal-forms.js";
import { degreeBound, generatorsByEvaluation } from "./evaluated-generators.js";

const FIELDS = ["Q", "GF(2)", "GF(3)", "GF(5)", "GF(9)", "GF(11)", "GF(67108859)"];
const degreesOf = (forms) => forms.map((form) => form.degree);

/** Subgroups of S1 to S6, transitive or not, each over a field that evaluation takes. */
function* samples(seed, count) {
  const rng = new Random(seed);
  while (count > 0) {
    const whole = symmetricGroup(1 + Math.max(rng.below(6), rng.below(6)));
    const generators = Array.from({ length: 1 + rng.below(2) }, () =>
      power(whole.random(rng), 1 + rng.below(3)),
    );
    const { field } = parseField(FIELDS[rng.below(FIELDS.length)]);
    const action = permutationAction(field, new PermGroup(whole.degree, generators));
    const p = Number(field.characteristic);
    if (action.isModular || whole.degree % p === 0) continue;
    count--;
    yield action;
  }
}

test("generators by evaluation are minimal, generate, and have the degrees of King's", () => {
  for (const action of samples(1, 60)) {
    const found = generatorsByEvaluation(action, action.molien);
    const king = kingGenerators(action, action.molien);
    expect(degreesOf(found)).toEqual(degreesOf(king));
    expect(indecomposables(action, [...found, ...king])).toEqual(found);
  }
});

test("secondaries by evaluation are as by normal forms, and the same from any points", () => {
  for (const action of samples(2, 20)) {
    const { field, orbits, order, variables } = action;
    if (variables === 6 && order < 4n) continue;
    const counts = molienNumerator(orbits.group).map(Number);
    const p = Number(field.characteristic) || 65537;
    const [few, all] = [1, 1000].map((points) => {
      const { secondaries } = secondariesByEvaluation(field, p, orbits, counts, points);
      return { irreducible: secondaries.irreducible, products: secondaries.products };
    });
    expect(few).toEqual(all);
    const plain = withResidues(action, (residues) =>
      secondariesByNormalForms(residues, symmetricPrimaries(action).forms, counts),
    );
    expect(degreesOf(all.irreducible)).toEqual(degreesOf(plain.irreducible));
    expect(all.products).toHaveLength(plain.products.length);
  }
});

test("the degree bound is met by the cyclic and the quaternion group", () => {
  const groups = ["(1,2)(3,4,5)", "(1,2), (3,4,5)", "8T5", "8T3"].map((name) => parseGroup(name));
  expect(groups.map(degreeBound)).toEqual([6n, 6n, 6n, 6n]);
});

// How many generators have each degree from 1, by Singular's invariant_algebra_perm.
test.each([
  ["8T1", "Q", [1, 4, 10, 18, 16, 8, 4, 4]],
  ["8T5", "GF(11)", [1, 4, 10, 19, 15, 7]],
  ["8T14", "GF(11)", [1, 3, 3, 8, 7, 9, 6, 1, 1]],
  ["8T30", "GF(11)", [1, 3, 3, 5, 3, 2, 3, 4, 3, 2, 1, 1]],
])("the fundamental invariants of %s over %s", (name, field, counts) => {
  const ring = invariantRing(parseGroup(name), { field: parseField(field).field });
  expect(ring.fundamental().degrees).toEqual(counts.flatMap((c, d) => new Array(c).fill(d + 1)));
});
