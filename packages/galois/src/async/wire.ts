// Values as they cross between threads. A structured clone keeps neither classes nor hidden
// properties, so each object travels as a pair: its kind, and what it is made from again.
import { CatalogueError, type Perm, PermGroup } from "@galoisjs/perm-groups";
import { groupOfOrder } from "@galoisjs/perm-groups/internal";
import {
  GaloisError,
  InputError,
  InterruptedError,
  LimitError,
  ParseError,
  Polynomial,
  polynomial,
  type Ring,
} from "@galoisjs/polys";
import { Decimal } from "@galoisjs/polys/complex";
import { ringName } from "@galoisjs/polys/internal";
import { GaloisInterruptedError } from "../index.js";

/** Subclasses stand before their parents. */
const ERRORS = [
  GaloisInterruptedError,
  InterruptedError,
  ParseError,
  InputError,
  LimitError,
  CatalogueError,
  GaloisError,
  RangeError,
  TypeError,
  Error,
];

type Property = readonly [key: string, value: Packed, enumerable: boolean];

export type Packed =
  | readonly ["plain", unknown]
  | readonly ["list", items: Packed[], frozen: boolean]
  | readonly ["record", Property[], frozen: boolean, json?: Packed]
  | readonly ["error", kind: number, Property[]]
  | readonly ["group", degree: number, generators: readonly Perm[], order: bigint | undefined]
  | readonly ["polynomial", coefficients: readonly unknown[], ring: string, variable: string]
  | readonly ["decimal", string];

const isPrimitive = (value: unknown): boolean => Object(value) !== value;

/** `isAnswer` says that the library made the value, so that a group knows its order. */
export function pack(value: unknown, isAnswer: boolean): Packed {
  if (typeof value === "function" || typeof value === "symbol")
    throw new InputError(`a ${typeof value} cannot be sent to another thread`);
  if (isPrimitive(value) || ArrayBuffer.isView(value)) return ["plain", value];
  if (Array.isArray(value)) {
    const isFrozen = Object.isFrozen(value);
    if (!isFrozen && value.every(isPrimitive)) return ["plain", value];
    return ["list", Array.from(value, (item) => pack(item, isAnswer)), isFrozen];
  }
  if (value instanceof PermGroup)
    return ["group", value.degree, value.generators, isAnswer ? value.order() : undefined];
  if (value instanceof Polynomial)
    return ["polynomial", value.coefficients, ringName(value.ring), value.variable];
  if (value instanceof Decimal) return ["decimal", value.valueOf()];
  if (value instanceof Date || value instanceof Map || value instanceof Set)
    return ["plain", value];
  const record = value as Record<string, unknown>;
  const properties = Object.getOwnPropertyNames(record).flatMap((key): Property[] => {
    const isShown = Object.prototype.propertyIsEnumerable.call(record, key);
    if (!isShown && typeof record[key] === "function") return [];
    return [[key, pack(record[key], isAnswer), isShown]];
  });
  if (value instanceof Error)
    return ["error", ERRORS.findIndex((kind) => value instanceof kind), properties];
  const json = isAnswer && typeof record.toJSON === "function" ? record.toJSON() : undefined;
  return ["record", properties, Object.isFrozen(value), json && pack(json, isAnswer)];
}

/** The last ring that was named: answers come in runs over one, and to read a number field is work. */
let lastRing: readonly [string, Ring<unknown>] | undefined;

function ringNamed(name: string): Ring<unknown> {
  if (lastRing?.[0] !== name) lastRing = [name, polynomial([], name).ring];
  return lastRing[1];
}

function define<T>(target: T, properties: readonly Property[]): T {
  for (const [key, packed, enumerable] of properties) {
    const value = unpack(packed);
    Object.defineProperty(target, key, { value, enumerable, writable: true, configurable: true });
  }
  return target;
}

export function unpack(packed: Packed): unknown {
  switch (packed[0]) {
    case "plain":
      return packed[1];
    case "list": {
      const list = packed[1].map(unpack);
      return packed[2] ? Object.freeze(list) : list;
    }
    case "record": {
      const [, properties, isFrozen, json] = packed;
      const record = define({}, properties);
      if (json) Object.defineProperty(record, "toJSON", { value: () => unpack(json) });
      return isFrozen ? Object.freeze(record) : record;
    }
    case "error":
      return define(Reflect.construct(Error, [], ERRORS[packed[1]]), packed[2]);
    case "group":
      return groupOfOrder(packed[1], packed[2], packed[3]);
    case "polynomial":
      return new Polynomial(packed[1], ringNamed(packed[2]), packed[3]);
    case "decimal":
      return new Decimal(packed[1]);
  }
}
