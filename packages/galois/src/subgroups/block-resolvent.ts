import { firstInvariant } from "@galoisjs/invariants/internal";
import {
  actionOnPoints,
  blockSystems,
  generatorsOf,
  type Homomorphism,
  type Perm,
  type PermGroup,
  rightCosets,
  setImage,
  setStabiliser,
} from "@galoisjs/perm-groups";
import type { Program } from "@galoisjs/polys";
import { Cache } from "../cache.js";

/** Past this index on one or two blocks, a family of sets is the cheaper witness. */
const MOST_INDEX = 500;
/** Below this index a step is cheap to prove anyway, and pairs of blocks are not tried. */
const PAIRS_FROM_INDEX = 500n;

/**
 * For a subgroup that is smaller than the group above on one block, or on two together. The index
 * of the step then grows exponentially with the number of blocks, but an invariant of that support
 * has few conjugates, and the subgroup is the stabiliser of one for each image of the support.
 */
export class BlockResolvent {
  readonly support: readonly number[];
  /** The number of conjugates. */
  readonly degree: number;
  private readonly images: readonly Perm[];
  private readonly action: Homomorphism;
  private readonly inside: PermGroup;
  private readonly index: number;
  /** For the last few characteristics. */
  private readonly programs = new Cache<number, Program>(4);
  private knownOthers?: Perm[];

  /** Both groups must have the same orbit on the support, which `images` lists, itself first. */
  private constructor(above: PermGroup, subgroup: PermGroup, images: readonly Perm[]) {
    this.images = images;
    this.support = images[0];
    this.action = actionOnPoints(setStabiliser(above, this.support), this.support);
    this.inside = this.action.mapGroup(setStabiliser(subgroup, this.support));
    this.index = Number(this.action.image.order() / this.inside.order());
    this.degree = images.length * this.index;
  }

  /** The one of least degree on a block or, failing that, on two. */
  static find(above: PermGroup, subgroup: PermGroup): BlockResolvent | null {
    const best = (supports: readonly (readonly number[])[]): BlockResolvent | null => {
      const seen = new Set<string>();
      const resolvents = supports.flatMap((support) => {
        if (seen.has(support.join())) return [];
        const images = imagesOf(subgroup, support);
        for (const key of images.keys()) seen.add(key);
        if (imagesOf(above, support).size > images.size) return [];
        return new BlockResolvent(above, subgroup, [...images.values()]);
      });
      const useful = resolvents.filter(({ index }) => index > 1 && index <= MOST_INDEX);
      return useful.sort((a, b) => a.degree - b.degree)[0] ?? null;
    };
    const systems = above.isTransitive() ? blockSystems(above) : [];
    const single = best(systems.map(([block]) => block).filter((block) => block.length > 2));
    if (single || above.order() / subgroup.order() < PAIRS_FROM_INDEX) return single;
    const pairs = systems
      .filter((blocks) => blocks.length > 2)
      .flatMap(([first, ...others]) =>
        others.map((other) => [...first, ...other].sort((a, b) => a - b)),
      );
    return best(pairs);
  }

  /** In the variables of the support, in its order. */
  program(characteristic: number): Program {
    return this.programs.get(
      characteristic,
      () => firstInvariant(this.action.image, this.inside, characteristic, false).program,
    );
  }

  /** The stabiliser of the invariant in the group above. */
  stabiliser(): PermGroup {
    return this.action.preimageGroup(this.inside);
  }

  /** The points that each conjugate takes for its variables: the subgroup's orbit, and the rest. */
  conjugates(): { kept: readonly Perm[]; others: readonly Perm[] } {
    if (!this.knownOthers) {
      const cosets = rightCosets(this.action.image, this.inside).slice(1);
      this.knownOthers = this.images.flatMap((points) =>
        cosets.map((coset) => coset.map((i) => points[i])),
      );
    }
    return { kept: this.images, others: this.knownOthers };
  }
}

/** For each image of an ascending set, its points in the order that one element gives them. */
function imagesOf(group: PermGroup, set: readonly number[]): Map<string, readonly number[]> {
  const images = new Map([[set.join(), set]]);
  for (const points of images.values()) {
    for (const g of generatorsOf(group)) {
      const key = setImage(points, g).join();
      if (!images.has(key))
        images.set(
          key,
          points.map((i) => g[i]),
        );
    }
  }
  return images;
}
