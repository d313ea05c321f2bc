import { checkpoint } from "../control/checkpoint.js";
import { InputError } from "../errors.js";
import { smallPrimeField } from "../finite-fields/prime-field.js";
import { zMul } from "../integer-polynomials/multiply.js";
import { bigMod } from "../integers/arithmetic.js";
import { smallIrreducible } from "../modular/polynomials-mod-p.js";
import { residueOf } from "../modular/prime-arithmetic.js";
import type { Program } from "../rings/program.js";
import type { Ring } from "../rings/ring.js";
import { polyInverseMod } from "../univariate/euclid.js";
import { polyTrim } from "../univariate/polynomial-ring.js";
import {
  type DigitLayout,
  digitLayout,
  hasRoomFor,
  productWeight,
  runInKernel,
} from "./digit-kernel.js";
import { type RegisterCode, registerCode } from "./register-code.js";

/** The d coordinates, in [0, p^k), of an element on the basis 1, y, .., y^(d-1). */
export type Padic = readonly bigint[];

/** (Z/p^k)[y]/(m), for a monic m that is irreducible modulo the prime p < 2^26. */
export class UnramifiedRing implements Ring<Padic> {
  readonly p: number;
  /** m, ascending. */
  readonly polynomial: readonly number[];
  readonly degree: number;
  readonly precision: number;
  /** p^precision. */
  readonly modulus: bigint;
  readonly zero: Padic;
  readonly one: Padic;
  private readonly lowTerms: readonly bigint[];
  private layout: DigitLayout | null | undefined;

  constructor(p: number, polynomial: readonly number[], precision: number) {
    if (!Number.isInteger(precision) || precision < 1) {
      throw new InputError(`a p-adic precision is a positive whole number, not ${precision}`);
    }
    this.p = p;
    this.polynomial = polynomial;
    this.degree = polynomial.length - 1;
    this.precision = precision;
    this.modulus = BigInt(p) ** BigInt(precision);
    this.lowTerms = polynomial.slice(0, -1).map(BigInt);
    this.zero = this.lowTerms.map(() => 0n);
    this.one = this.fromInteger(1n);
  }

  withPrecision(precision: number): UnramifiedRing {
    return precision === this.precision
      ? this
      : new UnramifiedRing(this.p, this.polynomial, precision);
  }

  fromInteger(n: bigint): Padic {
    const a = this.zero.slice();
    a[0] = bigMod(n, this.modulus);
    return a;
  }

  /** Brings coordinates of any size and sign into this ring. */
  reduce(a: Padic): Padic {
    return a.map((c) => bigMod(c, this.modulus));
  }

  add(a: Padic, b: Padic): Padic {
    return a.map((c, i) => {
      const sum = c + b[i];
      return sum >= this.modulus ? sum - this.modulus : sum;
    });
  }

  sub(a: Padic, b: Padic): Padic {
    return a.map((c, i) => (c < b[i] ? c - b[i] + this.modulus : c - b[i]));
  }

  neg(a: Padic): Padic {
    return this.sub(this.zero, a);
  }

  scale(a: Padic, n: bigint): Padic {
    return a.map((c) => bigMod(c * n, this.modulus));
  }

  mul(a: Padic, b: Padic): Padic {
    return this.degree === 1 ? [(a[0] * b[0]) % this.modulus] : this.fold(zMul(a, b));
  }

  isZero(a: Padic): boolean {
    return a.every((c) => c === 0n);
  }

  equals(a: Padic, b: Padic): boolean {
    return a.every((c, i) => c === b[i]);
  }

  /** The inverse of a unit: modulo p by Euclid's algorithm, and then by Newton's method. */
  inv(unit: Padic): Padic {
    if (this.precision > 1) {
      const half = this.withPrecision(Math.ceil(this.precision / 2));
      const inverse = half.inv(half.reduce(unit));
      checkpoint();
      return this.add(inverse, this.mul(inverse, this.sub(this.one, this.mul(unit, inverse))));
    }
    const field = smallPrimeField(this.p);
    const [a, m] = [unit, this.polynomial].map((f) => f.map((c) => residueOf(c, this.p)));
    const inverse = polyInverseMod(field, polyTrim(field, a), m);
    if (inverse === null)
      throw new InputError(`a multiple of ${this.p} has no ${this.p}-adic inverse`);
    return this.zero.map((_, i) => BigInt(inverse[i] ?? 0));
  }

