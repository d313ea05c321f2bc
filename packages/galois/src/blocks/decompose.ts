import { checkpoint, integers, type ZPoly } from "@galoisjs/polys";
import { polyDivideMonic } from "@galoisjs/polys/univariate";

/** The monic f as outer(inner(x)), with a monic inner polynomial of this degree that vanishes at 0. */
export function decompose(f: ZPoly, degree: number): { outer: ZPoly; inner: ZPoly } | null {
  const n = f.length - 1;
  const m = BigInt(n / degree);
  // From the top, inner is the m-th root of f as a power series: m f inner' = f' inner there.
  const top = [1n];
  for (let j = 1; j < degree; j++) {
    const sum = top.reduce(
      (total, c, i) => total + c * f[n - j + i] * (BigInt(j - i) - m * BigInt(i)),
      0n,
    );
    if (sum % (m * BigInt(j)) !== 0n) return null;
    top.push(sum / (m * BigInt(j)));
  }
  const inner = [0n, ...top.reverse()];
  const outer: bigint[] = [];
  for (let rest = f; rest.length > 0; ) {
    checkpoint();
    const { quotient, remainder } = polyDivideMonic(integers, rest, inner);
    if (remainder.length > 1) return null;
    outer.push(remainder[0] ?? 0n);
    rest = quotient;
  }
  return { outer, inner };
}
