import { InputError } from "@galoisjs/polys";

// Readers for JSON that nobody has checked. Each names the part that has the wrong shape.

export function demand(condition: unknown, reason: string): asserts condition {
  if (!condition) throw new InputError(reason);
}

export function asList(value: unknown, what: string): unknown[] {
  demand(Array.isArray(value), `${what} is not a list`);
  return Array.from(value);
}

export function asText(value: unknown, what: string): string {
  demand(typeof value === "string", `${what} is not a string`);
  return value;
}

export function asInteger(
  value: unknown,
  what: string,
  least: number,
  most = Number.MAX_SAFE_INTEGER,
): number {
  demand(typeof value === "number" && Number.isInteger(value), `${what} is not an integer`);
  demand(value >= least && value <= most, `${what} is out of range`);
  return value;
}

export function asBigint(value: unknown, what: string): bigint {
  demand(
    typeof value === "string" && /^-?\d+$/.test(value),
    `${what} is not an integer in a string`,
  );
  return BigInt(value);
}

/** An object from a stranger. It notes which fields were read, since the others are unchecked. */
export class Claims {
  private readonly fields: Map<string, unknown>;
  private readonly path: string;
  private readonly seen = new Set<string>();
  private readonly parts: Claims[] = [];

  constructor(value: unknown, path: string) {
    demand(
      typeof value === "object" && value !== null && !Array.isArray(value),
      `${path ? `"${path}"` : "this"} is not an object`,
    );
    this.fields = new Map(Object.entries(value).filter(([, field]) => field !== undefined));
    this.path = path && `${path}.`;
  }

  has(key: string): boolean {
    return this.fields.has(key);
  }

  /** The caller must check all of the value, or give it back with `leave`. */
  take(key: string): unknown {
    this.seen.add(key);
    return this.fields.get(key);
  }

  leave(key: string): void {
    this.seen.delete(key);
  }

  text(key: string): string {
    return asText(this.take(key), this.name(key));
  }

  integer(key: string, least: number, most?: number): number {
    return asInteger(this.take(key), this.name(key), least, most);
  }

  bigint(key: string): bigint {
    return asBigint(this.take(key), this.name(key));
  }

  list(key: string): unknown[] {
    return asList(this.take(key), this.name(key));
  }

  record(key: string): Claims {
    return this.part(this.take(key), key);
  }

  records(key: string): Claims[] {
    return this.list(key).map((value, i) => this.part(value, `${key}[${i}]`));
  }

  /** The paths of the fields that nobody took. */
  unchecked(): string[] {
    const own = [...this.fields.keys()].filter((key) => !this.seen.has(key));
    return [...own.map((key) => this.path + key), ...this.parts.flatMap((p) => p.unchecked())];
  }

  private name(key: string): string {
    return `"${this.path}${key}"`;
  }

  private part(value: unknown, key: string): Claims {
    const part = new Claims(value, this.path + key);
    this.parts.push(part);
    return part;
  }
}
