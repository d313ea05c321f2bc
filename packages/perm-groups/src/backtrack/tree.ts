import type { Perm } from "../permutations/perm.js";
import { mix, mixPair, type Refiner } from "./refiner.js";

/** One side at one node of the search. */
export interface Side {
  readonly colours: Int32Array;
  /** For each point that is settled, the left point that maps to it; otherwise -1. */
  readonly sources: number[];
  readonly refiners: Refiner[];
}

/** What the left side did after fixing some points, for each right side to repeat. */
interface Step {
  /** The sum of the colours after each round of refinement. */
  readonly checksums: readonly number[];
  /** The points that were then alone in their colour, and those colours. */
  readonly settled: readonly number[];
  readonly settledColours: readonly number[];
}

function fixPoints(side: Side, from: readonly number[], to: readonly number[]): boolean {
  const { colours, sources, refiners } = side;
  for (let k = 0; k < from.length; k++) {
    sources[to[k]] = from[k];
    colours[to[k]] = mixPair(colours[to[k]], from[k]);
  }
  for (let k = 0; k < refiners.length; k++) {
    const next = refiners[k].fix ? refiners[k].fix?.(from, to, colours) : refiners[k];
    if (!next) return false;
    refiners[k] = next;
  }
  return true;
}

function refineOnce({ colours, refiners }: Side, sums: Int32Array, round: number): number {
  sums.fill(0);
  for (const refiner of refiners) refiner.refine?.(colours, sums, round);
  let checksum = 0;
  for (let i = 0; i < colours.length; i++) {
    colours[i] = mix((Math.imul(colours[i], 0x3779b9b1) + sums[i] + 1) | 0);
    checksum = (checksum + colours[i]) | 0;
  }
  return checksum;
}

/** The unsettled points, by colour. The keys drop two bits so as to be small integers. */
function cellsOf({ colours, sources }: Side): Map<number, number[]> {
  const cells = new Map<number, number[]>();
  for (let point = 0; point < colours.length; point++) {
    if (sources[point] >= 0) continue;
    const cell = cells.get(colours[point] >> 2);
    if (cell) cell.push(point);
    else cells.set(colours[point] >> 2, [point]);
  }
  return cells;
}

function copyOf({ colours, sources, refiners }: Side): Side {
  return { colours: colours.slice(), sources: sources.slice(), refiners: refiners.slice() };
}

function blank(degree: number, refiners: readonly Refiner[]): Side {
  const sources = new Array<number>(degree).fill(-1);
  return { colours: new Int32Array(degree), sources, refiners: refiners.slice() };
}

/**
 * The tree of a partition backtrack, in the manner of Leon.
 * The left side has one path: it refines, fixes a point of a smallest cell, and so on until every
 * point is settled. A node of the tree is a right side that has kept pace with it.
 */
export class SearchTree {
  /** The left points at which the tree branches. */
  readonly base: number[] = [];
  /** The left side before each branching, and at the end. */
  readonly left: Side[] = [];
  private readonly steps: Step[][] = [];
  private readonly cells: Map<number, number[]>[] = [];
  private readonly sums: Int32Array;

  constructor(degree: number, refiners: readonly Refiner[]) {
    this.sums = new Int32Array(degree);
    for (let side = blank(degree, refiners); ; side = copyOf(side)) {
      const cells = this.record(side, this.base.slice(-1));
      this.left.push(side);
      this.cells.push(cells);
      if (cells.size === 0) return;
      this.base.push([...cells.values()].reduce((a, b) => (b.length < a.length ? b : a))[0]);
    }
  }

  root(refiners: readonly Refiner[]): Side | null {
    return this.replay(blank(this.sums.length, refiners), 0, [], []);
  }

  /** The possible images of `base[level]`, ascending. */
  candidates({ colours, sources }: Side, level: number): number[] {
    const colour = this.left[level].colours[this.base[level]];
    const points: number[] = [];
    for (let i = 0; i < colours.length; i++) {
      if (colours[i] === colour && sources[i] < 0) points.push(i);
    }
    return points;
  }

  child(side: Side, level: number, image: number): Side | null {
    return this.replay(copyOf(side), level + 1, [this.base[level]], [image]);
  }

  /**
   * A permutation that fits the node and moves few of the unsettled points, or null if none fits.
   * At a leaf it is the only one; above, it often spares the way down.
   */
  guess({ colours, sources }: Side, level: number): Perm | null {
    const n = colours.length;
    const leftColours = this.left[level].colours;
    const g = new Array<number>(n).fill(-1);
    const spare: number[] = [];
    for (let i = 0; i < n; i++) if (sources[i] >= 0) g[sources[i]] = i;
    for (let i = 0; i < n; i++) {
      if (sources[i] >= 0) continue;
      if (g[i] < 0 && colours[i] >> 2 === leftColours[i] >> 2) g[i] = i;
      else spare.push(i);
    }
    for (const image of spare) {
      const source = this.cells[level].get(colours[image] >> 2)?.find((point) => g[point] < 0);
      if (source === undefined) return null;
      g[source] = image;
    }
    return g;
  }

  private record(side: Side, first: readonly number[]): Map<number, number[]> {
    const steps: Step[] = [];
    this.steps.push(steps);
    for (let settled = first; ; ) {
      fixPoints(side, settled, settled);
      const active = side.refiners.some((refiner) => refiner.refine);
      const checksums: number[] = [];
      let cells = cellsOf(side);
      for (let before = -1; cells.size > before; ) {
        before =
          checksums.length === 0 && side.refiners.some(({ glances }) => glances) ? -1 : cells.size;
        checksums.push(refineOnce(side, this.sums, checksums.length));
        cells = cellsOf(side);
        if (!active || [...cells.values()].every((cell) => cell.length === 1)) break;
      }
      settled = [...cells.values()].filter((cell) => cell.length === 1).map(([point]) => point);
      steps.push({ checksums, settled, settledColours: settled.map((i) => side.colours[i]) });
      // A leaf is tested in full, so the refiners need not hear of its last points.
      if (settled.length === cells.size) {
        for (const point of settled) side.sources[point] = point;
        return new Map();
      }
      if (settled.length === 0) return cells;
    }
  }

  private replay(side: Side, level: number, from: number[], to: number[]): Side | null {
    const { colours, sources } = side;
    let left: readonly number[] = from;
    let right = to;
    for (const { checksums, settled, settledColours } of this.steps[level]) {
      if (!fixPoints(side, left, right)) return null;
      if (checksums.some((sum, round) => refineOnce(side, this.sums, round) !== sum)) return null;
      left = settled;
      right = [];
      for (let k = 0; k < settled.length; k++) {
        let image = colours.indexOf(settledColours[k]);
        while (image >= 0 && sources[image] >= 0)
          image = colours.indexOf(colours[image], image + 1);
        if (image < 0) return null;
        sources[image] = settled[k];
        right.push(image);
      }
    }
    return side;
  }
}
