import type { Perm, PermGroup } from "@galoisjs/perm-groups";
import { orbitsOf, permsOf, socleOf } from "@galoisjs/perm-groups/internal";
import { LimitError } from "@galoisjs/polys";
import { leastPrimeFactor } from "@galoisjs/polys/integers";
import { perGroup } from "../pairs/pair.js";
import { hornerSum } from "../programs/horner.js";
import { type BlockFamily, minimalFamilies } from "./block-families.js";
import { concatenate, type Polynomials, Representation, variablesAt } from "./representation.js";

/** Blocks that are each a copy of Z/m or of F_m^d, between which G acts by affine maps. */
export interface AffineBlocks {
  readonly family: BlockFamily;
  readonly modulus: number;
  /** The vector of each point of the orbit, within its block. */
  readonly coordinates: readonly (readonly number[])[];
  /** The point of each block whose vector is zero. */
  readonly origins: readonly number[];
  /** Its kernel is the group of those elements that translate each block and fix all else. */
  readonly linearParts: Representation;
}

/**
 * One polynomial for each block and each vector v of one orbit: the sum of x_a^2 x_(a+v) over the
 * block, or of x_a x_(a+v) if 2v = 0. Translations fix it, and linear maps act as they do on v.
 */
function differenceSums(family: BlockFamily, coordinates: number[][], m: number): Polynomials {
  const { blocks, blockOf, size, G } = family;
  const arrowOf = (a: number, b: number): number =>
    coordinates[b].reduce((code, c, i) => code * m + ((c - coordinates[a][i] + m) % m), blockOf[a]);
  const pairs = Array.from({ length: blocks.length * size }, (): [number, number][] => []);
  for (const block of blocks)
    for (const a of block) for (const b of block) pairs[arrowOf(a, b)].push([a, b]);
  const image = (arrow: number, g: Perm): number =>
    arrowOf(g[pairs[arrow][0][0]], g[pairs[arrow][0][1]]);
  const onArrows = permsOf(G).map((g) => pairs.map((_, arrow) => image(arrow, g)));
  // The vectors must generate the block: any non-zero orbit does in an irreducible F_p^d.
  const generates = (arrow: number): boolean =>
    (arrow % size) % (m === size ? leastPrimeFactor(m) : size) !== 0;
  const arrows = orbitsOf(pairs.length, onArrows)
    .filter((orbit) => generates(orbit[0]))
    .reduce((a, b) => (b.length < a.length ? b : a));
  const position = new Map(arrows.map((arrow, i) => [arrow, i]));
  return {
    count: arrows.length,
    act: (g) => arrows.map((arrow) => position.get(image(arrow, g)) as number),
    write: (builder) =>
      arrows.map((arrow) => {
        const terms = pairs[arrow].flatMap(([a, b]) => {
          if (m === 2 && a > b) return [];
          return {
            factors: [builder.power(builder.variable(a), m === 2 ? 1 : 2), builder.variable(b)],
          };
        });
        return hornerSum(builder, terms, 2);
      }),
  };
}

/** Carries coordinates on the first block, which its local group respects, to all the blocks. */
export function spreadCoordinates(
  family: BlockFamily,
  modulus: number,
  local: readonly (readonly number[])[],
): AffineBlocks {
  const { G, others, blocks } = family;
  const charts = family.charts(G);
  const coordinates = new Array<number[]>(G.degree);
  for (const chart of charts) {
    chart.forEach((point, i) => {
      coordinates[point] = [...local[i]];
    });
  }
  const sums = family.size === 2 ? undefined : differenceSums(family, coordinates, modulus);
  const linearParts =
    sums && sums.count > blocks.length
      ? new Representation(G, concatenate(sums, variablesAt(G.degree, others)))
      : family.blockAction;
  return { family, modulus, coordinates, origins: charts.map((chart) => chart[0]), linearParts };
}

export function isPrimePower(n: number): boolean {
  const p = leastPrimeFactor(n);
  return p ** Math.round(Math.log(n) / Math.log(p)) === n;
}

function findAffineBlocks(family: BlockFamily): AffineBlocks | undefined {
  const { G, size } = family;
  if (!isPrimePower(size)) return undefined;
  try {
    // Up to degree 4, the socle does not depend on the group.
    const [socle] = socleOf(size, size <= 4 ? [] : [[...permsOf(family.localGroup(G))]]);
    return socle.kind === "affine" ? spreadCoordinates(family, socle.p, socle.vectors) : undefined;
  } catch (error) {
    // A simple socle that the tables do not name is not affine either.
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}

/** The minimal families whose local group is affine, each made when it is first asked for. */
const lazyAffineBlocks = /* @__PURE__ */ perGroup(
  (): Map<BlockFamily, AffineBlocks | undefined> => new Map(),
);

export function affineBlocksOf(family: BlockFamily): AffineBlocks | undefined {
  const known = lazyAffineBlocks(family.G);
  if (!known.has(family)) known.set(family, findAffineBlocks(family));
  return known.get(family);
}

export function* affineFamilies(G: PermGroup): Iterable<AffineBlocks> {
  for (const family of minimalFamilies(G)) {
    const affine = affineBlocksOf(family);
    if (affine) yield affine;
  }
}
