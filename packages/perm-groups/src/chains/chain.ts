import { identity, inverse, type Perm } from "../permutations/perm.js";
import { KERNEL_DEGREE, KernelTable } from "./kernel-table.js";
import { PlainTable } from "./plain-table.js";
import { productOf, type SimsTable } from "./table.js";

/** An empty table that ranks `prefix` first, and then the other points in ascending order. */
export function emptyTable(degree: number, prefix: readonly number[] = []): SimsTable {
  let points = identity(degree);
  if (prefix.length > 0) {
    for (const point of prefix) points[point] = -1;
    points = prefix.concat(points.filter((point) => point >= 0));
  }
  return degree <= KERNEL_DEGREE ? new KernelTable(points) : new PlainTable(points);
}

/**
 * A verified base and strong generating set. Level i is the stabiliser of `base[0..i)`.
 * The base is the prefix that was asked for, redundant points included, and then each next
 * least point that is moved. Every element is one product u[last] ... u[1] u[0] of transversal
 * elements. What the methods return is shared: do not change it.
 */
export class StabiliserChain {
  readonly degree: number;
  readonly base: readonly number[];
  /** The length of the basic orbit at each level. */
  readonly lengths: readonly number[];
  readonly table: SimsTable;
  private readonly ranks: number[] = [];
  private readonly orbits: (readonly number[])[] = [];
  private readonly transversals: (Perm | null | undefined)[][] = [];
  private readonly inverses: (Perm | undefined)[][] = [];

  constructor(table: SimsTable, prefixLength = 0) {
    const base: number[] = [];
    const lengths: number[] = [];
    const byRank = table.lengths();
    for (let rank = 0; rank < byRank.length; rank++) {
      if (rank >= prefixLength && byRank[rank] === 1) continue;
      lengths.push(byRank[rank]);
      this.ranks.push(rank);
      base.push(table.points[rank]);
    }
    this.table = table;
    this.degree = table.points.length;
    this.base = base;
    this.lengths = lengths;
  }

  order(level = 0): bigint {
    return productOf(this.lengths, level);
  }

  /** The orbit of `base[level]` under the level's group, that point first. */
  orbit(level: number): readonly number[] {
    this.orbits[level] ??= this.table.orbit(this.ranks[level]);
    return this.orbits[level];
  }

  /** An element of the level's group that takes `base[level]` to `point`, if there is one. */
  transversal(level: number, point: number): Perm | undefined {
    let row = this.transversals[level];
    if (!row) {
      row = this.transversals[level] = new Array(this.degree).fill(undefined);
      for (const member of this.orbit(level)) row[member] = null;
    }
    const known = row[point];
    if (known !== null) return known;
    const u = this.table.transversal(this.ranks[level], point);
    if (this.degree <= KERNEL_DEGREE) row[point] = u;
    return u;
  }

  inverseTransversal(level: number, point: number): Perm | undefined {
    this.inverses[level] ??= new Array(this.degree).fill(undefined);
    const known = this.inverses[level][point];
    if (known) return known;
    const u = this.transversal(level, point);
    const result = u && inverse(u);
    if (this.degree <= KERNEL_DEGREE) this.inverses[level][point] = result;
    return result;
  }

  /** Generators of the level's group; none at level `base.length`. */
  generators(level = 0): Perm[] {
    return level < this.base.length ? this.table.generators(this.ranks[level]) : [];
  }

  /** g u[0]^-1 u[1]^-1 ..., through at most `levels` levels: the identity exactly for members. */
  sift(g: Perm, levels = this.base.length): Perm {
    return this.table.sift(g, this.ranks[levels] ?? this.degree);
  }

  contains(g: Perm): boolean {
    return this.table.contains(g);
  }

  /** The canonical element of the right coset of `s`: the one with least images of the base. */
  leastInCoset(s: Perm): Perm {
    return this.table.leastInCoset(s);
  }
}
