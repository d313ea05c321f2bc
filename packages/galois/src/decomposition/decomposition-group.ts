import { formatPerm, type Perm, type PermGroup } from "@galoisjs/perm-groups";
import { groupOfOrder } from "@galoisjs/perm-groups/internal";
import {
  type ControlOptions,
  checkOptions,
  InputError,
  LimitError,
  parseField,
  withControl,
} from "@galoisjs/polys";
import { triangularSet } from "@galoisjs/polys/triangular";
import { withJson } from "../json.js";
import { OPTIONS_OF } from "../options.js";
import { Membership } from "./membership.js";
import { elementsFrom, type StrongGenerators, strongGenerators } from "./search.js";

/** A list of generators in x1 .. xn, or text with one on each line or between commas. */
export type IdealInput = string | readonly string[];

export interface IdealOptions extends ControlOptions {
  /** `"Q"`, the default, or `"GF(p)"` for a prime p. */
  readonly field?: string;
  /** Whether to try each membership test modulo a prime first. By default true. */
  readonly pretests?: boolean;
}

export interface DecompositionOptions extends IdealOptions {
  /** List every element, by Algorithm 2.1, instead of running Algorithm 3.8. */
  readonly elements?: boolean;
}

export interface TestCounts {
  readonly membershipTests: bigint;
  /** Those of the membership tests that needed a normal form. */
  readonly exactTests: bigint;
}

export interface DecompositionGroup extends TestCounts {
  readonly order: bigint;
  /** A strong generating set for the base 1, 2, .., n. */
  readonly generators: readonly string[];
  /** The number of zeros, with multiplicity. */
  readonly zeros: bigint;
  /** Whether the zeros are the distinct images of one of them under the group. */
  readonly pureGalois: boolean;
  readonly elements?: readonly string[];
  /** The group itself. Not enumerable. */
  readonly group: PermGroup;
}

const MAX_ELEMENTS = 1_000_000;

/**
 * The permutations of the variables that keep a triangular ideal.
 *
 * @example
 * ```js
 * import { decompositionGroup, splittingField } from "@galoisjs/galois";
 *
 * console.log(decompositionGroup(splittingField("x^4 - 2").ideal).order); // 8n
 * ```
 */
export function decompositionGroup(
  ideal: IdealInput,
  options: DecompositionOptions = {},
): DecompositionGroup {
  checkOptions("decompositionGroup", options, OPTIONS_OF.decompositionGroup, arguments);
  return withControl(options, () => {
    const membership = readIdeal(ideal, options);
    const n = membership.set.degrees.length;
    const { generators, order } = strongGenerators(n, membership.holds) as StrongGenerators;
    const elements = options.elements ? listElements(membership, order) : undefined;
    const result: Omit<DecompositionGroup, "group"> = {
      order,
      generators: generators.length > 0 ? generators.map((g) => formatPerm(g)) : ["()"],
      ...countsOf(membership),
      zeros: membership.set.dimension,
      pureGalois: membership.isPure(order),
      ...(elements && { elements: elements.map((g) => formatPerm(g)) }),
    };
    const group = groupOfOrder(n, generators, order);
    return withJson(Object.defineProperty(result, "group", { value: group })) as DecompositionGroup;
  });
}

/**
 * Whether a triangular ideal is a pure Galois ideal. It stops at the first backtrack, which says no.
 *
 * @example
 * ```js
 * import { testPureGalois } from "@galoisjs/galois";
 *
 * console.log(testPureGalois("x1^2 - 2, x2 + x1").pureGalois); // true
 * ```
 */
export function testPureGalois(
  ideal: IdealInput,
  options: IdealOptions = {},
): TestCounts & { readonly pureGalois: boolean } {
  checkOptions("testPureGalois", options, OPTIONS_OF.testPureGalois, arguments);
  return withControl(options, () => {
    const membership = readIdeal(ideal, options);
    const found = strongGenerators(membership.set.degrees.length, membership.holds, () => true);
    return withJson({
      pureGalois: found !== null && membership.isPure(found.order),
      ...countsOf(membership),
    });
  });
}

/** The order is known by now, so that too long a list is refused at once. The counts start again. */
function listElements(membership: Membership, order: bigint): Perm[] {
  if (order > MAX_ELEMENTS) {
    throw new LimitError(
      `the group has ${order} elements, past the limit of ${MAX_ELEMENTS} to list`,
    );
  }
  membership.tests = 0;
  membership.exactTests = 0;
  return [...elementsFrom(membership.set.degrees.length, membership.holds)];
}

function countsOf({ tests, exactTests }: Membership): TestCounts {
  return { membershipTests: BigInt(tests), exactTests: BigInt(exactTests) };
}

export function characteristicOf(name = "Q"): bigint {
  const { kind, field } = parseField(name);
  if ((kind === "rationals" || kind === "finite") && !field.symbols?.size) {
    return field.characteristic;
  }
  throw new InputError(`a triangular ideal is over Q or GF(p) for a prime p, not over ${name}`);
}

function readIdeal(ideal: IdealInput, { field, pretests = true }: IdealOptions): Membership {
  const generators =
    typeof ideal === "string"
      ? ideal
          .replace(/#.*/g, "")
          .replace(/^\s*\[([^\]]*)\]\s*$/, "$1")
          .split(/[\r\n,;]/)
          .filter((line) => line.trim() !== "")
      : ideal;
  const set = triangularSet(generators, { characteristic: characteristicOf(field) });
  return new Membership(set, pretests);
}
