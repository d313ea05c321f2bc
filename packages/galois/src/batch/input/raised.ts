// Formulas drawn in two dimensions, as SymPy, Maple, Maxima and Mathematica print them. Exponents on
// the line above are read. Anything more is refused whole, since its lines would pass for formulas.
import type { Piece } from "./wrapping.js";

const DRAWN =
  "this formula is drawn on several lines, with its exponents or fractions above and below: print it on one line, as str(f) does in SymPy";
const isDigits = (text: string): boolean => !/[^\d ]/.test(text);
const hasBar = (text: string): boolean => /[─⎛⎜⎝]|(?:^|[-+=] )-{2,}(?: [-+\p{L}]|$)/u.test(text);

/** The formula with its exponents in place, if each stands in a gap just after its base. */
function lowered(above: string, below: string): string | null {
  let [formula, at] = ["", 0];
  for (const { 0: digits, index } of above.matchAll(/\d+/g)) {
    const gap = below.slice(index, index + digits.length);
    if (gap.trim() !== "" || !/[\p{L})]/u.test(below[index - 1] ?? "")) return null;
    formula += `${below.slice(at, index)}^${digits}`;
    at = index + digits.length;
  }
  return (formula + below.slice(at)).replace(/ {2,}/g, " ").trim();
}

export class Raised {
  /** A line of digits, which may be the exponents of the next. */
  private above: Piece | undefined;
  /** The number of the last line that was refused, below which may stand denominators. */
  private lastDrawn = -1;

  get holding(): boolean {
    return this.above !== undefined;
  }

  read(piece: Piece): Piece[] {
    const { number, text } = piece;
    const { above } = this;
    if (hasBar(text) || (number === this.lastDrawn + 1 && isDigits(text) && text[0] === " ")) {
      [this.above, this.lastDrawn] = [undefined, number];
      const from = above?.number ?? number;
      return [{ number: from, last: number, text: "?", error: DRAWN, binds: true }];
    }
    if (isDigits(text)) {
      const held = this.flush();
      this.above = piece;
      return held;
    }
    if (!above || !/\p{L}/u.test(text) || /\^|\*\*|[²³⁴-⁹]/.test(text))
      return [...this.flush(), piece];
    const formula = lowered(above.text, text);
    const hasGaps = /[\p{L})](?: {2}| *$)/u.test(text);
    if (formula === null && !hasGaps) return [...this.flush(), piece];
    this.above = undefined;
    if (formula === null) this.lastDrawn = number;
    const error = formula === null ? DRAWN : piece.error;
    return [
      { number: above.number, last: number, text: formula ?? text, error, width: text.length },
    ];
  }

  flush(): Piece[] {
    const held = this.above ? [this.above] : [];
    this.above = undefined;
    return held;
  }
}
