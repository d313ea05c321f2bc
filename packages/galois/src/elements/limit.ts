import { InputError, LimitError } from "@galoisjs/polys";

export interface DegreeLimit {
  /** The largest degree of a field or polynomial to write down. Each function has its default. */
  readonly maxDegree?: number;
}

/** The default of `maxDegree`, by what is written down. */
export const DEFAULT_MAX_DEGREE = /* @__PURE__ */ Object.freeze({
  ideal: 50_000,
  polynomial: 2000,
  lattice: 200,
  radicals: 10_000,
});

export function degreeLimit(options: DegreeLimit, kind: keyof typeof DEFAULT_MAX_DEGREE): number {
  const { maxDegree = DEFAULT_MAX_DEGREE[kind] } = options;
  if (Number.isSafeInteger(maxDegree) && maxDegree > 0) return maxDegree;
  throw new InputError(`maxDegree is a positive integer, not ${maxDegree}`);
}

export function tooLarge(cause: string, limit: number): LimitError {
  return new LimitError(
    `${cause}, past the limit of ${limit}: --max-degree (maxDegree in the library) lifts it`,
  );
}

/** The degree as a number, if it is within the limit. */
export function checkedDegree(what: string, degree: bigint, limit: number): number {
  if (degree > limit) throw tooLarge(`${what} has degree ${degree}`, limit);
  return Number(degree);
}
