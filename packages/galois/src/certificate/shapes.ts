import { InputError } from "@galoisjs/polys";

// Readers for JSON that nobody has checked. Each names the part that has the wrong shape.

export function asRecord(value: unknown, what: string): Record<string, unknown> {
  if (typeof value !== "object" || value === null || Array.isArray(value)) {
    throw new InputError(`${what} is not an object`);
  }
  return value as Record<string, unknown>;
}

export function asList(value: unknown, what: string): readonly unknown[] {
  if (!Array.isArray(value)) throw new InputError(`${what} is not a list`);
  return value;
}

export function asText(value: unknown, what: string): string {
  if (typeof value !== "string") throw new InputError(`${what} is not a string`);
  return value;
}

export function asInteger(
  value: unknown,
  what: string,
  least = Number.MIN_SAFE_INTEGER,
  most = Number.MAX_SAFE_INTEGER,
): number {
  if (typeof value !== "number" || !Number.isInteger(value)) {
    throw new InputError(`${what} is not an integer`);
  }
  if (value < least || value > most) throw new InputError(`${what} is out of range`);
  return value;
}

export function asBigint(value: unknown, what: string): bigint {
  if (typeof value !== "string" || !/^-?\d+$/.test(value)) {
    throw new InputError(`${what} is not an integer in a string`);
  }
  return BigInt(value);
}
