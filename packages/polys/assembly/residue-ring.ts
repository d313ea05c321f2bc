import { allocate, at, clear, copy, get, mark, put, release } from "./arena";
import { convolve, divide, invert, minus, multiply, p, times, trim } from "./prime-field";

/** Past this degree the Frobenius map is a power each time, and not a stored matrix. */
const MATRIX_DEGREE = 3000;

/** GF(p)[x] modulo a monic polynomial. An element is `degree` words. */
export class ResidueRing {
  modulus: usize;
  degree: i32;
  scratch: usize;
  matrix: usize;

  static create(modulus: usize, degree: i32): ResidueRing {
    const ring = changetype<ResidueRing>(allocate(4));
    ring.modulus = modulus;
    ring.degree = degree;
    ring.scratch = allocate(2 * degree + 1);
    return ring;
  }

  /** `out` = the remainder of a, which is destroyed. */
  takeRemainder(out: usize, a: usize, length: i32): void {
    const rest = divide(a, length, this.modulus, this.degree + 1);
    copy(out, a, rest);
    clear(at(out, rest), this.degree - rest);
  }

  multiply(out: usize, a: usize, b: usize): void {
    const n = this.degree;
    this.takeRemainder(out, this.scratch, multiply(this.scratch, a, trim(a, n), b, trim(b, n)));
  }

  /** `out` is apart from a, and the exponent is positive. */
  power(out: usize, a: usize, exponent: i32): void {
    copy(out, a, this.degree);
    for (let bit = 30 - clz(exponent); bit >= 0; bit--) {
      this.multiply(out, out, out);
      if ((exponent >> bit) & 1) this.multiply(out, out, a);
    }
  }

  /** A new element that holds x. */
  generator(): usize {
    const x = allocate(this.degree);
    if (this.degree > 1) put(x, 1, 1);
    else put(x, 0, minus(0, get(this.modulus, 0)));
    return x;
  }

  /** Stores the matrix of the linear map a -> a^p. Its rows are reversed, to suit `convolve`. */
  prepareFrobenius(): void {
    const n = this.degree;
    if (n > MATRIX_DEGREE) return;
    const matrix = allocate(n * n);
    const image = allocate(n);
    const column = allocate(n);
    this.power(image, this.generator(), p);
    copy(column, image, n);
    put(matrix, n - 1, 1);
    for (let i = 1; i < n; i++) {
      if (i > 1) this.multiply(column, column, image);
      for (let k = 0; k < n; k++) put(matrix, k * n + n - 1 - i, get(column, k));
    }
    this.matrix = matrix;
  }

  /** a = a^p. */
  frobenius(a: usize): void {
    const n = this.degree;
    const marked = mark();
    const source = allocate(n);
    copy(source, a, n);
    const length = trim(a, n);
    if (this.matrix === 0) this.power(a, source, p);
    else
      for (let k = 0; k < n; k++)
        put(a, k, convolve(source, at(this.matrix, k * n + n - 1), length));
    release(marked);
  }

  /** a = 1/a, if this ring is a field: the product of the other conjugates, over the norm. */
  invert(a: usize): void {
    const n = this.degree;
    const marked = mark();
    const conjugate = allocate(n);
    const product = allocate(n);
    copy(conjugate, a, n);
    put(product, 0, 1);
    for (let i = 1; i < n; i++) {
      this.frobenius(conjugate);
      this.multiply(product, product, conjugate);
    }
    this.multiply(a, a, product);
    const scale = invert(get(a, 0));
    for (let i = 0; i < n; i++) put(a, i, times(get(product, i), scale));
    release(marked);
  }
}
