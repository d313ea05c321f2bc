import { actionOnBlocks, actionOnPoints } from "../../actions/actions.js";
import type { Homomorphism } from "../../actions/homomorphism.js";
import { blockSystems, minimalBlockSystem } from "../../groups/blocks.js";
import { chainOf, groupOfOrder, type PermGroup } from "../../groups/group.js";
import type { Perm } from "../../permutations/perm.js";
import { MAX_CATALOGUE_DEGREE } from "../counts.js";
import { joinNames, type Namer, named } from "./notation.js";

/** A name is built from at most this many actions of a group. */
const MOST_QUOTIENTS = 40;

export interface Quotient {
  readonly action: Homomorphism;
  readonly image: PermGroup;
}

export interface BlockQuotient extends Quotient {
  readonly block: readonly number[];
}

/** Actions of a transitive group on block systems, small blocks first; none if it is primitive. */
export function blockQuotients(G: PermGroup): BlockQuotient[] {
  // In large degrees there can be too many systems to list: take those that a pair of points spans.
  const systems =
    G.degree <= MAX_CATALOGUE_DEGREE
      ? blockSystems(G)
      : G.stabiliser(0)
          .orbits()
          .slice(1)
          .map(([point]) => minimalBlockSystem(G, [0, point]))
          .filter((blocks) => blocks.length > 1)
          .sort((a, b) => b.length - a.length);
  const distinct = [...new Map(systems.map((blocks) => [blocks[0].join(), blocks])).values()];
  return distinct.slice(0, MOST_QUOTIENTS).map((blocks) => {
    const action = actionOnBlocks(G, blocks);
    return { action, image: action.image, block: blocks[0] };
  });
}

/** Actions on each orbit, on all orbits but one and, if there are few, on every union of them. */
export function orbitQuotients(G: PermGroup, orbits: readonly number[][]): Quotient[] {
  const count = orbits.length;
  const unions =
    count <= 4
      ? Array.from({ length: 2 ** count - 2 }, (_, i) =>
          orbits.filter((_, j) => ((i + 1) >> j) & 1),
        )
      : orbits.flatMap((orbit) => [[orbit], orbits.filter((other) => other !== orbit)]);
  return unions.slice(0, MOST_QUOTIENTS).map((union) => {
    const action = actionOnPoints(G, union.flat());
    return { action, image: action.image };
  });
}

/** The top group of a wreath product counts as a permutation group, so its name must tell which. */
function topName(B: PermGroup, namer: Namer): string | undefined {
  const m = B.degree;
  const name = namer.name(B);
  const usual = [`S${m}`, `A${m}`, `D${m}`, `M${m}`, `PSL(2,${m - 1})`, `PGL(2,${m - 1})`];
  const isPrime = Array.from({ length: m }, (_, d) => d).every((d) => d < 2 || m % d !== 0);
  // For a subgroup of AGL(1,p) the degree is plain from the name.
  const plain = B.isAbelian() || usual.includes(name) || (isPrime && (B.isSolvable() || m === 7));
  return plain ? name : namer.lookup(B)?.label;
}

/** G embeds in the wreath product of its actions inside a block and on the blocks. */
export function wreathName(
  G: PermGroup,
  quotients: readonly BlockQuotient[],
  namer: Namer,
): string | undefined {
  for (const { block, image } of quotients.toReversed()) {
    if (G.order() / image.order() < BigInt(block.length) ** BigInt(image.degree)) continue;
    const chain = chainOf(G, block);
    const order = (BigInt(block.length) * chain.order(1)) / chain.order(block.length);
    if (order ** BigInt(image.degree) * image.order() !== G.order()) continue;
    const generators = [
      ...block.map((point) => chain.transversal(0, point) as Perm),
      ...chain.generators(1),
    ];
    const restricted = actionOnPoints(groupOfOrder(G.degree, generators, undefined), block).image;
    const inside = groupOfOrder(block.length, restricted.perms, order);
    const name = topName(image, namer);
    if (name) return joinNames(named(inside, namer), "wr", { name, order: image.order() });
  }
  return undefined;
}
