import { evaluateProgram } from "@galoisjs/invariants";
import type { Perm } from "@galoisjs/perm-groups";
import { integers, type Ring } from "@galoisjs/polys";
import { type Program, smallIrreducible, UnramifiedRing } from "@galoisjs/polys/internal";
import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";

const POINT_BITS = 160;

/**
 * How each permutation acts on a program: 1 if it fixes it, -1 if it negates it, and otherwise 0.
 *
 * The polynomials are compared at one point with coordinates of 160 bits, drawn from a hash of the
 * question. By the lemma of Schwartz and Zippel, different polynomials of the degrees that the
 * reader allows agree there with probability below 2^-140, however the certificate was made.
 */
export function actionOn(
  program: Program,
  perms: readonly Perm[],
  characteristic: number,
): number[] {
  const question = bytesToHex(sha256(utf8ToBytes(JSON.stringify([program, perms]))));
  const coordinate = (i: number): bigint =>
    BigInt.asUintN(POINT_BITS, BigInt(`0x${bytesToHex(sha256(utf8ToBytes(`${question}:${i}`)))}`));
  const point = (perms[0] ?? []).map((_, i) => coordinate(i));
  if (characteristic === 0) return compare(program, perms, integers, point);

  const p = BigInt(characteristic);
  const length = Math.ceil(POINT_BITS / Math.log2(characteristic));
  const digits = (value: bigint): bigint[] =>
    Array.from({ length }, (_, k) => (value / p ** BigInt(k)) % p);
  return compare(
    program,
    perms,
    new UnramifiedRing(characteristic, smallIrreducible(characteristic, length), 1),
    point.map(digits),
  );
}

function compare<T>(
  program: Program,
  perms: readonly Perm[],
  ring: Ring<T>,
  point: readonly T[],
): number[] {
  if (perms.length === 0) return [];
  const value = evaluateProgram(program, ring, point);
  return perms.map((perm) => {
    const image = evaluateProgram(
      program,
      ring,
      perm.map((i) => point[i]),
    );
    if (ring.equals(image, value)) return 1;
    return ring.equals(image, ring.neg(value)) ? -1 : 0;
  });
}
