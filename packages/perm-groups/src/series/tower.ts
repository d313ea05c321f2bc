// A normal series of any permutation group whose factors can be read off a permutation.
//
// A maximal chain of block systems on each orbit gives a series whose factors lie in powers of
// primitive groups P. To split P at its socle, we add points on which the group acts as it does
// modulo that socle, and treat those points first, in the same way. Each factor that is left lies in
// a power of a socle: it is a vector space, or a product of simple groups.
import type { BlockSystem } from "../groups/blocks.js";
import { classesOf, orbitsOf } from "../orbits/orbits.js";
import { identity, type Perm } from "../permutations/perm.js";
import type { AffineSocle } from "./affine.js";
import { finestSystem } from "./finest-system.js";
import type { SimpleGroup } from "./simple/simple-group.js";
import { type SimpleSocle, socleOf } from "./socle.js";

/** On the kernel of the layers above, g has the vector of all `digits[c][g[origins[i]]]`. */
export interface AbelianLayer {
  kind: "abelian";
  p: number;
  origins: readonly number[];
  digits: readonly (readonly number[])[];
}

/** The group permutes copies of the points of `type`; the kernel above acts on each as `type`. */
export interface SimpleLayer {
  kind: "simple";
  type: SimpleGroup;
  /** How each generator permutes the copies. */
  moves: readonly Perm[];
  /** `copies[i][x]` is the point that stands for x in copy i. */
  copies: readonly (readonly number[])[];
  /** For a point, its copy and its place there. */
  copyOf: readonly number[];
  placeOf: readonly number[];
}

export interface Tower {
  /** The generators, on their own points and the added ones. */
  generators: number[][];
  degree: number;
  /** From the top down. Only the identity is trivial in all of them. */
  layers: (AbelianLayer | SimpleLayer)[];
}

/** An action on disjoint sets of points, the cells. */
interface Action {
  images: readonly Perm[];
  /** One point of each cell. */
  points: readonly number[];
  /** For each point its cell, or -1. */
  cellOf: readonly number[];
}

export function towerOf(degree: number, generators: readonly Perm[]): Tower {
  const tower: Tower = { generators: generators.map((g) => g.slice()), degree, layers: [] };
  for (const points of orbitsOf(degree, generators)) {
    if (points.length === 1) continue;
    const cellOf = new Array<number>(points[points.length - 1] + 1).fill(-1);
    for (let cell = 0; cell < points.length; cell++) cellOf[points[cell]] = cell;
    const images = generators.map((g) => points.map((point) => cellOf[g[point]]));
    refine(tower, { images, points, cellOf }, [identity(points.length)]);
  }
  return tower;
}

/** Adds the layers of a transitive action, given that the action on `blocks` has its layers. */
function refine(tower: Tower, action: Action, blocks: BlockSystem): void {
  if (blocks[0].length === 1) return;
  const finest = finestSystem(action.images, blocks);
  if (finest !== blocks) {
    const blockOf = labels(finest, action.points.length);
    const quotient = {
      images: action.images.map((g) => finest.map((block) => blockOf[g[block[0]]])),
      points: finest.map((block) => action.points[block[0]]),
      cellOf: action.cellOf.map((cell) => (cell < 0 ? -1 : blockOf[cell])),
    };
    const coarse = labels(blocks, action.points.length);
    refine(tower, quotient, classesOf(finest.map((block) => coarse[block[0]])));
  }
  addPrimitiveLevel(tower, action, finest[0]);
}

function labels(blocks: BlockSystem, size: number): number[] {
  const blockOf = new Array<number>(size).fill(0);
  for (let i = 0; i < blocks.length; i++) for (const cell of blocks[i]) blockOf[cell] = i;
  return blockOf;
}

/** The images of a block, each listed as the image of the first, and how generators carry them. */
interface Frame {
  action: Action;
  blocks: (readonly number[])[];
  blockOf: number[];
  placeOf: number[];
  moves: number[][];
}

function frameOf(action: Action, first: readonly number[]): Frame {
  const blockOf = new Array<number>(action.points.length).fill(-1);
  const placeOf = blockOf.slice();
  const blocks: (readonly number[])[] = [];
  const moves = action.images.map((): number[] => []);
  const add = (block: readonly number[]): void => {
    for (let x = 0; x < block.length; x++) {
      blockOf[block[x]] = blocks.length;
      placeOf[block[x]] = x;
    }
    blocks.push(block);
  };
  add(first);
  for (const block of blocks) {
    action.images.forEach((g, j) => {
      if (blockOf[g[block[0]]] < 0) add(block.map((cell) => g[cell]));
      moves[j].push(blockOf[g[block[0]]]);
    });
  }
  return { action, blocks, blockOf, placeOf, moves };
}

