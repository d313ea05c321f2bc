// Checks of the kind of an argument, cheap enough for the arithmetic of inner loops.
import { InputError } from "../errors.js";

export function checkBigint(n: unknown): void {
  if (typeof n !== "bigint") throw new InputError("expected a bigint, such as 12n");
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

/** A list over a ring, judged by the kind of its first entry. */
export function checkList<T>(ring: { one: T }, f: readonly T[]): void {
  const one = ring?.one;
  if (one === undefined) checkRing(undefined);
  const isElement = (a: T): boolean =>
    typeof a === typeof one && a !== null && Array.isArray(a) === Array.isArray(one);
  if (!Array.isArray(f) || (f.length > 0 && !isElement(f[0])))
    throw new InputError("expected a list of elements of the ring");
}

export function checkLists<T>(ring: { one: T }, f: readonly T[], g: readonly T[]): void {
  checkList(ring, f);
  checkList(ring, g);
}
