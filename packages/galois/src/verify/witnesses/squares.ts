import { identity, type PermGroup } from "@galoisjs/perm-groups";
import { areEqual } from "../arithmetic/polynomials.js";
import { plus, raised } from "../arithmetic/size.js";
import { type Claims, demand } from "../claims.js";
import { allSubsets, evenSubsets, isSquare } from "../fields/squares.js";
import { type Program, readProgram } from "../programs.js";
import type { Roots } from "../roots.js";
import type { WitnessCheck } from "./witness.js";

// The group multiplies each invariant by a character. The Galois group is in the kernel of a
// product of these characters exactly when the product of the invariants' squares is a square.

/** The `squares` of a record: invariants that `group` changes only in sign, and their exact squares. */
export function readSquares(
  roots: Roots,
  group: PermGroup,
  record: Claims,
): { programs: Program[]; signs: number[][]; values: unknown[] } {
  const { field } = roots.base;
  demand(field.characteristic !== 2n, "squares decide nothing over this field");
  const squares = record.records("squares").map((witness) => {
    const program = readProgram(witness, roots.degree);
    const signs = roots.signs(program, group);
    demand(!signs.includes(0), "a group does not act on an invariant by signs");
    const conjugates = roots.conjugates(program, witness);
    const { value, size } = roots.readElement(witness, "square");
    demand(!field.isZero(value), "a sign invariant vanishes");
    const approximation = roots.approximate(plus(raised(conjugates.size, 2), size));
    const { ring } = approximation;
    const [root] = conjugates.at(approximation, [identity(roots.degree)]);
    demand(
      areEqual(ring, ring.mul(root, root), approximation.embed(value)),
      "a sign invariant has another square than its witness gives",
    );
    return { program, signs, value };
  });
  return {
    programs: squares.map(({ program }) => program),
    signs: squares.map(({ signs }) => signs),
    values: squares.map(({ value }) => value),
  };
}

/** A basis of the products of characters that are 1 on a group, from their signs on its generators. */
function trivialProducts(signs: readonly (readonly number[])[]): bigint[] {
  return (signs[0] ?? []).reduce(
    (basis, _, g) =>
      evenSubsets(
        basis,
        signs.map((list) => list[g] < 0),
      ),
    allSubsets(signs),
  );
}

/** The subgroup is the common kernel of some products of characters, and each gives a square. */
export const checkSquares: WitnessCheck = ({ roots, above, subgroup }, witness) => {
  const { programs, signs, values } = readSquares(roots, above, witness);
  const below = trivialProducts(programs.map((program) => roots.signs(program, subgroup)));
  const rank = below.length - trivialProducts(signs).length;
  demand(
    subgroup.order() << BigInt(rank) === above.order() &&
      below.every((mask) => isSquare(roots.base, values, mask)),
    "the squares do not single out their group",
  );
};
