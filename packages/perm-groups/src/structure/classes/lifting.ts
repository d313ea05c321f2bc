// Mecky and Neubüser, "Some remarks on the computation of conjugacy classes of soluble groups", and
// Cannon and Souvignier, "On the computation of conjugacy classes in permutation groups".
//
// Let V = M/N be a chief factor in the solvable radical R, and C the centraliser of x modulo M. The
// classes of G/N over that of x are the orbits of C on the coset xV. V itself moves x by the
// vectors of [x, V], so C acts on V/[x, V], by the affine maps v -> v^c + [x, c].
import { checkpoint, LimitError } from "@galoisjs/polys";
import { EchelonBasis, leftNullspace } from "@galoisjs/polys/linear";
import { ChainBuilder } from "../../groups/builder.js";
import type { PermGroup } from "../../groups/group.js";
import { commutator, conjugate, inverse, multiply, type Perm } from "../../permutations/perm.js";
import type { Section } from "../section.js";
import type { Found } from "./class.js";

/** The most vectors that V/[x, V] may have. */
const MOST_VECTORS = 2 ** 22;

/** A centraliser C, modulo a term of the series. */
export interface Centraliser {
  /** They generate the part of C in R. Each has prime order modulo those before it, and normalises them. */
  readonly solvable: readonly Perm[];
  /** They generate CR/R, whose order is `topOrder`. */
  readonly top: readonly Perm[];
  readonly topOrder: bigint;
}

/** The action on V/[x, V]. A point is a vector, with its free coordinates as digits in base p. */
class AffineAction {
  /** The rows of 1 - x, which span [x, V]; `spanning` has the positions of a basis among them. */
  readonly rows: number[][];
  readonly span: EchelonBasis;
  readonly size: number;
  private readonly spanning: number[];
  private readonly free: number[];

  constructor(
    private readonly V: Section,
    private readonly x: Perm,
  ) {
    const { p } = V;
    this.rows = V.matrix(x).map((row, i) => row.map((e, c) => (p + (c === i ? 1 : 0) - e) % p));
    this.span = new EchelonBasis(V.basis.length, p);
    this.spanning = this.rows.flatMap((row, i) => (this.span.add(row) ? i : []));
    this.free = this.span.freeColumns();
    this.size = p ** this.free.length;
    if (this.size > MOST_VECTORS) {
      throw new LimitError(
        `the classes need orbits on ${p}^${this.free.length} vectors of a chief factor, past the limit of ${MOST_VECTORS}`,
      );
    }
  }

  vector(point: number): number[] {
    const { p, basis } = this.V;
    const vector = basis.map(() => 0);
    for (let i = 0, rest = point; rest > 0; i++, rest = Math.floor(rest / p))
      vector[this.free[i]] = rest % p;
    return vector;
  }

  /** The map of the points that an element of C induces. */
  of(c: Perm): (point: number) => number {
    const { V, free, span } = this;
    const { p } = V;
    if (free.length === 0) return () => 0;
    const reduced = (g: Perm): number[] => {
      const vector = V.coordinates(g);
      if (span.dimension === 0) return vector;
      const rest = span.reduce(vector);
      return free.map((column) => rest[column]);
    };
    const shift = reduced(commutator(this.x, c));
    const rows = free.map((column) => reduced(conjugate(V.basis[column], c)));
    if (p === 2) {
      const bits = (vector: number[]): number => vector.reduceRight((sum, e) => 2 * sum + e, 0);
      const [start, masks] = [bits(shift), rows.map(bits)];
      return (point) => {
        let image = start;
        for (let i = 0, rest = point; rest > 0; i++, rest >>= 1) if (rest & 1) image ^= masks[i];
        return image;
      };
    }
    return (point) => {
      // Each sum is below p^2 times the dimension, and so exact.
      const sums = shift.slice();
      for (let i = 0, rest = point; rest > 0; i++, rest = Math.floor(rest / p)) {
        for (let k = 0; k < sums.length; k++) sums[k] += (rest % p) * rows[i][k];
      }
      return sums.reduceRight((image, sum) => image * p + (sum % p), 0);
    };
  }

  /** For s that fixes the point of y, an element of sV that commutes with y modulo N. */
  corrected(s: Perm, y: Perm): Perm {
    const { V, span, spanning } = this;
    if (span.dimension === 0) return s;
    const weights = span.combination(V.coordinates(commutator(s, y))) as number[];
    const vector = V.basis.map(() => 0);
    for (const [k, i] of spanning.entries()) vector[i] = weights[k];
    return V.element(vector, s);
  }
}

