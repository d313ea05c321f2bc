import { checkGroup, generatorsOf, type PermGroup } from "@galoisjs/perm-groups";
import {
  type ControlOptions,
  checkOptions,
  InputError,
  OPTION,
  type Program,
  withControl,
} from "@galoisjs/polys";
import { isPrime } from "@galoisjs/polys/integers";
import { separatingVectors } from "../orbit-sums/separating-vectors.js";
import { firstMoved } from "../pairs/choice.js";
import { type Effort, type Found, indexOf } from "../pairs/pair.js";
import { probe } from "../pairs/probe.js";
import { printable } from "../programs/format.js";
import { programDegree, programMultiplications } from "../programs/measures.js";
import { type InvariantMethod, METHODS } from "./methods.js";
import { Strategy } from "./strategy.js";
import { alongChain } from "./subgroup-chain.js";

export interface InvariantOptions extends ControlOptions {
  /** A prime modulo which the stabiliser must still be the subgroup. The default is 0. */
  readonly characteristic?: number;
  /** Use this construction, and fail if it does not apply. */
  readonly method?: InvariantMethod;
  /** The caller vouches that the subgroup is maximal, which saves proving it. */
  readonly maximal?: boolean;
  /** Take the first construction that applies, or (the default) compare them. */
  readonly effort?: Effort;
}

export interface RelativeInvariant {
  readonly program: Program;
  readonly construction: string;
  readonly degree: number;
  readonly multiplications: number;
}

function checkCharacteristic(characteristic: number): void {
  if (characteristic !== 0 && !(Number.isSafeInteger(characteristic) && isPrime(characteristic))) {
    throw new InputError(`the characteristic must be 0 or a prime, not ${characteristic}`);
  }
}

function strategyFor(G: PermGroup, H: PermGroup, options: InvariantOptions): Strategy {
  const { characteristic = 0, effort = "cheapest" } = options;
  [G, H].forEach(checkGroup);
  checkCharacteristic(characteristic);
  if (effort !== "first" && effort !== "cheapest") {
    throw new InputError(`the effort must be "first" or "cheapest", not ${effort}`);
  }
  if (!H.isSubgroupOf(G)) throw new InputError("the second group is not a subgroup of the first");
  if (H.order() === G.order())
    throw new InputError(
      "the subgroup is the whole group: a relative invariant needs a proper subgroup",
    );
  return new Strategy(characteristic, effort, effort === "first" ? undefined : separatingVectors);
}

/** Every construction is H-invariant by a theorem; this guards against a fault in the code. */
function checked(H: PermGroup, { program, construction }: Found): RelativeInvariant {
  if (!generatorsOf(H).every(probe(program, H.degree, 0))) {
    throw new Error(`the construction ${construction} gave a polynomial that the subgroup moves`);
  }
  return {
    program,
    construction,
    degree: programDegree(program),
    multiplications: programMultiplications(program),
  };
}

/** A polynomial over Z whose stabiliser in G is exactly its proper subgroup H. */
export function relativeInvariant(
  G: PermGroup,
  H: PermGroup,
  options: InvariantOptions = {},
): RelativeInvariant {
  checkOptions("relativeInvariant", options, {
    characteristic: OPTION.number,
    method: OPTION.text,
    maximal: OPTION.boolean,
    effort: OPTION.text,
  });
  return withControl(options, () => {
    const strategy = strategyFor(G, H, options);
    const { method } = options;
    if (method !== undefined && !Object.hasOwn(METHODS, method)) {
      throw new InputError(
        `unknown method ${method}: choose from ${Object.keys(METHODS).join(", ")}`,
      );
    }
    const step = (above: PermGroup, below: PermGroup): Found => {
      if (method === undefined) return strategy.separate(above, below, true);
      const pair = strategy.pair(above, below, true);
      const program = firstMoved(pair, METHODS[method](pair));
      if (!program)
        throw new InputError(`the method ${method} does not apply to this pair of groups`);
      return { program, construction: method };
    };
    const maximalOnly = method !== undefined;
    const found = options.maximal
      ? step(G, H)
      : alongChain(strategy.pair(G, H, false), { step, maximalOnly });
    return { ...checked(H, found), program: printable(found.program) };
  });
}

/** The first that the strategy finds. It spares a bundle the printer and the other methods. */
export function firstInvariant(
  G: PermGroup,
  H: PermGroup,
  characteristic: number,
  isMaximal: boolean,
): RelativeInvariant {
  const strategy = new Strategy(characteristic, "first");
  return checked(H, isMaximal ? strategy.separate(G, H, true) : strategy.relative(G, H));
}

/** As `signInvariant`, with the first effort, for groups that are known to fit. */
export function firstSign(G: PermGroup, H: PermGroup, characteristic: number): RelativeInvariant {
  checkCharacteristic(characteristic);
  return checked(H, new Strategy(characteristic, "first").sign(G, H));
}

/** For H of index 2: a non-zero F with F^g = F on H and F^g = -F off it. Not in characteristic 2. */
export function signInvariant(
  G: PermGroup,
  H: PermGroup,
  options: Pick<InvariantOptions, "characteristic" | "effort"> = {},
): RelativeInvariant {
  const strategy = strategyFor(G, H, { effort: "first", ...options });
  if (indexOf({ G, H }) !== 2n)
    throw new InputError("a sign invariant needs a subgroup of index 2");
  if (strategy.characteristic === 2) throw new InputError("there are no signs in characteristic 2");
  return checked(H, strategy.sign(G, H));
}
