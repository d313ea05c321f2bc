import { InputError } from "@galoisjs/polys";
import { type Echelon, echelonForm, inSpan, orthogonalBasis, span } from "../words/echelon.js";
import { type FieldSize, type Packed, type Word, WordSpace } from "../words/space.js";

/** An immutable subspace of the words of one length over F2 or F3. */
export class LinearCode {
  readonly q: FieldSize;
  readonly length: number;
  /** @internal */
  readonly space: WordSpace;
  /** @internal In reduced row echelon form, and so the same for equal codes. */
  readonly basis: Echelon;
  #dual?: LinearCode;

  /** The span of `generators`, which need not be independent. */
  constructor(q: FieldSize, length: number, generators: readonly Word[]) {
    this.space = new WordSpace(q, length);
    if (!Array.isArray(generators))
      throw new InputError("generators must come as an array of words");
    this.q = q;
    this.length = length;
    this.basis = echelonForm(
      this.space,
      generators.map((word) => this.space.pack(word)),
    );
    // A code and its dual hold each other. A subclass has fields of its own still to set.
    if (new.target === LinearCode) Object.freeze(this);
  }

  get dimension(): number {
    return this.basis.rows.length;
  }

  /** In reduced row echelon form. */
  generatorMatrix(): number[][] {
    return this.basis.rows.map((row) => this.space.unpack(row));
  }

  /** The generator matrix of the dual. */
  checkMatrix(): number[][] {
    return this.dual().generatorMatrix();
  }

  dual(): LinearCode {
    if (!this.#dual) {
      this.#dual = spanOf(this.space, orthogonalBasis(this.space, this.basis));
      this.#dual.#dual = this;
    }
    return this.#dual;
  }

  sum(other: LinearCode): LinearCode {
    checkSameSpace(this, other);
    return spanOf(this.space, [...this.basis.rows, ...other.basis.rows]);
  }

  intersection(other: LinearCode): LinearCode {
    return this.dual().sum(checkCode(other).dual()).dual();
  }

  /** With one more coordinate, which makes the entries of each word add up to 0. */
  extended(): LinearCode {
    const rows = this.generatorMatrix().map((row) => [...row, -row.reduce((a, b) => a + b)]);
    return new LinearCode(this.q, this.length + 1, rows);
  }

  contains(word: Word): boolean {
    return inSpan(this.space, this.basis, this.space.pack(word));
  }

  isSubcodeOf(other: LinearCode): boolean {
    checkSameSpace(this, other);
    return this.basis.rows.every((row) => inSpan(this.space, other.basis, row));
  }

  equals(other: LinearCode): boolean {
    const alike = this.q === checkCode(other).q && this.length === other.length;
    return alike && this.dimension === other.dimension && this.isSubcodeOf(other);
  }

  /** The message, of length `dimension`, times the generator matrix. */
  encode(message: Word): number[] {
    const word = this.space.zero();
    if (this.dimension > 0 || message?.length !== 0) {
      if (message?.length !== this.dimension) {
        throw new InputError(
          `a message must have length ${this.dimension}, not ${message?.length}`,
        );
      }
      const messages = new WordSpace(this.q, this.dimension);
      const packed = messages.pack(message);
      this.basis.rows.forEach((row, i) => {
        this.space.addMultiple(word, row, messages.get(packed, i));
      });
    }
    return this.space.unpack(word);
  }

  /** The check matrix times the word: zero exactly for the words of the code. */
  syndrome(word: Word): number[] {
    const packed = this.space.pack(word);
    return this.dual().basis.rows.map((row) => this.space.dot(row, packed));
  }

  toString(): string {
    return `[${this.length}, ${this.dimension}] code over F${this.q}`;
  }

  /** @internal */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return `LinearCode(${this})`;
  }

  /** Each word once, lazily, zero first. */
  *words(): Iterable<number[]> {
    for (const word of span(this.space, this.basis.rows)) yield this.space.unpack(word);
  }
}

export function spanOf(space: WordSpace, words: readonly Packed[]): LinearCode {
  const rows = words.map((word) => space.unpack(word));
  return new LinearCode(space.q, space.length, rows);
}

export function checkCode(code: LinearCode): LinearCode {
  if (code instanceof LinearCode) return code;
  throw new InputError("expected a LinearCode");
}

export function checkSameSpace(a: LinearCode, b: LinearCode): void {
  checkCode(b);
  if (a.q === b.q && a.length === b.length) return;
  throw new InputError(
    `one code has length ${a.length} over F${a.q}, and the other length ${b.length} over F${b.q}`,
  );
}
