import type { Perm } from "@galoisjs/perm-groups";
import { checkpoint } from "@galoisjs/polys";
import { primeDivisors } from "@galoisjs/polys/integers";
import { DenseEchelon, productBudget, residue, SMALL_PRIME_LIMIT } from "@galoisjs/polys/internal";

/** Whether values can be held modulo p: 0 stands for a large prime that is chosen later. */
export function canEvaluateModulo(p: bigint, n: number): boolean {
  return p === 0n || (p < SMALL_PRIME_LIMIT && BigInt(n) % p !== 0n);
}

/** The cyclotomic polynomial Φm, ascending, by Φ(kq)(z) = Φk(z^q) / Φk(z) for a new prime q. */
function cyclotomic(m: number): number[] {
  const stretched = (f: readonly number[], by: number): number[] =>
    Array.from({ length: (f.length - 1) * by + 1 }, (_, i) => (i % by === 0 ? f[i / by] : 0));
  let [f, rest] = [[-1, 1], m];
  for (const q of primeDivisors(m)) {
    const g = stretched(f, q);
    const degree = f.length - 1;
    for (let i = g.length - 1; i >= degree; i--) {
      for (let j = 0; j < degree; j++) g[i - degree + j] -= g[i] * f[j];
    }
    [f, rest] = [g.slice(degree), rest / q];
  }
  return stretched(f, rest);
}

/**
 * The values of polynomials, in GF(p)[z]/Φm, at some points whose coordinates are powers of z. A
 * point lists the exponents, and a variable past its end is 0. A value is its φ(m) coefficients.
 */
export class Values {
  /** The length of the values at all the points. */
  readonly width: number;
  private readonly modulus: readonly number[];
  private readonly size: number;
  private readonly budget: number;
  /** The exponents of the points, variable by variable. */
  private readonly columns: readonly Int32Array[];
  private readonly matrices = new Map<Float64Array, Float64Array>();

  constructor(
    private readonly points: readonly Perm[],
    private readonly m: number,
    private readonly p: number,
  ) {
    this.modulus = cyclotomic(m);
    this.size = this.modulus.length - 1;
    this.width = points.length * this.size;
    this.budget = productBudget(p);
    this.columns = points[0].map((_, i) => new Int32Array(points.map((point) => point[i])));
  }

  /** The values of a sum of monomials. */
  ofSum(monomials: readonly (readonly number[])[]): Float64Array {
    const { m, p, size, modulus } = this;
    const count = this.points.length;
    const tallies = new Float64Array(count * m);
    const sums = new Int32Array(count);
    for (let t = 0; t < monomials.length; t++) {
      if (t % 256 === 0) checkpoint();
      this.tally(monomials[t], sums, tallies);
    }
    const values = new Float64Array(this.width);
    for (let k = 0; k < count; k++) {
      for (let i = m - 1; i >= size; i--) {
        const top = residue(tallies[k * m + i], p);
        for (let j = 0; j < size; j++) tallies[k * m + i - size + j] -= top * modulus[j];
      }
      for (let j = 0; j < size; j++) values[k * size + j] = residue(tallies[k * m + j], p);
    }
    return values;
  }

  /** The product of two lists of values. The matrices of `f` are kept for the next. */
  multiply(f: Float64Array, g: Float64Array): Float64Array {
    const { size, p, budget } = this;
    const matrices = this.matrices.get(f) ?? this.matricesOf(f);
    const product = new Float64Array(g.length);
    for (let at = 0, entry = 0; at < g.length; at += size) {
      for (let k = 0; k < size; k++) {
        let sum = 0;
        for (let i = 0; i < size; i++) {
          sum += matrices[entry++] * g[at + i];
          if (budget < size) sum = residue(sum, p);
        }
        product[at + k] = residue(sum, p);
      }
    }
    return product;
  }

  /** An empty span of values. */
  span(): DenseEchelon {
    return new DenseEchelon(this.width, this.p);
  }

  /** Counts the power of z that a monomial is at each point. */
  private tally(exponents: readonly number[], sums: Int32Array, tallies: Float64Array): void {
    const { columns, m } = this;
    sums.fill(0);
    for (let i = 0; i < exponents.length; i++) {
      const e = exponents[i];
      if (e === 0) continue;
      if (i >= columns.length) return;
      const column = columns[i];
      for (let k = 0; k < sums.length; k++) sums[k] += e * column[k];
    }
    for (let k = 0; k < sums.length; k++) tallies[k * m + (sums[k] % m)]++;
  }

  /** For each point, the matrix whose column i is z^i times the value. */
  private matricesOf(f: Float64Array): Float64Array {
    const { size, p, modulus } = this;
    const matrices = new Float64Array(f.length * size);
    for (let at = 0; at < f.length; at += size) {
      const first = at * size;
      for (let k = 0; k < size; k++) matrices[first + k * size] = f[at + k];
      for (let i = 1; i < size; i++) {
        const top = matrices[first + (size - 1) * size + i - 1];
        for (let k = 0; k < size; k++) {
          const shifted = k === 0 ? 0 : matrices[first + (k - 1) * size + i - 1];
          matrices[first + k * size + i] = residue(shifted - top * modulus[k], p);
        }
      }
    }
    this.matrices.set(f, matrices);
    return matrices;
  }
}
