// The real roots are counted exactly, by Descartes's rule of signs and bisection: Collins and Akritas.
import { checkpoint, type ZPoly } from "@galoisjs/polys";
import { log2RootBound } from "@galoisjs/polys/univariate";

/** f(x + 1). */
function shifted(f: ZPoly): bigint[] {
  const g = f.slice();
  for (let i = 0; i < g.length - 1; i++) {
    if (i % 16 === 0) checkpoint();
    for (let j = g.length - 2; j >= i; j--) g[j] += g[j + 1];
  }
  return g;
}

function signChanges(f: ZPoly): number {
  const signs = f.flatMap((c) => (c === 0n ? [] : c > 0n));
  return signs.filter((sign, i) => i > 0 && sign !== signs[i - 1]).length;
}

/**
 * For an f with no rational root and no repeated one. Each step maps the roots below 1, and those
 * above it, onto the positive axis. If none is near 1 it first moves by a power of 2 that is below all.
 */
function positiveRoots(polynomial: ZPoly): number {
  let count = 0;
  const open = [polynomial];
  for (let f = open.pop(); f; f = open.pop()) {
    const changes = signChanges(f);
    if (changes < 2) {
      count += changes;
      continue;
    }
    // The bound only chooses the point of division, so no rounding in it can change the count.
    const bits = Math.max(0, Math.floor(-log2PositiveBound(f.toReversed())));
    const scaled = bits > 0 ? f.map((c, i) => c << BigInt(bits * i)) : f;
    const above = shifted(scaled);
    open.push(above);
    if (signChanges(above) < changes) open.push(shifted(scaled.toReversed()));
  }
  return count;
}

/** About log2 of a bound on the positive roots: Kioustelidis's. */
function log2PositiveBound(f: ZPoly): number {
  const n = f.length - 1;
  return log2RootBound(f.map((c, i) => (i === n || c > 0n !== f[n] > 0n ? c : 0n)));
}

/** The numbers of real roots, and of pairs of others, of an irreducible polynomial. */
export function signatureOf(f: ZPoly): [real: number, pairs: number] {
  const n = f.length - 1;
  const real = n === 1 ? 1 : positiveRoots(f) + positiveRoots(f.map((c, i) => (i % 2 ? -c : c)));
  return [real, (n - real) / 2];
}
