import { identity, inverse, multiply, type Perm } from "../permutations/perm.js";

/**
 * One level of a chain of large degree: an orbit whose transversal is stored as paths in a tree.
 * Products are added as shortcuts until the tree is shallow.
 */
export class SchreierTree {
  readonly generators: Perm[] = [];
  orbit: number[];
  private readonly degree: number;
  private labels: { forward: Perm; backward: Perm }[] = [];
  /** For each point, the label of the edge into it, or -1 outside the orbit. */
  private readonly edge: Int32Array;

  constructor(degree: number, root: number) {
    this.degree = degree;
    this.orbit = [root];
    this.edge = new Int32Array(degree).fill(-1);
    this.edge[root] = 0;
  }

  has(point: number): boolean {
    return this.edge[point] >= 0;
  }

  /** Returns whether the orbit grew; the transversal changes only then. */
  addGenerator(g: Perm): boolean {
    this.generators.push(g);
    if (this.orbit.every((point) => this.has(g[point]))) return false;
    this.labels = this.generators.map((forward) => ({ forward, backward: inverse(forward) }));
    for (let shortcuts = 0; ; shortcuts++) {
      const depth = this.search();
      const wanted = Math.log2(this.orbit.length);
      if (depth <= wanted + 1 || shortcuts > 2 * wanted) return true;
      const backward = this.divide(identity(this.degree), this.orbit[this.orbit.length >> 1]);
      const forward = inverse(backward);
      this.labels.push({ forward, backward }, { forward: backward, backward: forward });
    }
  }

  /** g times the inverse of the transversal element to `point`. */
  divide(g: Perm, point: number): Perm {
    let result = g;
    for (let at = point; at !== this.orbit[0]; ) {
      const { backward } = this.labels[this.edge[at]];
      result = multiply(result, backward);
      at = backward[at];
    }
    return result;
  }

  transversal(point: number): Perm {
    return inverse(this.divide(identity(this.degree), point));
  }

  /** Rebuilds the tree breadth first, and returns its depth. */
  private search(): number {
    const { edge, labels } = this;
    const orbit = [this.orbit[0]];
    edge.fill(-1)[orbit[0]] = 0;
    let depth = 0;
    for (let i = 0, layerEnd = 1; i < orbit.length; i++) {
      if (i === layerEnd) {
        depth++;
        layerEnd = orbit.length;
      }
      for (let label = 0; label < labels.length; label++) {
        const image = labels[label].forward[orbit[i]];
        if (edge[image] >= 0) continue;
        edge[image] = label;
        orbit.push(image);
      }
    }
    this.orbit = orbit;
    return depth;
  }
}