function addPrimitiveLevel(tower: Tower, action: Action, block: readonly number[]): void {
  const frame = frameOf(action, block);
  // local[j][i]: what generator j does to block i, as a permutation of places. These are the
  // Schreier generators of the primitive group.
  const local = (): Perm[][] =>
    action.images.map((g) => frame.blocks.map((b) => b.map((cell) => frame.placeOf[g[cell]])));
  const cocycle = block.length === 2 ? [] : local();
  for (const socle of socleOf(block.length, cocycle)) {
    if (socle.kind === "affine") addAffineLevel(tower, frame, cocycle, socle);
    else addSimpleLevel(tower, frame, cocycle, socle);
  }
}

function addAffineLevel(tower: Tower, frame: Frame, cocycle: Perm[][], socle: AffineSocle): void {
  const { p, vectors, linearImage } = socle;
  const { action, placeOf } = frame;
  // The linear part is irreducible, so it is faithful on the orbit of any vector but zero.
  if (vectors.length > 2) {
    addCover(tower, frame.moves, vectors.length, 1, (j, i, x) => linearImage(cocycle[j][i], x));
  }
  tower.layers.push({
    kind: "abelian",
    p,
    origins: frame.blocks.map((block) => action.points[block[0]]),
    digits: vectors[0].map((_, c) =>
      action.cellOf.map((cell) => (cell < 0 ? 0 : vectors[placeOf[cell]][c])),
    ),
  });
}

function addSimpleLevel(tower: Tower, frame: Frame, cocycle: Perm[][], socle: SimpleSocle): void {
  const { type, count } = socle;
  const induced = cocycle.map((row) => row.map(socle.actionOf));
  const factors = addCover(tower, frame.moves, count, 0, (j, i, f) => induced[j][i].moves[f]);
  const { moves } = factors;
  const automorphisms = induced.map((row) =>
    factors.pairs.map(([i, f]) => row[i].automorphisms[f]),
  );
  const outer = automorphisms.map((row) => row.map((a) => type.outerClass(a)));
  addCover(tower, moves, type.outer.length, 0, (j, i, o) => type.outerProducts[o][outer[j][i]]);

  let copies = frame.blocks.map((block) => block.map((cell) => frame.action.points[cell]));
  let copyOf = frame.action.cellOf.map((cell) => (cell < 0 ? -1 : frame.blockOf[cell]));
  let placeOf = frame.action.cellOf.map((cell) => (cell < 0 ? -1 : frame.placeOf[cell]));
  if (!socle.natural) {
    const n = type.degree;
    const start = tower.degree;
    copies = factors.pairs.map((_, i) => identity(n).map((x) => start + i * n + x));
    const images = automorphisms.map((row, j) =>
      row.flatMap((a, i) => a.map((x) => moves[j][i] * n + x)),
    );
    const { cellOf } = addPoints(tower, images);
    copyOf = cellOf.map((cell) => (cell < 0 ? -1 : Math.floor(cell / n)));
    placeOf = cellOf.map((cell) => (cell < 0 ? -1 : cell % n));
  }
  tower.layers.push({ kind: "simple", type, moves, copies, copyOf, placeOf });
}

/**
 * Adds the layers of the action on the orbit of the pair (0, start), where generator j takes (i, x)
 * to (moves[j][i], step(j, i, x)) and x < size. The action `moves` must have its layers already.
 * If the orbit is no longer than that action, its pairs come in the order of their i.
 */
function addCover(
  tower: Tower,
  moves: readonly Perm[],
  size: number,
  start: number,
  step: (j: number, i: number, x: number) => number,
): { moves: readonly Perm[]; pairs: [number, number][] } {
  const cellOf = new Array<number>(moves[0].length * size).fill(-1);
  const pairs: [number, number][] = [[0, start]];
  const images = moves.map((): number[] => []);
  cellOf[start] = 0;
  for (const [i, x] of pairs) {
    for (let j = 0; j < moves.length; j++) {
      const y = step(j, i, x);
      const code = moves[j][i] * size + y;
      if (cellOf[code] < 0) cellOf[code] = pairs.push([moves[j][i], y]) - 1;
      images[j].push(cellOf[code]);
    }
  }
  if (pairs.length === moves[0].length) return { moves, pairs: pairs.sort(([a], [b]) => a - b) };
  refine(tower, addPoints(tower, images), classesOf(pairs.map(([i]) => i)));
  return { moves: images, pairs };
}

function addPoints(tower: Tower, images: readonly Perm[]): Action {
  const start = tower.degree;
  tower.degree += images[0].length;
  tower.generators.forEach((g, j) => {
    for (const cell of images[j]) g.push(start + cell);
  });
  return {
    images,
    points: identity(images[0].length).map((cell) => start + cell),
    cellOf: identity(tower.degree).map((point) => Math.max(point - start, -1)),
  };
}
