import { type Perm, type PermGroup, stabiliserChain } from "@galoisjs/perm-groups";
import { checkpoint, type Random } from "@galoisjs/polys";
import { factorial, smallGcd } from "@galoisjs/polys/integers";

/** The numbers from 1 to n that are prime to n. */
export function unitsModulo(n: number): number[] {
  return Array.from({ length: n }, (_, k) => k + 1).filter((a) => smallGcd(a, n) === 1);
}

/**
 * Orders of the n-th roots of unity, as their exponents, drawn at random: `wanted` of them, or all
 * if there are no more. Two orders are alike if the group, a scaling by a root and a conjugation
 * take one to the other, since an invariant's value at one then gives that at the other.
 */
export function arrangements(group: PermGroup, wanted: number, rng: Random): Perm[] {
  const n = group.degree;
  const { leastInCoset } = stabiliserChain(group);
  const keyOf = (s: Perm): string => String.fromCharCode.apply(null, leastInCoset(s) as number[]);
  const index = Number(factorial(n) / group.order());
  const units = unitsModulo(n);
  // Among many more than are wanted a repeat is rare, and it only wastes a point.
  const avoidsRepeats = index < 4 * wanted * n * units.length;
  const seen = new Set<string>();
  const found: Perm[] = [];
  const s = Array.from({ length: n }, (_, i) => i);
  while (found.length < wanted && seen.size < index) {
    checkpoint();
    for (let i = 1; i < n; i++) {
      const j = rng.below(i + 1);
      const entry = s[i];
      s[i] = s[j];
      s[j] = entry;
    }
    if (avoidsRepeats) {
      if (seen.has(keyOf(s))) continue;
      for (const a of units)
        for (let b = 0; b < n; b++) seen.add(keyOf(s.map((e) => (a * e + b) % n)));
    }
    found.push(s.slice());
  }
  return found;
}
