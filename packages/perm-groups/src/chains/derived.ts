import { checkpoint } from "@galoisjs/polys";
import { commutator, conjugate, type Perm } from "../permutations/perm.js";
import { emptyTable, StabiliserChain } from "./chain.js";

/** Grows a group until `conjugators` normalise it. */
export function closeUnderConjugation(
  growing: { readonly generators: readonly Perm[]; add(g: Perm): unknown },
  conjugators: readonly Perm[],
): void {
  for (const a of growing.generators) {
    checkpoint();
    for (const g of conjugators) growing.add(conjugate(a, g));
  }
}

/** The generators and the chain of the derived subgroup. */
export function derivedChain(degree: number, perms: readonly Perm[]): [Perm[], StabiliserChain] {
  const table = emptyTable(degree);
  const generators: Perm[] = [];
  const add = (g: Perm): unknown => table.add(g) && generators.push(g);
  for (let i = 0; i < perms.length; i++) {
    for (let j = 0; j < i; j++) add(commutator(perms[i], perms[j]));
  }
  closeUnderConjugation({ generators, add }, perms);
  return [generators, new StabiliserChain(table)];
}
