import { checkpoint, lll, type ZPoly } from "@galoisjs/polys";
import { bigAbs, symmetricMod } from "@galoisjs/polys/integers";

type Rows = readonly (readonly bigint[])[];

/**
 * Finds a small h in Z[x] of bounded degree from h(r) modulo p^k, by Babai's rounding in the lattice
 * of the polynomials that vanish there. For y in p^k times the dual basis, y . h is y_0 h(r) modulo
 * p^k. If the basis is reduced, these products are below half the modulus, so they are known
 * exactly, and over p^k they are the coordinates of h.
 */
export class RecognitionLattice {
  readonly digits: number;
  private readonly modulus: bigint;
  private readonly basis: Rows;
  /** The first entry and the 1-norm of each y. */
  private readonly duals: readonly { first: bigint; norm: bigint }[];

  constructor(root: bigint, p: number, digits: number, degree: number) {
    this.digits = digits;
    this.modulus = BigInt(p) ** BigInt(digits);
    const powers = [1n];
    while (powers.length < degree) powers.push((powers[powers.length - 1] * root) % this.modulus);
    this.basis = lll(
      powers.map((power, i) =>
        powers.map((_, j) => (j > 0 ? BigInt(i === j) : i > 0 ? -power : this.modulus)),
      ),
    );
    const inverse = scaledInverse(this.basis);
    this.duals = inverse[0].map((first, i) => ({
      first,
      norm: inverse.reduce((sum, row) => sum + bigAbs(row[i]), 0n),
    }));
  }

  /** The h with this value, if one has coefficients at most `height`; else null, or a larger h. */
  solve(value: bigint, height: bigint): ZPoly | null {
    if (this.duals.some(({ norm }) => 2n * norm * height >= this.modulus)) {
      throw new Error("the lattice of a prime ideal is less reduced than its bound promises");
    }
    return this.trySolve(value, height);
  }

  /** The same, but null shows nothing unless the modulus is large enough. */
  trySolve(value: bigint, height: bigint): ZPoly | null {
    const products: bigint[] = [];
    for (const { first, norm } of this.duals) {
      const product = symmetricMod(first * value, this.modulus);
      if (bigAbs(product) > norm * height) return null;
      products.push(product);
    }
    return products.map(
      (_, j) => this.basis.reduce((sum, row, i) => sum + products[i] * row[j], 0n) / this.modulus,
    );
  }
}

/** The inverse times the absolute value of the determinant, by Bareiss's exact divisions. */
function scaledInverse(matrix: Rows): Rows {
  const n = matrix.length;
  let rows = matrix.map((row, i) => [...row, ...row.map((_, j) => BigInt(i === j))]);
  let previous = 1n;
  for (let k = 0; k < n; k++) {
    checkpoint();
    // Each round drops the column that it clears.
    const at = rows.findIndex((row, i) => i >= k && row[0] !== 0n);
    [rows[k], rows[at]] = [rows[at], rows[k]];
    const [pivot, ...rest] = rows[k];
    rows = rows.map(([lead, ...row], i) =>
      i === k ? row : row.map((c, j) => (pivot * c - lead * rest[j]) / previous),
    );
    previous = pivot;
  }
  return previous > 0n ? rows : rows.map((row) => row.map((c) => -c));
}
