import { type Perm, PermGroup, permOrder, power } from "@galoisjs/perm-groups";
import { ChainBuilder, chainOf } from "@galoisjs/perm-groups/internal";
import { checkpoint, type Field, LimitError, Random } from "@galoisjs/polys";
import type { Transversals } from "../forms/homogeneous.js";
import { RING_LIMITS } from "../limits.js";
import { type Matrix, rowTimesMatrix, unitMatrix } from "../matrices.js";

/** A finite matrix group, as the permutations of the orbits of the unit vectors, which come first. */
export interface MatrixGroup<T> {
  readonly vectors: Matrix<T>;
  readonly permutations: PermGroup;
}

export function matrixGroup<T>(field: Field<T>, generators: readonly Matrix<T>[]): MatrixGroup<T> {
  const vectors: (readonly T[])[] = [];
  const points = new Map<string, number>();
  const pointOf = (vector: readonly T[]): number => {
    const key = vector.map((c) => field.format(c)).join();
    const point = points.get(key) ?? vectors.push(vector) - 1;
    points.set(key, point);
    return point;
  };
  for (const unit of unitMatrix(field, generators[0].length)) pointOf(unit);
  const images = generators.map((): number[] => []);
  for (const vector of vectors) {
    checkpoint();
    for (const [k, matrix] of generators.entries())
      images[k].push(pointOf(rowTimesMatrix(field, vector, matrix)));
    if (vectors.length <= RING_LIMITS.orbit) continue;
    const cause = field.characteristic === 0n ? "infinite or too large" : "too large";
    throw new LimitError(
      `the group is ${cause}: the unit vectors have more than ${RING_LIMITS.orbit} images, the limit`,
    );
  }
  return { vectors, permutations: new PermGroup(vectors.length, images) };
}

/** The transversals of a stabiliser chain, deepest first, each without its identity. */
function transversalsOf(permutations: PermGroup): Perm[][] {
  const chain = chainOf(permutations);
  return chain.base
    .map((_, level) =>
      chain
        .orbit(level)
        .slice(1)
        .map((point) => chain.transversal(level, point) ?? []),
    )
    .reverse();
}

export function matrixTransversals<T>({ vectors, permutations }: MatrixGroup<T>): Transversals<T> {
  const matrixOf = (g: Perm): Matrix<T> => vectors[0].map((_, i) => vectors[g[i]]);
  return transversalsOf(permutations).map((level) => level.map(matrixOf));
}

export function forEachMatrix<T>(
  { vectors, permutations }: MatrixGroup<T>,
  visit: (matrix: Matrix<T>) => void,
): void {
  const levels = transversalsOf(permutations);
  const descend = (level: number, points: readonly number[]): void => {
    if (level === levels.length) {
      visit(points.map((point) => vectors[point]));
      return;
    }
    checkpoint();
    descend(level + 1, points);
    for (const g of levels[level])
      descend(
        level + 1,
        points.map((point) => g[point]),
      );
  };
  descend(0, [...vectors[0].keys()]);
}

/** A large subgroup of order prime to p, grown from random elements. Its size affects only time. */
export function coprimeSubgroup(group: PermGroup, p: bigint): PermGroup {
  const primeToP = (n: bigint): bigint => (n % p === 0n ? primeToP(n / p) : n);
  const most = primeToP(group.order());
  const rng = new Random(1);
  const trivial = new PermGroup(group.degree, []);
  const tries = Math.min(60, Math.ceil(20_000 / group.degree));
  let best = trivial;
  for (let attempt = 0; attempt < 4 && best.order() < most; attempt++) {
    let found = trivial;
    for (let k = 0; k < tries && found.order() < most; k++) {
      const g = group.random(rng);
      const order = permOrder(g);
      const builder = new ChainBuilder(found);
      if (builder.add(power(g, Number(order / primeToP(order)))) && builder.order() % p !== 0n)
        found = builder.toGroup();
    }
    if (found.order() > best.order()) best = found;
  }
  return best;
}
