/** The value with each bigint as a decimal string. Whatever has its own `toJSON` is left to it. */
function plain(value: unknown): unknown {
  if (typeof value === "bigint") return `${value}`;
  if (typeof value !== "object" || value === null || "toJSON" in value) return value;
  return Array.isArray(value) ? value.map(plain) : plainFields.call(value);
}

function plainFields(this: object): object {
  return Object.fromEntries(Object.entries(this).map(([key, field]) => [key, plain(field)]));
}

/** Lets `JSON.stringify` print a result as the command line does. It adds no enumerable field. */
export function withJson<T extends object>(
  result: T,
  toJSON: (this: T) => unknown = plainFields,
): T {
  return Object.defineProperty(result, "toJSON", { value: toJSON, configurable: true });
}
