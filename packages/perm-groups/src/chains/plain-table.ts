import { checkpoint, Random } from "@galoisjs/polys";
import {
  conjugate,
  identity,
  inverse,
  isIdentity,
  multiply,
  type Perm,
  permKey,
} from "../permutations/perm.js";
import { productReplacement } from "./product-replacement.js";
import { SchreierTree } from "./schreier-tree.js";
import { type CosetList, productOf, type SimsTable } from "./table.js";

interface Level {
  readonly tree: SchreierTree;
  /** The Schreier generators from this many generators are known to lie in the next level. */
  verified: number;
}

/** A table of any degree, in plain TypeScript. */
export class PlainTable implements SimsTable {
  readonly points: readonly number[];
  private readonly levels: (Level | undefined)[];
  /** Each is a generator of the levels `from` to `to`, and moves the point of rank `to`. */
  private readonly strong: { g: Perm; from: number; to: number }[] = [];

  constructor(points: readonly number[]) {
    this.points = points;
    this.levels = points.map(() => undefined);
  }

  add(g: Perm): boolean {
    if (!this.insert(g, 0)) return false;
    this.complete();
    return true;
  }

  generate(generators: readonly Perm[], order?: bigint, source?: SimsTable): void {
    if (order !== undefined && this.reaches(generators, order, source)) {
      this.markVerified();
      return;
    }
    for (const g of generators) this.insert(g, 0);
    this.complete();
  }

  reaches(generators: readonly Perm[], order: bigint, source?: SimsTable): boolean {
    const rng = new Random();
    const next = source
      ? () => source.random(rng)
      : productReplacement(this.points.length, generators, rng);
    for (let failures = 0; failures < 40 && productOf(this.lengths()) < order; ) {
      checkpoint();
      failures = this.insert(next(), 0) ? 0 : failures + 1;
    }
    return productOf(this.lengths()) === order;
  }

  lengths(): number[] {
    return this.levels.map((level) => level?.tree.orbit.length ?? 1);
  }

  orbit(rank: number): number[] {
    return this.levels[rank]?.tree.orbit.slice() ?? [this.points[rank]];
  }

  transversal(rank: number, point: number): Perm {
    return this.levels[rank]?.tree.transversal(point) ?? identity(this.points.length);
  }

  generators(rank: number): Perm[] {
    return this.strong.filter(({ from, to }) => from <= rank && rank <= to).map(({ g }) => g);
  }

  sift(g: Perm, end: number): Perm {
    let residue = g;
    for (let rank = 0; rank < end; rank++) {
      const image = residue[this.points[rank]];
      if (image === this.points[rank]) continue;
      const tree = this.levels[rank]?.tree;
      if (!tree?.has(image)) break;
      residue = tree.divide(residue, image);
    }
    return residue;
  }

  contains(g: Perm): boolean {
    return isIdentity(this.sift(g, this.points.length));
  }

  leastInCoset(s: Perm): Perm {
    let least = s;
    for (const level of this.levels) {
      if (!level) continue;
      const best = level.tree.orbit.reduce((a, b) => (least[b] < least[a] ? b : a));
      least = multiply(level.tree.transversal(best), least);
    }
    return least;
  }

  random(rng: Random): Perm {
    let g: Perm = identity(this.points.length);
    for (const level of this.levels) {
      if (level) g = level.tree.divide(g, level.tree.orbit[rng.below(level.tree.orbit.length)]);
    }
    return g;
  }

  cosets(generators: readonly Perm[], count: number): CosetList {
    const cosets: Perm[] = [identity(this.points.length)];
    const seen = new Set([permKey(this.leastInCoset(cosets[0]))]);
    for (let i = 0; cosets.length < count; i++) {
      checkpoint();
      for (const g of generators) {
        const s = this.leastInCoset(multiply(cosets[i], g));
        if (seen.size < seen.add(permKey(s)).size) cosets.push(s);
      }
    }
    return {
      all: () => cosets.map((s) => s.slice()),
      fixedBy: (phi) =>
        cosets.filter((s) => this.contains(conjugate(phi, inverse(s)))).map((s) => s.slice()),
    };
  }

  clone(): SimsTable {
    const copy = new PlainTable(this.points);
    for (const { g, from } of this.strong) copy.addStrong(g, from);
    copy.markVerified();
    return copy;
  }

  private markVerified(): void {
    for (const level of this.levels) if (level) level.verified = level.tree.generators.length;
  }

  private insert(g: Perm, from: number): boolean {
    const residue = this.sift(g, this.points.length);
    if (isIdentity(residue)) return false;
    this.addStrong(residue, from);
    return true;
  }

  private addStrong(g: Perm, from: number): void {
    const to = this.points.findIndex((point) => g[point] !== point);
    if (!this.levels[to]) {
      const tree = new SchreierTree(g.length, this.points[to]);
      for (const earlier of this.generators(to)) tree.addGenerator(earlier);
      this.levels[to] = { tree, verified: 0 };
    }
    this.strong.push({ g, from, to });
    for (let rank = from; rank <= to; rank++) {
      const level = this.levels[rank];
      if (level?.tree.addGenerator(g)) level.verified = 0;
    }
  }

  /** Schreier's lemma at each level from `top` down, the deepest first. */
  private complete(top = 0): void {
    for (let rank = this.levels.length - 1; rank >= top; rank--) {
      const level = this.levels[rank];
      if (!level || level.verified === level.tree.generators.length) continue;
      const { tree } = level;
      const fresh = tree.generators.slice(level.verified);
      for (const point of tree.orbit) {
        checkpoint();
        const u = tree.transversal(point);
        for (const g of fresh) if (this.insert(multiply(u, g), rank + 1)) this.complete(rank + 1);
      }
      level.verified = tree.generators.length;
    }
  }
}
