import { identity, type PermGroup } from "@galoisjs/perm-groups";
import { indexTwoCharacters } from "@galoisjs/perm-groups/internal";
import { type Program, rankModP } from "@galoisjs/polys/internal";
import { asList, asRecord, asText } from "../certificate/shapes.js";
import { sizeOfPower } from "../fields/size.js";
import { selected } from "../fields/square-relations.js";
import { actionOn } from "./identity-test.js";
import { demand, readProgram, readTransformation } from "./read.js";
import type { Setting } from "./setting.js";

// The group multiplies each invariant by a character. The Galois group is in the kernel of a
// product of these characters exactly when the product of the invariants' squares is a square.

/** Checks that `subgroup` is the common kernel of the products of characters that give squares. */
export function checkSquaresStep(
  setting: Setting,
  above: PermGroup,
  subgroup: PermGroup,
  list: unknown,
): void {
  const { programs, relations } = readSquares(setting, above, list);
  const rankOn = ({ generators }: PermGroup): number => {
    const signs = programs.map((program) => actionOn(program, generators, setting.characteristic));
    const characters = relations.map((mask) =>
      generators.map((_, i) => selected(signs, mask).filter((list) => list[i] < 0).length % 2),
    );
    return generators.length > 0 && characters.length > 0 ? rankModP(characters, 2) : 0;
  };
  demand(
    rankOn(subgroup) === 0 && subgroup.order() << BigInt(rankOn(above)) === above.order(),
    "the squares do not single out their group",
  );
}

/** Checks that the characters are independent on the Galois group, and as many as `group` has. */
export function checkNoSquares(setting: Setting, group: PermGroup, list: unknown): void {
  const { programs, relations } = readSquares(setting, group, list);
  demand(
    programs.length === indexTwoCharacters(group).length,
    "the sign invariants do not cover the subgroups of index 2",
  );
  demand(relations.length === 0, "the Galois group lies in a subgroup of index 2");
}

function readSquares(
  setting: Setting,
  group: PermGroup,
  list: unknown,
): { programs: Program[]; relations: bigint[] } {
  const { base, degree } = setting;
  demand(base.squareRelations, "squares decide nothing over this field");
  const squares = asList(list, "the list of squares").map((entry) => {
    const witness = asRecord(entry, "a square");
    const program = readProgram(witness.invariant, degree);
    const transformation = readTransformation(witness.transformation);
    demand(
      !actionOn(program, group.generators, setting.characteristic).includes(0),
      "a group does not act on an invariant by signs",
    );
    const bound = sizeOfPower(setting.bound(program, transformation), 2);
    const approximation = setting.approximate(bound);
    const [root] = setting.values(approximation, program, transformation, [identity(degree)]);
    const value = approximation.recognise(approximation.ring.mul(root, root), bound);
    demand(value !== null && !base.field.isZero(value), "a sign invariant vanishes");
    demand(
      base.field.format(value) === asText(witness.square, "a square"),
      "a sign invariant has another square than its witness gives",
    );
    return { program, value };
  });
  return {
    programs: squares.map(({ program }) => program),
    relations: base.squareRelations(squares.map(({ value }) => value)),
  };
}