/** The orbits of a centraliser on the points, one at a time, each with a Schreier tree. */
class Orbits {
  points: number[] = [];
  private readonly generators: readonly Perm[];
  private readonly maps: ((point: number) => number)[];
  /** For a point that has been reached, its position in its orbit, plus 1. */
  private readonly places: Int32Array | number[];
  private parents: number[] = [];
  private edges: number[] = [];
  /** Pairs of a position and a generator that lead back into the orbit: the Schreier generators. */
  private solvableLoops: number[] = [];
  private topLoops: [number, number][] = [];
  private blocks = 1;

  constructor(
    action: AffineAction,
    private readonly C: Centraliser,
  ) {
    this.generators = [...C.solvable, ...C.top];
    this.maps = this.generators.map((c) => action.of(c));
    this.places = action.size > 64 ? new Int32Array(action.size) : Array(action.size).fill(0);
  }

  has(point: number): boolean {
    return this.places[point] > 0;
  }

  /** The orbit of a normal subgroup is a block: a generator keeps it, or moves all of it away. */
  explore(start: number): void {
    const { maps, C } = this;
    [this.points, this.parents, this.edges] = [[start], [0], [0]];
    [this.solvableLoops, this.topLoops] = [[], []];
    const { points } = this;
    this.places[start] = 1;
    for (let j = 0; j < C.solvable.length; j++) {
      const { length } = points;
      if (this.has(maps[j](start))) this.solvableLoops.push(j);
      else for (let at = 0; this.moveBlock(at, length, j); at += length);
    }
    const { length } = points;
    for (let at = 0; at < points.length; at += length) {
      for (let j = C.solvable.length; j < maps.length; j++)
        if (!this.moveBlock(at, length, j)) this.topLoops.push([at, j]);
    }
    this.blocks = points.length / length;
  }

  /** The stabiliser of the first point of the last orbit. */
  stabiliser(R: PermGroup): Centraliser {
    const solvable = this.solvableLoops.map((j) => this.loop(0, j));
    if (this.blocks === 1)
      return { ...this.C, solvable, top: this.topLoops.map(([, j]) => this.loop(0, j)) };
    const topOrder = this.C.topOrder / BigInt(this.blocks);
    const builder = new ChainBuilder(R);
    for (let i = this.topLoops.length - 1; builder.order() < topOrder * R.order(); i--) {
      checkpoint();
      builder.add(this.loop(...this.topLoops[i]));
    }
    return { solvable, top: builder.generators.slice(R.perms.length), topOrder };
  }

  private moveBlock(at: number, length: number, j: number): boolean {
    const { points, places } = this;
    for (let i = at; i < at + length; i++) {
      const image = this.maps[j](points[i]);
      if (places[image] > 0) return false;
      places[image] = points.push(image);
      this.parents.push(i);
      this.edges.push(j);
    }
    return true;
  }

  private loop(at: number, j: number): Perm {
    const { generators, parents, edges } = this;
    let g = generators[j];
    for (let i = at; i > 0; i = parents[i]) g = multiply(generators[edges[i]], g);
    for (let i = this.places[this.maps[j](this.points[at])] - 1; i > 0; i = parents[i])
      g = multiply(g, inverse(generators[edges[i]]));
    return g;
  }
}

/** Tells `emit` each class of G over a class of G/R. `layers` are the chief factors in R. */
export function liftClass(
  R: PermGroup,
  layers: readonly Section[],
  start: Found,
  centraliser: Centraliser,
  emit: (found: Found) => void,
): void {
  function lift(depth: number, x: Perm, size: bigint, C: Centraliser): void {
    const V = layers[depth];
    const action = new AffineAction(V, x);
    const orbits = new Orbits(action, C);
    const moved = size * BigInt(V.p) ** BigInt(action.span.dimension);
    let fixed: readonly Perm[] | undefined;
    for (let point = 0; point < action.size; point++) {
      if (orbits.has(point)) continue;
      checkpoint();
      orbits.explore(point);
      const y = V.element(action.vector(point), x);
      const larger = moved * BigInt(orbits.points.length);
      if (depth + 1 === layers.length) {
        emit({ representative: y, size: larger });
        continue;
      }
      fixed ??=
        action.span.dimension === 0
          ? V.basis
          : leftNullspace(action.rows, V.p).map((vector) => V.element(vector));
      const { solvable, top, topOrder } = orbits.stabiliser(R);
      lift(depth + 1, y, larger, {
        solvable: [...fixed, ...solvable.map((s) => action.corrected(s, y))],
        top: top.map((s) => action.corrected(s, y)),
        topOrder,
      });
    }
  }
  if (layers.length === 0) emit(start);
  else lift(0, start.representative, start.size, centraliser);
}
