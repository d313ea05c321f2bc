import { alternatingGroup, identity, isIdentity, type Perm } from "@galoisjs/perm-groups";
import { groupOfOrder } from "@galoisjs/perm-groups/internal";
import { rational, rationals } from "@galoisjs/polys";
import { signOfRoot, unitsModulo } from "../arithmetic/cyclotomic.js";
import { hasCycleType, primeField } from "../arithmetic/finite-fields.js";
import { abs, bitLength, primeFactors } from "../arithmetic/integers.js";
import { scaleRoots } from "../arithmetic/polynomials.js";
import type { Coordinates } from "../arithmetic/rings.js";
import { asInteger, type Claims, demand } from "../claims.js";
import { asPrime } from "../fields/padic.js";
import { rationalField } from "../fields/rationals.js";
import { modelOf } from "../stem.js";
import { checkJordan } from "./cycle-types.js";
import { type Method, renumbered } from "./method.js";

/**
 * The polynomial is g(x^k), and the group of g holds Am. Point j k + i is ζ^i times a root over the
 * j-th root of g, and an element takes it to point π(j) k + u i + v_j. The turns show that the group
 * has every v of sum 0. So it is known from its action on ζ, on the root of the discriminant of g, and
 * on the product y of one root from each block.
 */
export const checkKummer: Method = (equation, proof) => {
  const f = modelOf(equation, proof.bigint("scale"), proof.bigint("shift"));
  const k = proof.integer("exponent", 2, f.length);
  demand(
    f.every((c, i) => c === 0n || i % k === 0),
    `the polynomial is not one in x^${k}`,
  );
  const g = f.filter((_, i) => i % k === 0);
  const m = g.length - 1;
  demand(m >= 5, "there are fewer than 5 blocks");
  checkJordan(
    rationalField,
    g.map((c) => rational(c)),
    proof,
  );
  const turned = proof.records("turns").flatMap((record) => unevenPrimes(f, g, k, record));
  demand(
    primeFactors(k).every((l) => turned.includes(l)),
    "the blocks are not shown to turn apart",
  );

  // The roots are numbered so that y^(k / rank) = base, which is no l-th power for an l in k / rank.
  const norm = m % 2 === 0 ? g[0] : -g[0];
  const rank = identity(k + 1).findLast(
    (r) => k % r === 0 && rootOf(norm, r) ** BigInt(r) === norm,
  ) as number;
  const base = rootOf(norm, rank);
  // To undo the scale keeps the numbers small, and changes the discriminant by a square.
  const back = rational(1n, proof.bigint("scale") ** BigInt(k));
  const { num, den } = rationalField.discriminant(
    scaleRoots(
      rationals,
      g.map((c) => rational(c)),
      back,
    ),
  );
  const discriminant = num * den;
  const [ofSign, ofBase, ofProduct] = [discriminant, base, base * discriminant].map((d) =>
    signOfRoot(d, k),
  );
  const isTied = (k / rank) % 2 === 0 && (ofBase !== null || ofProduct !== null);
  demand(!isTied || (k / rank) % 4 !== 0, "the theorem does not cover this constant term");

  const element = (u: number, blocks: Perm, turns: readonly number[]): Perm =>
    blocks.flatMap((image, j) =>
      identity(k).map((i) => image * k + ((u * i + (turns[j] ?? 0)) % k)),
    );
  const still = identity(m);
  const generators = [
    ...alternatingGroup(m).generators.map((blocks) => element(1, blocks, [])),
    element(1, still, [1, k - 1]),
    element(1, still, [isTied ? 2 * rank : rank]),
  ];
  // The units, each with the sign of π, that the generators reach so far.
  const [chosen, reached] = [[] as number[][], new Set([1])];
  for (const u of unitsModulo(k)) {
    for (const sign of ofSign ? [ofSign(u)] : [1, -1]) {
      if (reached.has(sign * u)) continue;
      chosen.push([u, sign]);
      for (const known of reached) for (const [v, s] of chosen) reached.add((known * s * v) % k);
      const negates = isTied && (ofBase?.(u) ?? sign * (ofProduct?.(u) ?? 1)) < 0;
      generators.push(
        element(u, sign < 0 ? still.with(0, 1).with(1, 0) : still, [negates ? rank : 0]),
      );
    }
  }
  const turnings = BigInt(k) ** BigInt(m) / BigInt(isTied ? 2 * rank : rank);
  const order = alternatingGroup(m).order() * turnings * BigInt(reached.size);
  const moving = generators.filter((perm) => !isIdentity(perm));
  return renumbered(groupOfOrder(m * k, moving, order), proof);
};

/**
 * The primes l of k for which a power of Frobenius keeps each block, and turns some by an order that
 * has all of l in k, and some by less.
 */
function unevenPrimes(f: Coordinates, g: Coordinates, k: number, record: Claims): number[] {
  const p = asPrime(record.integer("prime", 2));
  demand(p % BigInt(k) === 1n, `Frobenius at ${p} moves the roots of unity`);
  const field = primeField(p);
  const typeOf = (key: string, h: Coordinates): number[] => {
    const type = record.list(key).map((length) => asInteger(length, "a length", 1, h.length));
    demand(
      hasCycleType(field, h.map(field.fromInteger), type),
      `the cycle type at ${p} is not ${type}`,
    );
    return type;
  };
  const [above, below] = [typeOf("roots", f), typeOf("blocks", g)];
  return primeFactors(k).filter((l) => {
    const valuation = (n: number): number => (n % l === 0 ? 1 + valuation(n / l) : 0);
    const full = Math.max(...below.map(valuation)) + valuation(k);
    return above.some((n) => valuation(n) === full) && above.some((n) => valuation(n) < full);
  });
}

/** The r-th root of n, rounded towards zero, by bisection. */
function rootOf(n: bigint, r: number): bigint {
  if (r === 1) return n;
  let root = 0n;
  for (let bit = 1n << (bitLength(n) / BigInt(r)); bit > 0n; bit >>= 1n)
    if ((root + bit) ** BigInt(r) <= abs(n)) root += bit;
  return n < 0n ? -root : root;
}
