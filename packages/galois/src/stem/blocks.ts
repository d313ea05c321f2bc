import type { ZPoly } from "@galoisjs/polys";
import type { Padic } from "@galoisjs/polys/padic";
import type { RationalApproximation } from "../fields/rationals/approximation.js";
import type { RationalPlace } from "../fields/rationals/place.js";
import { fromRoots } from "../roots/polynomials.js";
import { type SetValue, setIncidence } from "../roots/relations.js";
import { withBits } from "./at-place.js";
import { lengthBits } from "./stem.js";

/** Tries at a function that tells the blocks apart. */
const GENERATORS = 6;

/** A guess at the subfield of a block system. Its roots are distinct modulo the prime. */
export interface BlockField {
  readonly monic: ZPoly;
  /** Bounds log2 of its roots. */
  readonly rootBits: number;
  /** Its root for each block. */
  roots(approximation: RationalApproximation): readonly Padic[];
}

/**
 * Null if the Galois group does not seem to keep the blocks, or if the prime is an unlucky one.
 * The blocks may also be sets that `overlap`.
 */
export function fieldOfBlocks(
  place: RationalPlace,
  blocks: readonly (readonly number[])[],
  overlap = false,
): BlockField | null {
  const m = blocks.length;
  const { monic: f } = place.source;
  for (let attempt = 0; attempt < GENERATORS; attempt++) {
    const value: SetValue =
      attempt === 0 || overlap
        ? { combine: "sum", transformation: [0, ...new Array<number>(attempt + 1).fill(1)] }
        : { combine: "product", transformation: [attempt - 1, 1] };
    const { values: roots, valueSize } = setIncidence(place, blocks, [], value);
    // The trace of a cube takes few digits, and most partitions fail there.
    const traceSize = { bits: 3 * valueSize.bits + Math.log2(m), degree: 0 };
    const rough = place.approximate(traceSize);
    const { ring } = rough;
    const near = roots(rough);
    if (new Set(near.map((root) => rough.residue(root))).size < m) continue;
    const cubes = near.map((b) => ring.mul(ring.mul(b, b), ring.add(b, ring.one)));
    const trace = cubes.reduce((a, b) => ring.add(a, b));
    if (!rough.recognise(trace, { ...traceSize, bits: traceSize.bits + 1 })) return null;

    // Each root of f adds at most one factor to a coefficient: the Mahler measure bounds them.
    const spread = attempt === 0 ? m * Math.log2(f.length / m) : f.length * Math.log2(attempt);
    const bits = Math.min(m * valueSize.bits, overlap ? Infinity : lengthBits(f) + spread) + m + 1;
    const exact = withBits(place, bits);
    const monic = fromRoots(exact, roots(exact)).map(
      (c) => exact.recognise(c, { bits, degree: 0 })?.num,
    );
    return monic.every((c) => c !== undefined) ? { monic, rootBits: valueSize.bits, roots } : null;
  }
  return null;
}
