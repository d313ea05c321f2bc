import { checkpoint } from "@galoisjs/polys";
import {
  EchelonBasis,
  inverseMatrix,
  type MatrixModP,
  vectorTimesMatrix,
} from "@galoisjs/polys/linear";
import { identity, permKey } from "../permutations/perm.js";
import { compositionSeries } from "./meataxe.js";
import type { Quotient } from "./quotient.js";
import type { AbelianLayer } from "./tower.js";
import type { Word } from "./words.js";

/** A chief factor N/K that is an irreducible module over GF(p). */
export interface AbelianFactor {
  kind: "abelian";
  p: number;
  order: bigint;
  /** A basis. */
  generators: readonly Word[];
  /** The action of each generator of the group. */
  matrices: readonly MatrixModP[];
  central: boolean;
  /** Relators of G/N; for a central factor, of G/K. */
  relators: readonly Word[];
  /** The coordinates of an element of N, whose images start at `offset`; null stands for zero. */
  coordinates(images: ArrayLike<number>, offset: number): number[] | null;
}

/** Extends the presentation through an abelian layer, one chief factor at a time. */
export function addAbelianFactors(
  presentation: Quotient<AbelianFactor>,
  layer: AbelianLayer,
): void {
  const { p, origins, digits } = layer;
  const { words } = presentation;
  const { span, spanning, vectors, matrices } = spanLayer(presentation, layer);
  if (span.dimension === 0) return;
  const sections = compositionSeries(matrices, p);

  // An element's entries at the pivots determine its coordinates on the basis of the series.
  const atPivots = vectors.map((vector) => span.pivots.map((pivot) => vector[pivot]));
  const basis = sections.flatMap(({ rows }) =>
    rows.map((row) => vectorTimesMatrix(row, atPivots, p)),
  );
  const dual = inverseMatrix(basis, p) as MatrixModP;
  const pivotOrigins = span.pivots.map((pivot) => origins[Math.floor(pivot / digits.length)]);
  const pivotDigits = span.pivots.map((pivot) => digits[pivot % digits.length]);

  let end = 0;
  for (const { rows, matrices } of sections) {
    checkpoint();
    const start = end;
    const dimension = rows.length;
    end += dimension;
    const used = identity(dual.length).filter((i) =>
      dual[i].slice(start, end).some((x) => x !== 0),
    );
    const coordinates = (images: ArrayLike<number>, offset: number): number[] | null => {
      let result: number[] | null = null;
      for (const i of used) {
        const entry = pivotDigits[i][images[offset + pivotOrigins[i]]];
        if (entry === 0) continue;
        result ??= zero.slice();
        for (let c = 0; c < dimension; c++)
          result[c] = (result[c] + entry * dual[i][start + c]) % p;
      }
      return result;
    };
    const zero = rows.map(() => 0);
    const generators = rows.map((row) => words.powerProduct(spanning, row));
    const central = dimension === 1 && matrices.every((matrix) => matrix[0][0] === 1);
    const above = central ? null : presentation.relators.all();
    addRelators(presentation, generators, p, coordinates);
    const relators = above ?? presentation.relators.all();
    const order = BigInt(p) ** BigInt(dimension);
    presentation.factors.push({
      kind: "abelian",
      p,
      order,
      generators,
      matrices,
      central,
      relators,
      coordinates,
    });
    presentation.order *= order;
  }
}

/** The module that the relators generate in the layer, with words for a basis. */
function spanLayer(
  { words, values, relators }: Quotient<AbelianFactor>,
  { p, origins, digits }: AbelianLayer,
) {
  const span = new EchelonBasis(origins.length * digits.length, p);
  const spanning: Word[] = [];
  const vectors: number[][] = [];
  const include = (word: Word): number[] => {
    const g = values.of(word);
    const vector: number[] = [];
    for (const origin of origins) for (const digit of digits) vector.push(digit[g[origin]]);
    if (span.dimension < span.width && vector.some((entry) => entry !== 0) && span.add(vector)) {
      spanning.push(word);
      vectors.push(vector);
    }
    return vector;
  };
  const images = words.generators.map((): number[][] => []);
  let spun = 0;
  for (const relator of relators.open) {
    if (span.dimension === span.width) break;
    for (include(relator); spun < spanning.length; spun++) {
      for (const [j, g] of words.generators.entries()) {
        images[j].push(include(words.conjugate(spanning[spun], g)));
      }
    }
  }
  const matrices = images.map((rows) => rows.map((row) => span.combination(row) as number[]));
  return { span, spanning, vectors, matrices };
}

/**
 * The conjugates of the first basis element span an irreducible module, so the relations that it has
 * order p and commutes with the others imply the same for all.
 */
function addRelators(
  { words, values, relators }: Quotient<AbelianFactor>,
  basis: readonly Word[],
  p: number,
  coordinates: AbelianFactor["coordinates"],
): void {
  const inverses = basis.map((b) => words.inverse(b));
  // Few vectors occur, so their words are shared.
  const divisors = new Map<string | number, Word>();
  const divided = (word: Word): Word => {
    const vector = coordinates(values.of(word), 0);
    if (!vector) return word;
    const key = vector.length === 1 ? vector[0] : permKey(vector);
    let divisor = divisors.get(key);
    if (divisor === undefined) {
      divisor = words.powerProduct(inverses, vector);
      divisors.set(key, divisor);
    }
    return words.product(word, divisor);
  };
  relators.rewrite(divided);
  for (const b of basis) {
    for (const g of words.generators) relators.add(divided(words.conjugate(b, g)));
    relators.add(b === basis[0] ? words.power(b, p) : words.commutator(basis[0], b));
  }
}
