import { checkpoint } from "../control/checkpoint.js";
import { bigMod } from "../integers/arithmetic.js";
import { bigGcd, bigLcm } from "../integers/gcd.js";
import { addProduct, branch, commonFactor, mapIntegers, type Nested } from "./nested.js";

/** A normal form, over one positive denominator. Over GF(p) that is 1. */
export interface TowerElement {
  readonly numerator: Nested;
  readonly denominator: bigint;
}

/** The rule x^d = (tail[0] + .. + tail[d-1] x^(d-1)) / denominator, for one variable x. */
export interface Rule {
  readonly tail: readonly Nested[];
  readonly denominator: bigint;
}

const times = (f: Nested, c: bigint): Nested => (c === 1n ? f : mapIntegers(f, (a) => a * c));

export function lowestTerms(element: TowerElement): TowerElement {
  const factor = commonFactor(element.numerator, element.denominator);
  if (factor === 1n) return element;
  return {
    numerator: mapIntegers(element.numerator, (c) => c / factor),
    denominator: element.denominator / factor,
  };
}

/** sum + f g / denominator. It overwrites `sum`. */
export function accumulate(
  sum: TowerElement,
  f: Nested,
  g: Nested,
  denominator: bigint,
): TowerElement {
  if (f === 0n || g === 0n) return sum;
  if (sum.denominator === denominator || sum.numerator === 0n) {
    return { numerator: addProduct(sum.numerator, f, g), denominator };
  }
  const shared = bigGcd(sum.denominator, denominator);
  const scale = denominator / shared;
  return {
    numerator: addProduct(times(sum.numerator, scale), times(f, sum.denominator / shared), g),
    denominator: sum.denominator * scale,
  };
}

/**
 * The remainder by all the rules, not in lowest terms. It overwrites its argument.
 *
 * This is long division in the last variable, in which a coefficient is reduced by the earlier rules
 * only once: when it leads, or at the end. The products that are added to it before then stay
 * unreduced, and no fraction is formed for a single term.
 */
export function reduce(
  rules: readonly Rule[],
  characteristic: bigint,
  element: TowerElement,
): TowerElement {
  const { numerator, denominator } = element;
  if (typeof numerator === "bigint") {
    return characteristic ? { numerator: bigMod(numerator, characteristic), denominator } : element;
  }
  const { variable } = numerator;
  const rule = rules[variable];
  const degree = rule.tail.length;
  const sums: TowerElement[] = numerator.coefficients.map((c) => ({
    numerator: c,
    denominator: 1n,
  }));
  for (let top = sums.length - 1; top >= degree; top--) {
    if (variable > 0 || top % 64 === 0) checkpoint();
    const lead = lowestTerms(reduce(rules, characteristic, sums[top]));
    sums.pop();
    const below = lead.denominator * rule.denominator;
    for (let i = 0, at = top - degree; i < degree; i++, at++) {
      sums[at] = accumulate(sums[at], lead.numerator, rule.tail[i], below);
    }
  }
  const parts = sums.map((sum) => reduce(rules, characteristic, sum));
  let common = 1n;
  for (const part of parts) {
    if (part.numerator !== 0n && common % part.denominator !== 0n) {
      common = bigLcm(common, part.denominator);
    }
  }
  const coefficients = parts.map((part) => times(part.numerator, common / part.denominator));
  return { numerator: branch(variable, coefficients), denominator: denominator * common };
}
