import { identity, type Perm, PermGroup } from "@galoisjs/perm-groups";
import {
  integerRoot,
  isSquare,
  powerModP,
  primeDivisors,
  smallGcd,
} from "@galoisjs/polys/integers";
import type { Shape } from "./shape.js";

// The root ζ^i u + b / (ζ^i u) is point i. docs/proofs.md has the theorem.

/** The maps i -> k i + t of Z/n that `allows`, which reads t modulo m. */
export interface AffineGroup {
  readonly m: number;
  /** For a binomial with m > 1: a = -c^(m/2), and u^(n/m) is ζ_2m √c. */
  readonly c?: bigint;
  readonly group: PermGroup;
}

/** For √d in the n-th cyclotomic field: 1 where ζ -> ζ^k negates it, else 0. Null if it is not there. */
export function character(d: bigint, n: number): ((k: number) => number) | null {
  let rest = d;
  const ramified = primeDivisors(n).filter((p) => {
    const discriminant = BigInt(p % 4 === 3 ? -p : p);
    let isOdd = false;
    for (; rest % discriminant === 0n; rest /= discriminant) isOdd = !isOdd;
    return isOdd;
  });
  const isNegative = rest < 0n;
  if (!isSquare(isNegative ? -rest : rest) || n % (ramified[0] === 2 ? 8 : isNegative ? 4 : 1) > 0)
    return null;
  const negates = (p: number, k: number): boolean =>
    p === 2 ? (k * k) % 16 === 9 : powerModP(k % p, (p - 1) / 2, p) !== 1;
  return (k) =>
    (ramified.filter((p) => negates(p, k)).length + Number(isNegative && k % 4 === 3)) % 2;
}

/** The Galois group of an irreducible D_n(y, b) - a. Null in the few cases that the theorem leaves. */
export function affineGroup(n: number, { a, b }: Shape): AffineGroup | null {
  const units = identity(n).filter((k) => smallGcd(k, n) === 1);
  if (b === 0n) {
    for (let m = n & -n; m > 1; m /= 2) {
      const c = m === 2 ? -a : integerRoot(a < 0n ? -a : a, m / 2);
      const sign = c ** BigInt(m / 2) === -a && character(c, 2 * n);
      if (!sign) continue;
      const step = (k: number): number => ((k - 1 + m * sign(k)) / 2) % m;
      if (step(n + 1) === 0)
        return {
          m,
          c,
          group: generated(
            n,
            m,
            units.map((k) => [k, step(k)]),
          ),
        };
    }
    return {
      m: 1,
      group: generated(
        n,
        1,
        units.map((k) => [k, 0]),
      ),
    };
  }

  const delta = a * a - 4n * b ** BigInt(n);
  const m = 2 - (n % 2);
  const A = m === 2 ? a + 2n * b ** BigInt(n / 2) : 1n;
  const B = delta / A;
  if (n % 3 === 0 && isSquare(-3n * delta)) return null;
  if (n % 4 === 0 && (isSquare(-delta) || isSquare(-B))) return null;
  const signs = [A, B, delta].map((d) => character(d, n));
  const maps = units.flatMap((k) =>
    [0, 1, 2, 3].flatMap((bits) => {
      const [t, s] = [bits & 1, bits >> 1];
      const fits = [t, s, t ^ s].every((value, j) => (signs[j]?.(k) ?? value) === value);
      return fits ? [[t === s ? k : n - k, t]] : [];
    }),
  );
  return { m, group: generated(n, m, maps) };
}

/** `maps` are all the pairs [k, t] of a group, with t modulo m. */
function generated(n: number, m: number, maps: readonly number[][]): PermGroup {
  const generators: Perm[] = m < n ? [identity(n).map((i) => (i + m) % n)] : [];
  const chosen: number[][] = [];
  const reached = new Set([m]);
  for (const [k, t] of maps) {
    if (reached.has(k * m + t)) continue;
    chosen.push([k, t]);
    generators.push(identity(n).map((i) => (k * i + t) % n));
    for (const code of reached) {
      for (const [l, s] of chosen)
        reached.add(((l * Math.floor(code / m)) % n) * m + ((l * code + s) % m));
    }
  }
  return new PermGroup(n, generators);
}
