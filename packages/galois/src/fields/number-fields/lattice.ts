import { lll, type Rational, rational, rationals, type ZPoly } from "@galoisjs/polys";
import {
  bigAbs,
  FieldEchelonBasis,
  overCommonDenominator,
  symmetricMod,
} from "@galoisjs/polys/internal";

/**
 * Finds a small h in Z[x] of bounded degree from h(r) modulo p^k. The vectors y that are multiples
 * of (1, r, r^2, ..) modulo p^k form a lattice, and y . h is y_0 h(r) modulo p^k. For a reduced
 * basis these products are below half the modulus, so they are known exactly, and give h.
 */
export class RecognitionLattice {
  readonly digits: number;
  private readonly modulus: bigint;
  private readonly rows: readonly (readonly bigint[])[];
  private readonly norms: readonly bigint[];
  private inverse?: { numerators: bigint[]; denominator: bigint }[];

  constructor(root: bigint, p: number, digits: number, degree: number) {
    this.digits = digits;
    this.modulus = BigInt(p) ** BigInt(digits);
    const powers = [1n];
    while (powers.length < degree) powers.push((powers[powers.length - 1] * root) % this.modulus);
    const multiples = powers
      .slice(1)
      .map((_, i) => powers.map((_, j) => (j === i + 1 ? this.modulus : 0n)));
    this.rows = lll([powers, ...multiples]);
    this.norms = this.rows.map((row) => row.reduce((sum, c) => sum + bigAbs(c), 0n));
  }

  /** The h with this value, if one has coefficients at most `height`; else null, or a larger h. */
  solve(value: bigint, height: bigint): ZPoly | null {
    if (this.norms.some((norm) => 2n * norm * height >= this.modulus)) {
      throw new Error("the lattice of a prime ideal is less reduced than its bound promises");
    }
    const products: bigint[] = [];
    for (const [i, row] of this.rows.entries()) {
      products.push(symmetricMod(row[0] * value, this.modulus));
      if (bigAbs(products[i]) > this.norms[i] * height) return null;
    }
    this.inverse ??= this.invert();
    return this.inverse.map(
      ({ numerators, denominator }) =>
        numerators.reduce((sum, c, i) => sum + c * products[i], 0n) / denominator,
    );
  }

  private invert(): { numerators: bigint[]; denominator: bigint }[] {
    const n = this.rows.length;
    const basis = new FieldEchelonBasis<Rational>(rationals, 2 * n);
    this.rows.forEach((row, i) => {
      basis.add([...row, ...row.map((_, j) => BigInt(i === j))].map((c) => rational(c)));
    });
    return this.rows.map((_, j) =>
      overCommonDenominator(basis.rows[basis.pivots.indexOf(j)].slice(n)),
    );
  }
}
