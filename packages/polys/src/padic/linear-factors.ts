import {
  appendReduced,
  digitLayout,
  productWeight,
  readElements,
  startRing,
} from "./digit-kernel.js";
import type { Padic, UnramifiedRing } from "./unramified-ring.js";

/** When the factors hold more bits than this, products by Kronecker's substitution are faster. */
const KERNEL_WORK = 1_000_000;

/**
 * The product of `f` and each T - root, or its quotient by them, in one call of the kernel. Null
 * where that is not the fastest way, or is past the range of the kernel.
 * Coefficients are ascending and reduced.
 */
export function withLinearFactors(
  ring: UnramifiedRing,
  f: readonly Padic[],
  roots: readonly Padic[],
  operation: "multiply" | "divide",
): Padic[] | null {
  if (roots.length * ring.degree * ring.precision * Math.log2(ring.p) > KERNEL_WORK) return null;
  const layout = digitLayout(ring.p, ring.precision, productWeight(ring.polynomial) + 1);
  if (layout === null) return null;
  const { width, topBase } = layout;
  const divide = operation === "divide";
  const length = f.length + (divide ? -roots.length : roots.length);
  const series = f.toReversed().slice(0, length);
  const numbers = [1n];
  for (const term of series) appendReduced(numbers, term, ring.modulus);
  for (const root of roots) appendReduced(numbers, divide ? root : ring.neg(root), ring.modulus);
  const outWords = length * ring.degree * width;
  const kernel = startRing(ring, layout, numbers.length * width + outWords);
  const out = kernel.reserve(outWords);
  const source = kernel.writeIntegers(numbers, width);
  const counts = [series.length, roots.length, length, Number(divide)];
  kernel.call.applyLinearFactors(source, ...counts, out, width, topBase);
  return readElements(kernel, out, width, ring.degree, length).reverse();
}
