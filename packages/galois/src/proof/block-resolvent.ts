import { relativeInvariant } from "@galoisjs/invariants";
import {
  actionOnPoints,
  blockSystems,
  type Perm,
  type PermGroup,
  rightCosets,
  setStabiliser,
} from "@galoisjs/perm-groups";
import { chainOf } from "@galoisjs/perm-groups/internal";
import type { Program } from "@galoisjs/polys/internal";

/** Past this index inside one block, a family of sets is the cheaper witness. */
const MOST_INDEX = 500;

/**
 * For a subgroup that is smaller than the group above inside each of k blocks, by an index m. The
 * index of the step is then as large as m^k, but an invariant of one block has only k m conjugates,
 * and the subgroup is the stabiliser of k of them.
 */
export class BlockResolvent {
  readonly block: readonly number[];
  readonly degree: number;
  private readonly subgroup: PermGroup;
  private readonly blocks: readonly (readonly number[])[];
  private readonly action: ReturnType<typeof actionOnPoints>;
  private readonly inside: PermGroup;
  private readonly programs = new Map<number, Program>();
  private knownConjugates?: { kept: Perm[]; others: Perm[] };

  constructor(above: PermGroup, subgroup: PermGroup, blocks: readonly (readonly number[])[]) {
    this.subgroup = subgroup;
    this.blocks = blocks;
    this.block = blocks[0];
    this.action = actionOnPoints(setStabiliser(above, this.block), this.block);
    this.inside = this.action.mapGroup(setStabiliser(subgroup, this.block));
    this.degree = blocks.length * Number(this.action.image.order() / this.inside.order());
  }

  /** The one of least degree, if any block system gives one. */
  static find(above: PermGroup, subgroup: PermGroup): BlockResolvent | null {
    const resolvents = (above.isTransitive() ? blockSystems(above) : [])
      .filter((blocks) => blocks[0].length > 2)
      .map((blocks) => new BlockResolvent(above, subgroup, blocks))
      .filter(
        ({ degree, blocks }) => degree > blocks.length && degree <= blocks.length * MOST_INDEX,
      );
    return resolvents.sort((a, b) => a.degree - b.degree)[0] ?? null;
  }

  /** In the variables of the block, in its order. */
  program(characteristic: number): Program {
    const program =
      this.programs.get(characteristic) ??
      relativeInvariant(this.action.image, this.inside, { characteristic, effort: "first" })
        .program;
    this.programs.set(characteristic, program);
    return program;
  }

  /** The stabiliser of the invariant in the group above. */
  stabiliser(): PermGroup {
    return this.action.preimageGroup(this.inside);
  }

  /** The points that each conjugate takes for its variables: the subgroup's orbit, and the rest. */
  conjugates(): { kept: Perm[]; others: Perm[] } {
    if (!this.knownConjugates) {
      const { block } = this;
      const chain = chainOf(this.subgroup, [block[0]]);
      const kept = this.blocks.map(([point]) => {
        const move = chain.transversal(0, point) as Perm;
        return block.map((i) => move[i]);
      });
      const cosets = rightCosets(this.action.image, this.inside).slice(1);
      const others = kept.flatMap((points) => cosets.map((coset) => coset.map((i) => points[i])));
      this.knownConjugates = { kept, others };
    }
    return this.knownConjugates;
  }
}
