import {
  actionOnPoints,
  type BlockSystem,
  blockSystems,
  fewGenerators,
  generatorsOf,
  type Perm,
  PermGroup,
  permKey,
  stabiliserChain,
} from "@galoisjs/perm-groups";
import { perGroup } from "../pairs/pair.js";
import { concatenate, type Polynomials, Representation, variablesAt } from "./representation.js";

/** A partition of one orbit of G into blocks of at least two points; a single block is allowed. */
export class BlockFamily {
  /** The block of each point, and -1 outside the orbit. */
  readonly blockOf: readonly number[];
  /** The points outside the orbit. */
  readonly others: readonly number[];
  readonly size: number;
  private knownLocal?: PermGroup;
  private knownAction?: Representation;

  constructor(
    readonly G: PermGroup,
    readonly blocks: BlockSystem,
  ) {
    const blockOf = new Array<number>(G.degree).fill(-1);
    blocks.forEach((block, j) => {
      for (const point of block) blockOf[point] = j;
    });
    this.blockOf = blockOf;
    this.others = blockOf.map((_, point) => point).filter((point) => blockOf[point] < 0);
    this.size = blocks[0].length;
  }

  /** G on the sums over the blocks, and on the variables outside the orbit. */
  get blockAction(): Representation {
    const { G, blocks, blockOf, others } = this;
    const sums: Polynomials = {
      count: blocks.length,
      act: (g) => blocks.map((block) => blockOf[g[block[0]]]),
      write: (builder) => blocks.map((block) => builder.sum(builder.variables(block))),
    };
    this.knownAction ??= new Representation(G, concatenate(sums, variablesAt(G.degree, others)));
    return this.knownAction;
  }

  /**
   * For each block, the first block's points as an element of K carries them there. K is a
   * subgroup of G that is transitive on the orbit.
   */
  charts(K: PermGroup): number[][] {
    const first = this.blocks[0];
    const chain = stabiliserChain(K, [first[0]]);
    return this.blocks.map((block, j) => {
      const carrier = chain.transversal(0, block[0]) as Perm;
      return j === 0 ? [...first] : first.map((point) => carrier[point]);
    });
  }

  /** The group that the first block's stabiliser in K induces on it; K is as for `charts`. */
  localGroup(K: PermGroup): PermGroup {
    if (K === this.G && this.knownLocal) return this.knownLocal;
    const first = this.blocks[0];
    const chain = stabiliserChain(K, [first[0]]);
    const movers = first.slice(1).map((point) => chain.transversal(0, point) as Perm);
    const induced = [...movers, ...chain.generators(1)].map((g) =>
      first.map((point) => first.indexOf(g[point])),
    );
    const distinct = [...new Map(induced.map((g) => [permKey(g), g])).values()];
    const local = fewGenerators(new PermGroup(this.size, distinct));
    if (K === this.G) this.knownLocal = local;
    return local;
  }
}

/** Every family of blocks on every orbit, the smallest blocks first. */
export const blockFamilies: (G: PermGroup) => BlockFamily[] = /* @__PURE__ */ perGroup((G) =>
  G.orbits()
    .filter((orbit) => orbit.length > 1)
    .flatMap((orbit) => {
      const constituent = orbit.length === G.degree ? G : actionOnPoints(G, orbit).image;
      const systems = blockSystems(constituent).map((system) =>
        system.map((block) => block.map((i) => orbit[i])),
      );
      return [...systems, [orbit]].map((blocks) => new BlockFamily(G, blocks));
    })
    .sort((a, b) => a.size - b.size),
);

/** The families whose local group is primitive. */
export const minimalFamilies: (G: PermGroup) => BlockFamily[] = /* @__PURE__ */ perGroup((G) => {
  const minimal: BlockFamily[] = [];
  for (const family of blockFamilies(G)) {
    const refined = ({ blocks }: BlockFamily): boolean =>
      blocks[0].every((point) => family.blockOf[point] === 0);
    if (!minimal.some(refined)) minimal.push(family);
  }
  return minimal;
});

/** Whether a subgroup of G has the orbit of a family as an orbit too. */
export function isTransitiveOn(H: PermGroup, { blocks, size }: BlockFamily): boolean {
  return H.orbit(blocks[0][0]).length === blocks.length * size;
}

/** Whether G permutes some disjoint sets of points. */
export function permutesBlocks(G: PermGroup, blocks: BlockSystem): boolean {
  const { blockOf } = new BlockFamily(G, blocks);
  return generatorsOf(G).every((g) =>
    blocks.every((block) => {
      const target = blockOf[g[block[0]]];
      return target >= 0 && block.every((a) => blockOf[g[a]] === target);
    }),
  );
}
