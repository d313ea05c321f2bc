import { Decimal } from "decimal.js";
import { InputError } from "../errors.js";
import { ringPower } from "../rings/power.js";
import type { Ring } from "../rings/ring.js";

export interface Complex {
  readonly re: Decimal;
  readonly im: Decimal;
}

/** Complex floating point. Each real operation is rounded to `precision` significant digits. */
export interface ComplexField extends Ring<Complex> {
  readonly precision: number;
  from(re: Decimal.Value | bigint, im?: Decimal.Value | bigint): Complex;
  div(a: Complex, b: Complex): Complex;
  /** The absolute value, rounded upwards to a few digits. */
  abs(a: Complex): Decimal;
  /** The root whose argument is in (-pi/index, pi/index]. */
  root(a: Complex, index: number): Complex;
}

export function complexField(precision: number): ComplexField {
  if (!Number.isInteger(precision) || precision < 1 || precision > 1e9) {
    throw new InputError(`a precision is a positive number of digits, not ${precision}`);
  }
  const Real = Decimal.clone({ defaults: true, precision });
  const Rough = Decimal.clone({ defaults: true, precision: 20, rounding: Decimal.ROUND_UP });
  const real = (x: Decimal.Value | bigint): Decimal => new Real(typeof x === "bigint" ? `${x}` : x);
  const from: ComplexField["from"] = (re, im = 0) => ({ re: real(re), im: real(im) });
  let coarser: ComplexField | undefined;
  const field: ComplexField = {
    precision,
    from,
    zero: from(0),
    one: from(1),
    fromInteger: (n) => from(n),
    add: (a, b) => ({ re: Real.add(a.re, b.re), im: Real.add(a.im, b.im) }),
    sub: (a, b) => ({ re: Real.sub(a.re, b.re), im: Real.sub(a.im, b.im) }),
    neg: (a) => ({ re: a.re.neg(), im: a.im.neg() }),
    mul: (a, b) => ({
      re: Real.mul(a.re, b.re).sub(Real.mul(a.im, b.im)),
      im: Real.mul(a.re, b.im).add(Real.mul(a.im, b.re)),
    }),
    div(a, b) {
      if (field.isZero(b)) throw new InputError("division by zero");
      if (b.im.isZero()) return { re: Real.div(a.re, b.re), im: Real.div(a.im, b.re) };
      const norm = Real.mul(b.re, b.re).add(Real.mul(b.im, b.im));
      const { re, im } = field.mul(a, { re: b.re, im: b.im.neg() });
      return { re: re.div(norm), im: im.div(norm) };
    },
    isZero: (a) => a.re.isZero() && a.im.isZero(),
    equals: (a, b) => a.re.eq(b.re) && a.im.eq(b.im),
    abs(a) {
      const [x, y] = [a.re, a.im].map((part) => new Rough(part).toSignificantDigits());
      return x.mul(x).add(y.mul(y)).sqrt();
    },
    root(a, index) {
      if (!Number.isSafeInteger(index) || index < 1) {
        throw new InputError(`the index of a root is a positive integer, not ${index}`);
      }
      if (field.isZero(a) || index === 1) return a;
      // Each step of Newton's method doubles the digits, less a few for a large index.
      if (precision > 24) coarser ??= complexField(Math.ceil(precision / 2) + 8);
      let z = coarser ? coarser.root(a, index) : roughRoot(field, a, index);
      for (let steps = coarser ? 1 : 3; steps > 0; steps--) {
        const quotient = field.div(a, ringPower(field, z, index - 1));
        z = field.div(field.add(field.mul(from(index - 1), z), quotient), from(index));
      }
      return z;
    },
  };
  return field;
}

/** The principal root in doubles, with the decimal exponent kept apart. */
function roughRoot(field: ComplexField, a: Complex, index: number): Complex {
  const { e } = field.abs(a);
  const [x, y] = [a.re, a.im].map((part) => part.mul(`1e${-e}`).toNumber());
  const exponent = Math.floor(e / index);
  const length = 10 ** ((Math.log10(Math.hypot(x, y)) + e - exponent * index) / index);
  const angle = Math.atan2(a.im.isZero() ? 0 : y, x) / index;
  const isImaginary = index === 2 && a.im.isZero() && x < 0;
  const start = field.from(isImaginary ? 0 : length * Math.cos(angle), length * Math.sin(angle));
  return field.mul(start, field.from(`1e${exponent}`));
}
