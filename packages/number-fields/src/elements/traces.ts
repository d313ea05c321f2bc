// Polynomials of elements, exactly, from the traces of their powers.
import {
  type AlgebraicNumber,
  checkpoint,
  integers,
  type NumberField,
  type ZPoly,
} from "@galoisjs/polys";
import { convolution, polyDerivative } from "@galoisjs/polys/univariate";

const dot = (u: ZPoly, v: ZPoly, shift = 0): bigint => {
  let sum = 0n;
  for (let i = 0; i < u.length; i++) sum += u[i] * v[i + shift];
  return sum;
};

function exactQuotients(numbers: ZPoly, divisor: bigint): bigint[] | null {
  const quotients = numbers.map((c) => c / divisor);
  return quotients.every((q, i) => q * divisor === numbers[i]) ? quotients : null;
}

/** The monic polynomial with these power sums, from the 0th; null if it is not over Z. */
export function withPowerSums(sums: readonly bigint[]): bigint[] | null {
  const descending = [1n];
  for (let k = 1; k < sums.length; k++) {
    const sum = descending.reduce((total, c, i) => total - c * sums[k - i], 0n);
    if (sum % BigInt(k) !== 0n) return null;
    descending.push(sum / BigInt(k));
  }
  return descending.reverse();
}

/** The integers of the field of a monic g, each as a polynomial in its root over one denominator. */
export class Traces {
  private readonly g: ZPoly;
  private readonly denominator: bigint;
  /** The traces of the first 2 deg g powers of the root. */
  private readonly sums: bigint[];

  constructor(g: ZPoly, denominator: bigint) {
    const n = g.length - 1;
    this.g = g;
    this.denominator = denominator;
    this.sums = [BigInt(n)];
    for (let k = 1; k < 2 * n; k++) {
      let sum = k <= n ? -BigInt(k) * g[n - k] : 0n;
      for (let i = 1; i < k && i <= n; i++) sum -= g[n - i] * this.sums[k - i];
      this.sums.push(sum);
    }
  }

  private product(a: ZPoly, b: ZPoly): ZPoly | null {
    checkpoint();
    const { g, denominator } = this;
    const [rest, n] = [convolution(a, b), g.length - 1];
    while (rest.length > n) {
      const top = rest.pop() ?? 0n;
      const start = rest.length - n;
      if (top !== 0n) for (let j = 0; j < n; j++) if (g[j] !== 0n) rest[start + j] -= top * g[j];
    }
    return exactQuotients(rest, denominator);
  }

  /**
   * Tr(w b^k) for k below `count`. The trace of a product is a bilinear form, so baby steps and giant
   * steps need only about 2 √count products. Null if one of them needs a larger denominator, or a trace
   * is no integer.
   */
  ofPowers(b: ZPoly, count: number, w: ZPoly = [this.denominator]): bigint[] | null {
    const stride = Math.ceil(Math.sqrt(1.5 * count));
    const powers: ZPoly[] = [[this.denominator], b];
    while (powers.length <= stride) {
      const next = this.product(powers[powers.length - 1], b);
      if (!next) return null;
      powers.push(next);
    }
    const traces: bigint[] = [];
    for (let giant: ZPoly | null = w; giant; giant = this.product(giant, powers[stride])) {
      const weight = giant;
      const form = this.g.slice(1).map((_, j) => dot(weight, this.sums, j));
      traces.push(...powers.slice(0, stride).map((power) => dot(power, form)));
      if (traces.length >= count)
        return exactQuotients(traces.slice(0, count), this.denominator ** 2n);
    }
    return null;
  }
}

/**
 * The element w of the field whose generator c has a monic polynomial F, from the traces of w c^k
 * for k below the degree. They give the sum of w F / (x - c) over the conjugates, which is w F'(c) at c.
 */
export function withTraces(field: NumberField, traces: ZPoly): AlgebraicNumber {
  const { modulus, degree } = field;
  const numerator = convolution(modulus, traces.toReversed()).slice(degree);
  const slope = field.element(polyDerivative(integers, modulus));
  return field.mul(field.element(numerator), field.inv(slope));
}
