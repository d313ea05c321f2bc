import { checkpoint, Random, ringPower, type ZPoly } from "@galoisjs/polys";
import { bigMod, residueOf } from "@galoisjs/polys/integers";
import {
  EchelonBasis,
  identityMatrix,
  leftNullspace,
  multiplyMatrices,
} from "@galoisjs/polys/linear";
import { type Basis, denominatorOf, numeratorOf, productCoordinates } from "./basis.js";

type Vector = readonly number[];

/**
 * One round of Zassenhaus's method at a prime p < 2^26: the ring of multipliers of the radical of p.
 * Null if that is the order itself, which is then maximal at p.
 */
export function enlargedAt(basis: Basis, g: ZPoly, p: number): Basis | null {
  const prime = BigInt(p);
  const lift = (v: Vector): bigint[] => numeratorOf(basis, v.map(BigInt));
  const radical = topEchelon(radicalAt(basis, g, p), basis.length, p);
  const rows = radical.map(({ row }) => row);
  if (rows.length === 0) return null;
  // Two random elements cut the kernel to nearly its last size, so that the basis has little to multiply.
  const random = new Random(p);
  const mixtures = [0, 1].map(() => rows.map(() => random.below(p)));
  const lifted = [...multiplyMatrices(mixtures, rows, p), ...rows].map(lift);

  /** Coordinates modulo p in the radical, whose basis is its rows and p times the other elements. */
  const inRadical = (coordinates: readonly bigint[]): number[] => {
    const rest = coordinates.map((c) => bigMod(c, prime * prime));
    const out = rest.map(() => 0);
    for (const { pivot, row } of radical) {
      const c = rest[pivot];
      out[pivot] = residueOf(c, p);
      for (let j = 0; j <= pivot; j++) if (row[j] !== 0) rest[j] -= c * BigInt(row[j]);
    }
    return out.map((c, j) => c || residueOf(rest[j] / prime, p));
  };

  // The multipliers are 1/p times the elements of the radical that take it into p times itself.
  let kernel: readonly Vector[] = rows;
  let numerators = kernel.map(lift);
  for (const element of lifted) {
    if (kernel.length === 0) break;
    checkpoint();
    const images = numerators.map((a) => inRadical(productCoordinates(basis, g, a, element)));
    const relations = leftNullspace(images, p);
    if (relations.length === kernel.length) continue;
    kernel = relations.length > 0 ? multiplyMatrices(relations, kernel, p) : [];
    numerators = kernel.map(lift);
  }
  if (kernel.length === 0) return null;

  const larger = [...basis];
  for (const { pivot, row } of topEchelon(kernel, basis.length, p)) {
    const denominator = basis[pivot].denominator * prime;
    const excess = denominatorOf(basis) / basis[pivot].denominator;
    const numerator = lift(row).slice(0, pivot + 1);
    larger[pivot] = {
      numerator: numerator.map((c) => bigMod(c / excess, denominator)),
      denominator,
    };
  }
  return larger;
}

/** The nilpotent elements modulo p: the kernel of a high power of Frobenius. */
function radicalAt(basis: Basis, g: ZPoly, p: number): number[][] {
  const units = identityMatrix(basis.length);
  const lift = (v: Vector): bigint[] => numeratorOf(basis, v.map(BigInt));
  const mul = (u: Vector, v: Vector): Vector =>
    productCoordinates(basis, g, lift(u), lift(v)).map((c) => residueOf(c, p));
  const frobenius = units.map((v) => {
    checkpoint();
    return ringPower({ one: units[0], mul }, v, p);
  });
  let power = frobenius;
  for (let q = p; q < basis.length; q *= p) power = multiplyMatrices(power, frobenius, p);
  return leftNullspace(power, p);
}

/** A reduced echelon basis in which each row ends in its pivot, 1. */
function topEchelon(vectors: readonly Vector[], width: number, p: number) {
  const reversed = vectors.map((v) => v.toReversed());
  return new EchelonBasis(width, p, reversed).reducedRows().map((mirror) => {
    const row = mirror.toReversed();
    return { pivot: row.findLastIndex((c) => c !== 0), row };
  });
}
