import { formatPerm, generatorsOf, type PermGroup } from "@galoisjs/perm-groups";
import {
  type ControlOptions,
  checkOptions,
  InputError,
  InterruptedError,
  withControl,
} from "@galoisjs/polys";
import type { Certificate } from "./certificate/format.js";
import { Bounds, describeBounds, type OrderBounds } from "./descent/bounds.js";
import type { Equation } from "./fields/base-field.js";
import { type PolynomialInput, readForGroup } from "./fields/index.js";
import { withJson } from "./json.js";
import { OPTIONS_OF } from "./options.js";
import { type Solution, solve } from "./strategies/solve.js";

export interface FieldOptions extends ControlOptions {
  /** The base field, as on the command line. The default is Q, or Q(t) if the coefficients hold t. */
  readonly field?: string;
  /** Varies the primes and the transformations, and so the time. Never the group. */
  readonly seed?: number;
}

export interface GaloisGroupOptions extends FieldOptions {
  /** Skip the proofs that cost time. */
  readonly conditional?: boolean;
  readonly certificate?: boolean;
  readonly explain?: boolean;
  /** Called whenever the descent improves a bound on the order. */
  readonly onBounds?: (bounds: OrderBounds) => void;
}

export interface GaloisGroupResult {
  /** The polynomial as it was read. */
  readonly polynomial: string;
  readonly field: string;
  /** The number of distinct roots, on which the group acts. */
  readonly degree: number;
  readonly order: bigint;
  /** Such as "8T18"; null if the group is intransitive or past the catalogue. */
  readonly label: string | null;
  readonly name: string;
  readonly generators: readonly string[];
  readonly transitive: boolean;
  readonly solvable: boolean;
  readonly proof: "proved" | "conditional";
  /** The steps that lack a proof, if any do. */
  readonly unproved?: readonly string[];
  /**
   * For a reducible polynomial, its distinct factors. Their roots are numbered in this order. Over
   * C(t) they are left out if they need more constants than the coefficients do.
   */
  readonly factors?: readonly string[];
  readonly certificate?: Certificate;
  readonly explanation?: readonly string[];
  /** The group itself. Not enumerable. */
  readonly group: PermGroup;
}

/** A run of `galoisGroup` was stopped. `bounds` is what it had proved by then. */
export class GaloisInterruptedError extends InterruptedError {
  readonly bounds: OrderBounds;

  constructor(cause: InterruptedError, bounds: OrderBounds) {
    super(cause.reason, `${cause.message}; ${describeBounds(bounds)}`);
    this.bounds = bounds;
  }
}

export function checkGroupOptions(
  name: string,
  options: GaloisGroupOptions,
  given: IArguments,
): void {
  checkOptions(name, options, OPTIONS_OF.galoisGroup, given);
  if (options.conditional && options.certificate) {
    throw new InputError("a certificate needs the proofs, so it cannot be conditional");
  }
}

/** The Galois group of a polynomial, acting on its distinct roots. */
export function galoisGroup(
  polynomial: PolynomialInput,
  options: GaloisGroupOptions = {},
): GaloisGroupResult {
  checkGroupOptions("galoisGroup", options, arguments);
  return withControl(options, () =>
    resultOf(solutionOf(readForGroup(polynomial, options.field), options), options),
  );
}

/** Solves under the controls that are in force. If they stop it, the error has the bounds so far. */
export function solutionOf(equation: Equation, options: GaloisGroupOptions): Solution {
  const bounds = new Bounds(options.onBounds);
  try {
    return solve(equation, { seed: seedOf(options), conditional: !!options.conditional, bounds });
  } catch (error) {
    const known = error instanceof InterruptedError && bounds.current();
    throw known ? new GaloisInterruptedError(error, known) : error;
  }
}

export function seedOf({ seed = 0 }: FieldOptions): number {
  if (!Number.isSafeInteger(seed)) throw new InputError("the seed must be an integer");
  return seed >>> 0;
}

const printed = new WeakMap<PermGroup, readonly string[]>();

export function resultOf(solution: Solution, options: GaloisGroupOptions): GaloisGroupResult {
  const { equation, group, label, name, solvable, unproved } = solution;
  const generators = printed.get(group) ?? generatorsOf(group).map((g) => formatPerm(g));
  printed.set(group, generators);
  const transitive = label !== null || group.isTransitive();
  const hasFactors = !transitive && group.orbits().length === equation.factors().length;
  const result: Omit<GaloisGroupResult, "group"> = {
    polynomial: equation.text,
    field: equation.base.name,
    degree: equation.degree,
    order: group.order(),
    label,
    name,
    generators: generators.length > 0 ? [...generators] : ["()"],
    transitive,
    solvable,
    proof: unproved.length > 0 ? "conditional" : "proved",
    ...(unproved.length > 0 && { unproved: [...unproved] }),
    ...(hasFactors && { factors: equation.factors().map((factor) => factor.text) }),
    ...(options.certificate && { certificate: known(solution, () => solution.certificate()) }),
    ...(options.explain && { explanation: known(solution, () => solution.explain()) }),
  };
  return withJson(Object.defineProperty(result, "group", { value: group })) as GaloisGroupResult;
}

/** Work on a group that is already found. If it is stopped, the error has the order as its bounds. */
function known<T>({ group, unproved }: Solution, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InterruptedError) || unproved.length > 0) throw error;
    const order = group.order();
    throw new GaloisInterruptedError(error, { orderDivides: order, orderMultipleOf: order });
  }
}
