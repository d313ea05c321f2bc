import {
  alternatingGroup,
  identity,
  isIdentity,
  type Perm,
  type PermGroup,
} from "@galoisjs/perm-groups";
import { groupOfOrder } from "@galoisjs/perm-groups/internal";
import type { ZPoly } from "@galoisjs/polys";
import { bigAbs, integerRoot, nextPrime, primeDivisors, smallGcd } from "@galoisjs/polys/integers";
import { factorDegreesModP } from "@galoisjs/polys/univariate";
import { character } from "../dickson/group.js";
import { centredModel, type Model, modelPolynomial } from "../fields/rationals/model.js";

// For f = g(x^k), where the group of g holds Am. Point j k + i is ζ^i times a root over the j-th root
// of g, and an element takes it to point π(j) k + u i + v_j. docs/proofs.md has the theorem.

/** The centred model f of a polynomial, as g(x^k) with the largest k. */
export function centredPower(polynomial: ZPoly): { model: Model; f: ZPoly; g: ZPoly; k: number } {
  const model = centredModel(polynomial);
  const f = modelPolynomial(polynomial, model) ?? [];
  const k = f.reduce((common, c, i) => (c === 0n ? common : smallGcd(common, i)), 0);
  return { model, f, g: f.filter((_, i) => i % k === 0), k };
}

/** The r-th root of n, if it has one. */
function exactRoot(n: bigint, r: number): bigint | null {
  const root = integerRoot(bigAbs(n), r) * (n < 0n ? -1n : 1n);
  return root ** BigInt(r) === n ? root : null;
}

/** The product of the roots of g is `base` to the power `rank`, for the largest such divisor of k. */
export function normOf(g: ZPoly, k: number): { rank: number; base: bigint } {
  const norm = g.length % 2 === 0 ? -g[0] : g[0];
  for (let rank = k; ; rank--) {
    const base = k % rank === 0 ? exactRoot(norm, rank) : null;
    if (base !== null) return { rank, base };
  }
}

/**
 * For each prime l of k, a prime at which a power of Frobenius turns each block in itself, some by an
 * order that has all of l in k, and some not. Null if the first `tries` primes do not have them.
 */
export function unevenTurns(f: ZPoly, g: ZPoly, k: number, tries: number): number[] | null {
  const primes: number[] = [];
  let open = primeDivisors(k);
  for (let p = nextPrime(f.length), seen = 0; open.length > 0 && seen < tries; p = nextPrime(p)) {
    const below = p % k === 1 % k && factorDegreesModP(g, p);
    const above = below && factorDegreesModP(f, p);
    if (!below || !above) continue;
    seen++;
    const isUneven = (l: number): boolean => {
      const part = (length: number): number => (length % l === 0 ? l * part(length / l) : 1);
      const full = Math.max(...below.map(part)) * part(k);
      return (
        above.some((length) => part(length) === full) && above.some((length) => part(length) < full)
      );
    };
    if (open.some(isUneven)) primes.push(p);
    open = open.filter((l) => !isUneven(l));
  }
  return open.length === 0 ? primes : null;
}

/** The group, from the discriminant of g. Null in the case that the theorem leaves. */
export function kummerGroup(g: ZPoly, k: number, discriminant: bigint): PermGroup | null {
  const m = g.length - 1;
  const { rank, base } = normOf(g, k);
  const [ofSign, ofBase, ofProduct] = [discriminant, base, base * discriminant].map((d) =>
    character(d, k),
  );
  const isTied = (k / rank) % 2 === 0 && Boolean(ofBase ?? ofProduct);
  if (isTied && (k / rank) % 4 === 0) return null;

  const element = (u: number, blocks: Perm, turns: readonly number[]): Perm =>
    identity(m * k).map((point) => {
      const j = Math.floor(point / k);
      return blocks[j] * k + ((u * point + (turns[j] ?? 0)) % k);
    });
  const still = identity(m);
  const generators = [
    ...alternatingGroup(m).generators.map((blocks) => element(1, blocks, [])),
    element(1, still, [1, k - 1]),
    element(1, still, [isTied ? 2 * rank : rank]),
  ];
  const reached = new Set([2]);
  const chosen: number[][] = [];
  for (const u of identity(k).filter((i) => smallGcd(i, k) === 1)) {
    for (const odd of ofSign ? [ofSign(u)] : [0, 1]) {
      if (reached.has(2 * u + odd)) continue;
      const tie = isTied ? (ofBase?.(u) ?? (ofProduct?.(u) ?? 0) ^ odd) : 0;
      generators.push(element(u, odd ? still.with(0, 1).with(1, 0) : still, [tie * rank]));
      chosen.push([u, odd]);
      for (const code of reached)
        for (const [v, sign] of chosen)
          reached.add(2 * ((v * (code >> 1)) % k) + ((code ^ sign) & 1));
    }
  }
  const turnings = BigInt(k) ** BigInt(m) / BigInt(isTied ? 2 * rank : rank);
  const order = alternatingGroup(m).order() * turnings * BigInt(reached.size);
  return groupOfOrder(
    m * k,
    generators.filter((g) => !isIdentity(g)),
    order,
  );
}
