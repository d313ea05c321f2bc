import {
  derivedSeries,
  describeGroup,
  identify,
  type PermGroup,
  parseGroup,
  permOrder,
} from "@galoisjs/perm-groups";
import { InputError, LimitError } from "@galoisjs/polys";
import { bitLength } from "./arithmetic/integers.js";
import { demand } from "./claims.js";
import { FORMER_NAMES } from "./former-names.js";

const LONGEST_NAME = 2000;
/** To this order, groups are compared by the orders of all their elements. */
const LISTED_ORDER = 20_000n;

/** What holds of every group that a name can stand for. */
interface Facts {
  /** The order is a multiple of this, and equal to it if `isExact`. */
  readonly order: bigint;
  readonly isExact: boolean;
  /** Divides the index of the derived subgroup. */
  readonly abelianQuotient: bigint;
  /** Undefined where the name does not tell. */
  readonly isSolvable: boolean | undefined;
}

/**
 * Throws `InputError` for a name that is not the group's, and returns whether it is confirmed. A
 * group without a label has many true names, such as C3 : C4 and C2 . S3, and which one is printed
 * depends on a search. So there a name that differs from ours is only tested against the group.
 */
export function checkName(name: string, group: PermGroup): boolean {
  const entry = identify(group);
  const own = entry?.name ?? describeGroup(group);
  if (name === own || (entry && name === FORMER_NAMES[entry.label])) return true;
  const reason = `the proof is for another "name": ${own}`;
  demand(name.length <= LONGEST_NAME, reason);
  const factors = directFactors(name);
  if (factors !== null && factors === directFactors(own)) return true;
  const model = modelOf(name);
  if (entry) {
    demand(model && identify(model)?.label === entry.label, reason);
    return true;
  }
  if (model) {
    demand(model.order() === group.order() && profileOf(model) === profileOf(group), reason);
    return false;
  }
  // A name of one word is never a matter of choice.
  demand(/[ [^]/.test(name), reason);
  const [claimed, facts] = [factsOf(name), factsOfGroup(group)];
  demand(
    claimed &&
      (claimed.isExact ? facts.order === claimed.order : facts.order % claimed.order === 0n) &&
      facts.abelianQuotient % claimed.abelianQuotient === 0n &&
      claimed.isSolvable !== !facts.isSolvable,
    reason,
  );
  return false;
}

/** The same for all ways to write a direct product of named groups: (S3 x C2) x S3, C2 x S3^2. */
function directFactors(name: string): string | null {
  const factors: string[] = [];
  for (const word of name.replace(/^\(([^()]+)\)(?= x )/, "$1").split(" x ")) {
    const [, base, exponent = "1"] = /^([A-Z]+\d+)(?:\^([1-9]\d?))?$/.exec(word) ?? [];
    if (!base) return null;
    factors.push(...new Array<string>(Number(exponent)).fill(base));
  }
  return factors.sort().join();
}

/** The name of an extension is true of more groups than the one that it is read as. */
function modelOf(name: string): PermGroup | null {
  if (/[:.]/.test(name)) return null;
  try {
    return parseGroup(name);
  } catch (error) {
    if (error instanceof InputError || error instanceof LimitError) return null;
    throw error;
  }
}

/** The same for isomorphic groups. */
function profileOf(group: PermGroup): string {
  const orders = group.order() <= LISTED_ORDER ? Array.from(group.elements(), permOrder) : [];
  return `${derivedSeries(group).map((term) => term.order())}; ${orders.sort()}`;
}

function factsOfGroup(group: PermGroup): Facts {
  const [order, derived = order] = derivedSeries(group).map((term) => term.order());
  const isSolvable = group.isSolvable();
  return { order, isExact: true, abelianQuotient: order / derived, isSolvable };
}

/** Classical and sporadic groups. Those that are too large to be read are not solvable. */
const SIMPLE_NAME = /^(?:(?:P[SGΓ]L|A?[SG]L|PSU|PSp|Sz)\(\d+(?:,\d+)?\)|J[12]|HS)$/;

/** Whether a power is past the order of any group that has a certificate. */
const isAbsurd = (order: bigint, exponent: bigint): boolean =>
  bitLength(order) * exponent > 1_000_000n;

/** Null for text that is no name. */
function factsOf(name: string): Facts | null {
  const model = modelOf(name);
  if (model) return factsOfGroup(model);
  const unknown = { order: 1n, isExact: false, abelianQuotient: 1n, isSolvable: undefined };
  if (SIMPLE_NAME.test(name)) return { ...unknown, order: 12n, isSolvable: false };
  const [, twoGroup, anyGroup] = /^(?:(?:Q|SD)([1-9]\d*)|\[([1-9]\d*)\])$/.exec(name) ?? [];
  if (twoGroup)
    return { order: BigInt(twoGroup), isExact: true, abelianQuotient: 4n, isSolvable: true };
  if (anyGroup) return { ...unknown, order: BigInt(anyGroup), isExact: true };

  const split = splitAtOperator(name);
  if (!split) {
    const [, inner, base, exponent] = /^(?:\((.+)\)|(.+)\^([1-9]\d{0,2}))$/.exec(name) ?? [];
    const facts = inner || base ? factsOf(inner ?? base) : null;
    const k = BigInt(exponent ?? 1);
    if (!facts || isAbsurd(facts.order, k)) return null;
    return { ...facts, order: facts.order ** k, abelianQuotient: facts.abelianQuotient ** k };
  }
  const [left, right] = [factsOf(split.left), factsOf(split.right)];
  if (!left || !right) return null;
  const copies = split.operator === "wr" ? modelOf(split.right)?.degree : 1;
  if (isAbsurd(left.order, BigInt(copies ?? 1))) return null;
  return {
    order: left.order ** BigInt(copies ?? 1) * right.order,
    isExact: left.isExact && right.isExact && copies !== undefined,
    abelianQuotient: right.abelianQuotient * (split.operator === "x" ? left.abelianQuotient : 1n),
    isSolvable: right.isSolvable === false ? false : left.isSolvable && right.isSolvable,
  };
}

/** At the last operator outside all brackets. */
function splitAtOperator(name: string): { left: string; operator: string; right: string } | null {
  let [depth, split]: [number, ReturnType<typeof splitAtOperator>] = [0, null];
  for (const { 0: token, 1: operator, index } of name.matchAll(/[()]| (x|wr|:|\.) /g)) {
    if (!operator) depth += token === "(" ? 1 : -1;
    else if (depth === 0)
      split = { left: name.slice(0, index), operator, right: name.slice(index + token.length) };
  }
  return split;
}
