import { checkpoint } from "@galoisjs/polys";
import { numeratorOver } from "../../molien/series.js";
import type { Action } from "../action.js";
import { degreeOf } from "../forms/form.js";

/** Partial degree vectors are tested against this many terms of the Molien series. */
const SCREEN = 48;

export function degreeProduct(degrees: readonly number[]): bigint {
  return degrees.reduce((product, d) => product * BigInt(d), 1n);
}

/** Whether the Hilbert series, if it is known, can have these degrees in its denominator. */
export function fitsMolien<T>(action: Action<T>, degrees: readonly number[]): boolean {
  if (!action.molien) return true;
  const top = degreeOf(degrees) - degrees.length;
  const numerator = numeratorOver(action.molien, degrees, top + Math.max(...degrees));
  return (
    numerator.every((c, d) => (d > top ? c === 0n : c >= 0n || action.isModular)) &&
    numerator.reduce((sum, c) => sum + c) * action.order === degreeProduct(degrees)
  );
}

/**
 * The ascending degree vectors above `least` whose product the order divides, by rising product and
 * then sum. Outside the modular case primary invariants are a regular sequence, so no partial vector
 * may give the Molien series a negative term.
 */
export function* degreeVectors<T>(
  action: Action<T>,
  least: readonly number[],
): Generator<number[]> {
  const { order, variables, molien } = action;
  const series = molien && !action.isModular ? molien(SCREEN).slice(0, SCREEN + 1) : [];
  const first = (degreeProduct(least) + order - 1n) / order;
  for (let product = first * order; ; product += order) {
    const found: number[][] = [];
    const extend = (degrees: number[], rest: bigint, quotient: readonly bigint[]): void => {
      const left = variables - degrees.length;
      if (left === 0) {
        found.push(degrees);
        return;
      }
      checkpoint();
      const lowest = Math.max(least[degrees.length], degrees.at(-1) ?? 1);
      for (
        let d = left === 1 ? Math.max(lowest, Number(rest)) : lowest;
        BigInt(d) ** BigInt(left) <= rest;
        d++
      ) {
        if (rest % BigInt(d) !== 0n || quotient.some((c, e) => e >= d && c < quotient[e - d]))
          continue;
        extend(
          [...degrees, d],
          rest / BigInt(d),
          quotient.map((c, e) => (e < d ? c : c - quotient[e - d])),
        );
      }
    };
    extend([], product, series);
    yield* found.sort((a, b) => degreeOf(a) - degreeOf(b));
  }
}
