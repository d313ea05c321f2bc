import { indexTwoCharacters, type PermGroup } from "@galoisjs/perm-groups";
import { characterKernel, permsOf } from "@galoisjs/perm-groups/internal";
import { InputError, type Program } from "@galoisjs/polys";
import { EchelonBasis } from "@galoisjs/polys/linear";
import { deltaBasis, deltaProduct } from "../constructions/factor-delta.js";
import { firstSign } from "./relative-invariant.js";

/** A non-zero polynomial that each element of a group fixes or negates. */
export interface SignedProgram {
  /** For each generator of the group, 1 if it negates the polynomial. */
  readonly signs: readonly number[];
  readonly program: Program;
}

/**
 * One polynomial of low degree for each character in a basis of Hom(G, C2). Short products of
 * differences give most of them, with no subgroup built. Not in characteristic 2.
 */
export function signBasis(
  G: PermGroup,
  { characteristic = 0 }: { readonly characteristic?: number } = {},
): SignedProgram[] {
  if (characteristic === 2) throw new InputError("there are no signs in characteristic 2");
  const deltas = deltaBasis(G);
  const span = new EchelonBasis(
    permsOf(G).length,
    2,
    deltas.map(({ signs }) => signs),
  );
  const searched = (signs: readonly number[]): SignedProgram => ({
    signs,
    program: firstSign(G, characterKernel(G, signs), characteristic).program,
  });
  const fromDeltas = deltas.map((delta) =>
    delta.pairs.length <= 2 * G.degree
      ? { signs: delta.signs, program: deltaProduct([delta], characteristic) }
      : searched(delta.signs),
  );
  const others = indexTwoCharacters(G).filter((signs) => span.add(signs));
  return [...fromDeltas, ...others.map(searched)];
}
