// Checks of the kind of an argument, cheap enough for the arithmetic of inner loops.
import { InputError } from "../errors.js";

export function checkBigints(a: unknown, b: unknown = 0n): void {
  if (typeof a !== "bigint" || typeof b !== "bigint")
    throw new InputError("expected a bigint, such as 12n");
}

export function checkInteger(n: number, least = Number.MIN_SAFE_INTEGER): void {
  if (Number.isSafeInteger(n) && n >= least) return;
  const range = least > Number.MIN_SAFE_INTEGER ? `, ${least} or more` : "";
  throw new InputError(`expected a whole number below 2^53${range}`);
}

export function checkRing(ring: unknown, needs: "mul" | "inv" = "mul"): void {
  if (typeof (ring as Record<string, unknown> | undefined)?.[needs] === "function") return;
  const wanted = needs === "mul" ? "a ring" : "a field";
  throw new InputError(`expected ${wanted}, such as rationals or the field that parseField gives`);
}

/** Lists over a ring, each judged by the type of its first entry. */
export function checkLists<T>(ring: { one: T }, f: readonly T[], g: readonly T[] = f): void {
  const type = typeof ring?.one;
  const fits = (h: readonly T[]): boolean =>
    Array.isArray(h) && (h.length === 0 || typeof h[0] === type);
  if (type === "undefined") checkRing(undefined);
  if (!fits(f) || !fits(g)) throw new InputError("expected a list of elements of the ring");
}
