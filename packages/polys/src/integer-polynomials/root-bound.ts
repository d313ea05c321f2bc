import { checkList } from "../control/checks.js";
import { InputError } from "../errors.js";
import { log2Abs } from "../integers/arithmetic.js";
import type { ZPoly } from "./multiply.js";

/** Far more than the relative error of a few operations on doubles. */
const SLACK = 2 ** -46;
/** Far more than what underflow can lose. */
const TINY = 1e-290;

/**
 * A rigorous upper bound on log2 |r| over the complex roots r of f, and within a tenth or so of
 * the largest unless the roots are in a tight cluster.
 * It is negative if all the roots are small, and 0 if f has no root but 0.
 *
 * Fujiwara's bound, 2 max |a_i|^(1/i), can be 2n times too large. Each of Graeffe's steps squares
 * the roots, and so takes the square root of that factor. The steps run on balls of doubles.
 */
export function log2RootBound(f: ZPoly): number {
  checkList({ one: 1n }, f);
  if (!f.at(-1)) throw new InputError("the leading coefficient cannot be zero");
  const n = f.length - 1;
  const logs = f.map(log2Abs);
  let scale = Number.NEGATIVE_INFINITY;
  let largest = 1;
  for (let i = 0; i <= n; i++) {
    if (i > 0) scale = Math.max(scale, (logs[n - i] - logs[n]) / i);
    largest = Math.max(largest, logs[i]);
  }
  if (scale === Number.NEGATIVE_INFINITY) return 0;
  const slack = SLACK * (n + 1) * (largest + 4);

  // The monic polynomial of the roots over 2^scale, from the top coefficient down.
  let middles: number[] = [];
  let radii: number[] = [];
  for (let i = 0; i <= n; i++) {
    const size = 2 ** (logs[n - i] - logs[n] - i * scale);
    middles.push(f[n - i] < 0n === f[n] < 0n ? size : -size);
    radii.push(size * slack + TINY);
  }
  let best = scale + 1;
  const steps = n > 1000 ? 0 : Math.ceil(Math.log2(7.3 * Math.log2(2 * n)));
  for (let step = 1; step <= steps; step++) {
    const nextMiddles = [1];
    const nextRadii = [0];
    let top = Number.NEGATIVE_INFINITY;
    for (let i = 1; i <= n; i++) {
      let middle = 0;
      let radius = TINY;
      for (let j = Math.max(0, 2 * i - n); j <= i; j++) {
        const k = 2 * i - j;
        const weight = j === i ? 1 : 2;
        const product = weight * middles[j] * middles[k];
        middle += (i + j) % 2 === 0 ? product : -product;
        const spread =
          radii[j] * (Math.abs(middles[k]) + radii[k]) + radii[k] * Math.abs(middles[j]);
        radius += weight * spread + Math.abs(product) * SLACK * n;
      }
      nextMiddles.push(i % 2 === 0 ? middle : -middle);
      nextRadii.push(radius * (1 + SLACK * n));
      top = Math.max(top, Math.log2(Math.abs(middle) + nextRadii[i]) / i);
    }
    best = Math.min(best, scale + (top + 1) / 2 ** step);
    // Rescaling by a power of 2 is exact, and keeps the coefficients at most 1.
    const shift = Math.ceil(top);
    if (!(Math.abs(shift) * n < 1000)) break;
    scale += shift / 2 ** step;
    const ratio = 2 ** -shift;
    for (let i = 1, factor = ratio; i <= n; i++, factor *= ratio) {
      nextMiddles[i] *= factor;
      nextRadii[i] = nextRadii[i] * factor + TINY;
    }
    [middles, radii] = [nextMiddles, nextRadii];
  }
  return best + slack;
}
