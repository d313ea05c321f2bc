import { checkpoint } from "../control/checkpoint.js";
import { zHeightBits } from "../integer-polynomials/multiply.js";

/** A row, with its measured part as `leading` times 2^exponent. */
interface Row {
  readonly exact: bigint[];
  readonly leading: Float64Array;
  exponent: number;
}

/** A projection this small beside the row itself is rounding noise. */
const NOISE = 2 ** -34;

function approximate(row: Row): void {
  const { exact, leading } = row;
  let largest = 0;
  const load = (shift: bigint): void => {
    largest = 0;
    for (let i = 0; i < leading.length; i++) {
      leading[i] = Number(shift ? exact[i] >> shift : exact[i]);
      largest = Math.max(largest, Math.abs(leading[i]));
    }
  };
  load(0n);
  const shift = largest < 2 ** 1000 ? 0 : zHeightBits(exact.slice(0, leading.length)) - 100;
  if (shift > 0) load(BigInt(shift));
  const bits = Math.ceil(Math.log2(largest + 1));
  const scale = 2 ** -bits;
  for (let i = 0; i < leading.length; i++) leading[i] *= scale;
  row.exponent = shift + bits;
}

/**
 * Schnorr and Euchner's LLL, on exact rows with a floating exponent for each, so that their lengths
 * may differ by any factor. Only the first `measured` columns count towards a length, and must have
 * full rank. The result spans the same lattice; that it is reduced is likely to dimension 50 or so,
 * but not checked. On the embeddings of an order it is far faster than `lll`: see the suite `lattices`.
 */
export function lllApproximately(
  input: readonly (readonly bigint[])[],
  measured: number,
): bigint[][] {
  const n = input.length;
  const rows = input.map((exact): Row => {
    const row = { exact: [...exact], leading: new Float64Array(measured), exponent: 0 };
    approximate(row);
    return row;
  });
  /** Orthonormal directions, and each row's `leading` on them. */
  const directions = rows.map(() => new Float64Array(measured));
  const coordinates = rows.map(() => new Float64Array(n));

  const orthogonalise = (k: number): void => {
    const rest = directions[k];
    rest.set(rows[k].leading);
    for (let j = 0; j <= k; j++) {
      const direction = directions[j];
      let dot = 0;
      for (let i = 0; i < measured; i++) dot += rest[i] * direction[i];
      if (j < k) for (let i = 0; i < measured; i++) rest[i] -= dot * direction[i];
      coordinates[k][j] = j < k ? dot : Math.sqrt(dot);
    }
    for (let i = 0; i < measured; i++) rest[i] /= coordinates[k][k];
  };

  const sizeReduce = (k: number): boolean => {
    const [{ exact, exponent }, own] = [rows[k], coordinates[k]];
    let changed = false;
    for (let j = k - 1; j >= 0; j--) {
      const gap = exponent - rows[j].exponent;
      const shift = Math.max(0, gap - 40);
      const ratio = (own[j] / coordinates[j][j]) * 2 ** (gap - shift);
      if (!(Math.abs(ratio) > 0.51 && Math.abs(own[j]) > NOISE && Number.isFinite(ratio))) continue;
      const q = Math.round(ratio);
      const [other, multiple] = [rows[j].exact, BigInt(q) << BigInt(shift)];
      if (multiple === 1n) for (let i = 0; i < exact.length; i++) exact[i] -= other[i];
      else if (multiple === -1n) for (let i = 0; i < exact.length; i++) exact[i] += other[i];
      else for (let i = 0; i < exact.length; i++) exact[i] -= multiple * other[i];
      const step = q * 2 ** (shift - gap);
      for (let i = 0; i <= j; i++) own[i] -= step * coordinates[j][i];
      changed = true;
    }
    if (changed) approximate(rows[k]);
    return changed;
  };

  // In exact arithmetic the steps are fewer than this, so the limit only ends a cycle of roundings.
  let budget = 20 * n * n * Math.max(10, ...rows.map((row) => row.exponent));
  for (let k = 0; k < n && budget > 0; budget--) {
    if (budget % 64 === 0) checkpoint();
    orthogonalise(k);
    if (sizeReduce(k)) continue;
    // Move the row down for as long as Lovász's condition fails.
    let place = k;
    for (let length = coordinates[k][k]; place > 0; place--) {
      length = Math.hypot(length, coordinates[k][place - 1]);
      const gap = rows[k].exponent - rows[place - 1].exponent;
      if (length * 2 ** gap >= 0.99 * coordinates[place - 1][place - 1]) break;
    }
    if (place < k) rows.splice(place, 0, ...rows.splice(k, 1));
    k = place < k ? place : k + 1;
  }
  return rows.map((row) => row.exact);
}
