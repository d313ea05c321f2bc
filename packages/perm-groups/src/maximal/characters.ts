// Normal subgroups of prime index: the kernels of the homomorphisms onto Z/p.
import { InputError } from "@galoisjs/polys";
import { EchelonBasis, identityMatrix, vectorTimesMatrix } from "@galoisjs/polys/linear";
import type { PermGroup } from "../groups/group.js";
import { kernelGenerators } from "../series/kernel-generators.js";
import { type Presentation, presentationOf } from "../series/presentation.js";
import { Evaluation } from "../series/words.js";
import { combinations } from "./combinations.js";
import { frattiniCharacters, shortcutPrime } from "./p-groups.js";
import { subgroupOfIndex } from "./subgroup.js";

/** A basis of Hom(G, Z/p), by values on the generators. */
function characterBasis(G: PermGroup, p: number): number[][] {
  const prime = shortcutPrime(G);
  if (prime === null) return solveExponentSums(presentationOf(G), p);
  return prime === p ? frattiniCharacters(G, p) : [];
}

/** The values must make each relator's exponent sums vanish. Factors below the central ones add nothing. */
function solveExponentSums({ words, factors }: Presentation, p: number): number[][] {
  const last = factors.findLast(
    (factor) => factor.kind === "abelian" && factor.central && factor.p === p,
  );
  if (last?.kind !== "abelian") return [];
  const count = words.generators.length;
  const sums = new Evaluation(
    words,
    new Array<number>(count).fill(0),
    identityMatrix(count),
    (a, b) => a.map((entry, j) => (entry + b[j]) % p),
    (a) => a.map((entry) => (p - entry) % p),
  );
  const equations = new EchelonBasis(count, p);
  for (const relator of last.relators) {
    const sum = sums.of(relator);
    if (sum.some((entry) => entry !== 0)) equations.add(sum);
  }
  return equations.orthogonalComplement();
}

/** One homomorphism onto Z/p for each kernel. */
export function* charactersUpToScalars(G: PermGroup, p: number): Generator<number[]> {
  const basis = characterBasis(G, p);
  for (let rank = basis.length; rank > 0; rank--) {
    const rows = basis.slice(0, rank);
    for (const weights of combinations(rank - 1, p))
      yield vectorTimesMatrix([...weights, 1], rows, p);
  }
}

/** A basis of Hom(G, C2). Entry j of a character is its value, 0 or 1, on `G.generators[j]`. */
export function indexTwoCharacters(G: PermGroup): number[][] {
  return characterBasis(G, 2);
}

/** The kernel of a sum of `indexTwoCharacters(G)`: of index 2, or `G` if the sum is zero. */
export function characterKernel(G: PermGroup, character: readonly number[]): PermGroup {
  if (character.length !== G.perms.length) {
    throw new InputError(`a character needs ${G.perms.length} values, not ${character.length}`);
  }
  if (character.every((value) => value === 0)) return G;
  return subgroupOfIndex(G, kernelGenerators(G.perms, character, 2), 2n);
}
