import { identity, type Perm } from "@galoisjs/perm-groups";
import { finiteField } from "@galoisjs/polys";
import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";
import { fieldOf, isIrreducible, primeField } from "./arithmetic/finite-fields.js";
import { digitsOf } from "./arithmetic/integers.js";
import { type Ring, toLength } from "./arithmetic/polynomials.js";
import { integers } from "./arithmetic/rings.js";
import { type Program, run } from "./programs.js";

const POINT_BITS = 160;

/** How each permutation acts on a program: 1 if it fixes it, -1 if it negates it, and otherwise 0. */
export type IdentityTest = (program: Program, perms: readonly Perm[]) => number[];

/**
 * The polynomials are compared at one point with coordinates of 160 bits, drawn from a hash of the
 * question. By the lemma of Schwartz and Zippel, different polynomials of the degrees that the
 * reader allows agree there with probability below 2^-140, however the certificate was made.
 */
export function identityTest(characteristic: bigint): IdentityTest {
  const p = characteristic;
  if (p === 0n) return testIn(integers, (coordinate) => coordinate);
  const degree = digitsOf((1n << BigInt(POINT_BITS)) - 1n, p).length;
  const { modulus } = finiteField(p ** BigInt(degree));
  if (modulus.length !== degree + 1 || !isIrreducible(primeField(p), modulus))
    throw new Error("the modulus of a finite field is wrong");
  return testIn(fieldOf(p, modulus), (c) => toLength(integers, digitsOf(c, p), degree));
}

function testIn<T>(ring: Ring<T>, element: (coordinate: bigint) => T): IdentityTest {
  const hash = (text: string): string => bytesToHex(sha256(utf8ToBytes(text)));
  return (program, perms) => {
    if (perms.length === 0) return [];
    const question = hash(
      [program.map((step) => Object.values(step)).join(";"), ...perms].join("|"),
    );
    const point = perms[0].map((_, i) =>
      element(BigInt.asUintN(POINT_BITS, BigInt(`0x${hash(`${question}:${i}`)}`))),
    );
    const value = run(program, ring, point, identity(point.length));
    return perms.map((perm) => {
      const image = run(program, ring, point, perm);
      if (ring.isZero(ring.sub(image, value))) return 1;
      return ring.isZero(ring.add(image, value)) ? -1 : 0;
    });
  };
}
