/** The value with each `bigint` as a decimal string. Only what leads to one is copied. */
function withStrings(value: unknown): unknown {
  if (typeof value === "bigint") return `${value}`;
  if (typeof value !== "object" || value === null) return value;
  if ("toJSON" in value && typeof value.toJSON === "function") return withStrings(value.toJSON());
  if (Array.isArray(value)) {
    let copy: unknown[] | undefined;
    for (let i = 0; i < value.length; i++) {
      const item = withStrings(value[i]);
      if (item === value[i]) continue;
      copy ??= value.slice();
      copy[i] = item;
    }
    return copy ?? value;
  }
  const fields = value as Record<string, unknown>;
  let copy: Record<string, unknown> | undefined;
  for (const key in fields) {
    const field = withStrings(fields[key]);
    if (field === fields[key]) continue;
    copy ??= { ...fields };
    copy[key] = field;
  }
  return copy ?? value;
}

/** JSON, with a `bigint` as a decimal string. A replacer would take V8 off its fast path. */
export function toJson(value: unknown): string {
  return JSON.stringify(withStrings(value));
}
