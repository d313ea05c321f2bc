import { integers, type Program, type Rational } from "@galoisjs/polys";
import { powerSums, withLinearFactors } from "@galoisjs/polys/internal";
import type { Padic, UnramifiedRing } from "@galoisjs/polys/padic";
import type { Approximation, LinearForm } from "../base-field.js";
import type { Size } from "../size.js";

/** All that an approximation in an unramified extension of Z_p does, whatever the base field. */
export class PadicArithmetic {
  readonly ring: UnramifiedRing;
  readonly roots: readonly Padic[];
  readonly digits: number;
  private readonly p: bigint;
  /** The traces of y^0, .., y^(2d-2), for the generator y of the ring. */
  private readonly traces: readonly bigint[];

  constructor(ring: UnramifiedRing, roots: readonly Padic[]) {
    this.ring = ring;
    this.roots = roots;
    this.digits = ring.precision;
    this.p = BigInt(ring.p);
    this.traces = tracesOfPowers(ring.polynomial);
  }

  constant(c: number): Padic {
    return this.ring.fromInteger(BigInt(c));
  }

  run(program: Program, inputs: readonly Padic[], perms: readonly (readonly number[])[]): Padic[] {
    return this.ring.run(program, inputs, perms);
  }

  mulPolynomials(f: readonly Padic[], g: readonly Padic[]): Padic[] {
    return this.ring.mulPolynomials(f, g);
  }

  withLinearFactors(
    f: readonly Padic[],
    roots: readonly Padic[],
    operation: "multiply" | "divide",
  ): Padic[] | null {
    return withLinearFactors(this.ring, f, roots, operation);
  }

  /** The sum over an orbit of length l is l/d of the trace, and p does not divide d. */
  traceForm(weights: readonly Padic[], lengths: readonly number[]): LinearForm<Padic> {
    const { ring, traces } = this;
    const d = ring.degree;
    const rows = weights.map((weight, r) =>
      weight.map((_, b) => {
        let sum = 0n;
        for (let a = 0; a < d; a++) if (traces[a + b] !== 0n) sum += weight[a] * traces[a + b];
        return lengths[r] === d ? sum : this.dividedByDegree(sum * BigInt(lengths[r]));
      }),
    );
    const at = (values: readonly Padic[]): Padic => {
      let sum = 0n;
      for (let r = 0; r < rows.length; r++) {
        const row = rows[r];
        const value = values[r];
        for (let b = 0; b < d; b++) sum += row[b] * value[b];
      }
      return ring.fromInteger(sum);
    };
    return { at };
  }

  private dividedByDegree(value: bigint): bigint {
    const d = BigInt(this.ring.degree);
    let multiple = value;
    while (multiple % d !== 0n) multiple += this.ring.modulus;
    return multiple / d;
  }

  valuation(value: Padic): number {
    let digits = 0;
    for (let power = this.p; digits < this.digits; power *= this.p, digits++) {
      if (value.some((coordinate) => coordinate % power !== 0n)) break;
      if (digits === 0 && this.ring.isZero(value)) return this.digits;
    }
    return digits;
  }

  residue(value: Padic): string {
    return value.map((coordinate) => coordinate % this.p).join();
  }
}

export class RationalApproximation
  extends PadicArithmetic
  implements Approximation<Rational, Padic>
{
  private limit = { bits: 0, value: 1n };

  recognise(value: Padic, bound: Size): Rational | null {
    for (let i = 1; i < value.length; i++) if (value[i] !== 0n) return null;
    const bits = Math.ceil(bound.bits);
    if (this.limit.bits !== bits) this.limit = { bits, value: 1n << BigInt(bits) };
    if (value[0] <= this.limit.value) return { num: value[0], den: 1n };
    const negative = value[0] - this.ring.modulus;
    return -negative <= this.limit.value ? { num: negative, den: 1n } : null;
  }
}

const knownTraces = new WeakMap<readonly number[], bigint[]>();

/** The traces of the powers of a root of a monic polynomial of degree d, to the power 2d - 2. */
function tracesOfPowers(monic: readonly number[]): bigint[] {
  const traces =
    knownTraces.get(monic) ?? powerSums(integers, monic.map(BigInt), 2 * monic.length - 4);
  knownTraces.set(monic, traces);
  return traces;
}
