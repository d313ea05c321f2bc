import { LimitError, ParseError } from "@galoisjs/polys";

/** The largest degree of a group that is read from text. */
const MAX_TEXT_DEGREE = 10_000;

export function limitDegree(degree: number, written: string = String(degree)): number {
  if (degree <= MAX_TEXT_DEGREE) return degree;
  const shown = written.length > 20 ? `${written.slice(0, 20)}…` : written;
  throw new LimitError(
    `degree ${shown} is past the limit of ${MAX_TEXT_DEGREE} for a group in text`,
  );
}

/** A position in text, moved on by sticky patterns. White space between them is skipped. */
export class Scanner {
  at = 0;

  constructor(readonly text: string) {
    this.moveTo(0);
  }

  moveTo(position: number): void {
    this.at = position;
    while (this.at < this.text.length && /\s/.test(this.text[this.at])) this.at++;
  }

  peek(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    return pattern.exec(this.text);
  }

  accept(pattern: RegExp): RegExpExecArray | null {
    const match = this.peek(pattern);
    if (match) this.moveTo(this.at + match[0].length);
    return match;
  }

  expect(pattern: RegExp, what: string): RegExpExecArray {
    return this.accept(pattern) ?? this.expected(what);
  }

  expected(what: string): never {
    const found = this.peek(/[\p{L}\d_]{1,20}|./suy)?.[0];
    return this.fail(`expected ${what} but found ${found ? JSON.stringify(found) : "the end"}`);
  }

  fail(cause: string, position = this.at): never {
    throw new ParseError(cause, position + 1);
  }
}
