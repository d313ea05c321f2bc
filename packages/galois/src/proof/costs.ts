/** Rough times in microseconds, for n roots in a ring of degree d. They only choose among proofs. */
export class Costs {
  readonly degree: number;
  private readonly d: number;

  constructor(degree: number, d: number) {
    this.degree = degree;
    this.d = d;
  }

  byPrecision(index: number, multiplications: number, bits: number): number {
    const perCoset = 2 + this.d + multiplications * this.ringProduct(0);
    return this.lifting(bits) + this.ringProduct(bits) * multiplications + index * perCoset;
  }

  byFactor(count: number, bits: number): number {
    return this.lifting(bits) + this.ringProduct(bits) * count * (Math.min(count, 200) / 2 + 40);
  }

  bySets(count: number, size: number, bits: number): number {
    const n = this.degree;
    const traces = count * n * (1 + n * product(bits));
    return (
      this.lifting(bits) +
      traces +
      this.ringProduct(bits) * count * Math.min(count, 200) * (0.5 + size / this.d)
    );
  }

  byTriples(cycles: number, bits: number): number {
    const n = this.degree;
    // Each coordinate of the n^2 powers and inner sums also crosses to the kernel and back.
    return (
      this.lifting(bits) +
      4 * (1 + cycles) * this.d * n ** 2 +
      (cycles * this.ringProduct(bits) * n ** 3) / 2 +
      (n ** 4 * product(bits)) / 5
    );
  }

  /** For a family of at most `limit` sets. It is paid once for a group that descents share. */
  search(limit: number): number {
    return (10_000 + 300 * limit) * Math.max(1, (this.degree / 24) ** 2);
  }

  private lifting(bits: number): number {
    return (this.ringProduct(bits) * 2 * this.degree ** 2) / this.d;
  }

  private ringProduct(bits: number): number {
    return this.d * (0.03 + bits / 8000) + this.d ** 2 * (product(bits) - 0.09);
  }
}

/** Of two integers: schoolbook in the kernel, and then the engine's faster methods. */
function product(bits: number): number {
  return 0.1 + (bits < 16_000 ? 0.3 * (bits / 1000) ** 1.9 : 1.2 * (bits / 1000) ** 1.4);
}