  /** The product of two polynomials over this ring, not trimmed. */
  mulPolynomials(f: readonly Padic[], g: readonly Padic[]): Padic[] {
    if (f.length === 0 || g.length === 0) return [];
    const stride = 2 * this.degree - 1;
    const padding = this.zero.slice(1);
    const flatten = (h: readonly Padic[]): bigint[] =>
      h.flatMap((c, i) => (i > 0 ? [...padding, ...c] : c));
    const length = f.length + g.length - 1;
    if (Math.min(f.length, g.length) >= 8 || this.degree === 1) {
      const product = zMul(flatten(f), flatten(g));
      return Array.from({ length }, (_, k) =>
        this.fold(product.slice(k * stride, (k + 1) * stride)),
      );
    }
    return Array.from({ length }, (_, k) => {
      const sum = new Array<bigint>(stride).fill(0n);
      for (let i = Math.max(0, k - g.length + 1); i <= Math.min(k, f.length - 1); i++) {
        const product = zMul(f[i], g[k - i]);
        for (let j = 0; j < stride; j++) sum[j] += product[j];
      }
      return this.fold(sum);
    });
  }

  /** For each permutation s, the value of the program with x_(i+1) = inputs[s[i]]. */
  run(program: Program, inputs: readonly Padic[], perms: readonly (readonly number[])[]): Padic[] {
    const code = registerCode(program);
    if (inputs.some((input) => input.length !== this.degree)) {
      throw new InputError(`each input of a program needs ${this.degree} coordinates`);
    }
    for (const perm of perms) {
      for (let i = 0; i < code.variables; i++) {
        if (inputs[perm[i]] === undefined)
          throw new InputError(`no value for x${i + 1} in a program`);
      }
    }
    if (this.layout === undefined) {
      this.layout = digitLayout(this.p, this.precision, productWeight(this.polynomial));
    }
    const elements = inputs.length + code.registers + perms.length;
    if (this.layout !== null && hasRoomFor(elements, this.degree, this.layout)) {
      return runInKernel(this, this.layout, code, inputs, perms);
    }
    const reduced = inputs.map((input) => this.reduce(input));
    return perms.map((perm) =>
      this.runOnBigints(
        code,
        perm.map((i) => reduced[i]),
      ),
    );
  }

  private runOnBigints(code: RegisterCode, values: readonly Padic[]): Padic {
    const { steps, variables, constants } = code;
    const registers = [...values.slice(0, variables), ...constants.map((c) => this.fromInteger(c))];
    for (let i = 0; i < steps.length; i += 4) {
      const [operation, target, left, right] = steps.slice(i, i + 4);
      const [a, b, scalar] = [registers[left], registers[right], constants[left - variables]];
      if (operation !== 0) registers[target] = operation > 0 ? this.add(a, b) : this.sub(a, b);
      else registers[target] = scalar === undefined ? this.mul(a, b) : this.scale(b, scalar);
      checkpoint();
    }
    return registers[code.result];
  }

  /** Reduces a list of 2d - 1 integers modulo m and p^k, in place. */
  private fold(product: bigint[]): Padic {
    const { degree, lowTerms } = this;
    for (let k = product.length - 1; k >= degree; k--) {
      const top = product.pop() ?? 0n;
      for (let j = 0; j < degree; j++)
        if (lowTerms[j] !== 0n) product[k - degree + j] -= lowTerms[j] * top;
    }
    for (let i = 0; i < degree; i++) product[i] = bigMod(product[i], this.modulus);
    return product;
  }
}

/** The unramified ring of a degree over Z/p^precision. */
export function unramifiedRing(p: number, degree: number, precision: number): UnramifiedRing {
  return new UnramifiedRing(p, smallIrreducible(p, degree), precision);
}
