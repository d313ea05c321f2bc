// The tests of dimension behind primary invariants: Kemper and Steel, Propositions 2 and 4.
import { F4, homogeneousBasis, timesDenominator, UnluckyPrime } from "@galoisjs/polys/internal";
import { dimensionIn, invariantsIn } from "../action.js";
import type { Form } from "../forms/form.js";
import type { Residues } from "../residues.js";

/** Whether forms are a regular sequence, that is, have the Hilbert series of one. */
export function isRegular<T>(residues: Residues<T>, forms: readonly Form<T>[]): boolean {
  const { table } = residues;
  const expected = timesDenominator(
    [1n],
    forms.map((form) => form.degree),
  );
  const ideal = residues.sequence(forms);
  for (;;) {
    const { numerator } = ideal.seriesBound();
    const longer = numerator.length > expected.length ? numerator : expected;
    const difference = longer.findIndex((_, d) => (numerator[d] ?? 0n) !== (expected[d] ?? 0n));
    if (difference < 0) return true;
    if (difference < ideal.nextDegree) return false;
    if (ideal.dimensionBound() <= table.count - forms.length) return true;
    ideal.complete(difference);
  }
}

/** The codimension of an ideal; or, as soon as that is known to be at least `wanted`, a bound. */
function codimension<S>(ideal: F4<S>, wanted: number): number {
  for (;;) {
    const bound = ideal.table.count - ideal.dimensionBound();
    if (bound >= wanted || ideal.nextDegree === Infinity) return bound;
    ideal.step();
  }
}

/** Proposition 2: the i-th degree is no less than that by which the invariants cut i dimensions. */
export function leastDegrees<T>(residues: Residues<T>): number[] {
  const { action } = residues;
  const least: number[] = [];
  const generators: Form<T>[] = [];
  const truncated = residues.ideal([]);
  for (let degree = 1; least.length < action.variables; degree++) {
    const fresh = residues.extend(truncated, invariantsIn(action, degree));
    if (fresh.length === 0) continue;
    generators.push(...fresh);
    const cut = codimension(
      residues.ideal(generators),
      Math.min(action.variables, generators.length),
    );
    while (least.length < cut) least.push(degree);
  }
  return least;
}

/**
 * Proposition 4(b), for degrees that are to follow the forms `chosen`: the invariants of any k of
 * the degrees must cut k more dimensions. Over an infinite field that is also enough.
 */
export class DegreeConditions<T> {
  private readonly atLeast = new Map<string, number>();
  private readonly exactly = new Map<string, number>();

  /** With `isProved`, a failure modulo a prime is confirmed in characteristic 0. */
  constructor(
    private readonly residues: Residues<T>,
    private readonly chosen: readonly Form<T>[],
    private readonly isProved: boolean,
  ) {}

  /** Whether what has been computed so far rules the degrees out. */
  knownToFail(degrees: readonly number[]): boolean {
    return this.subsets(degrees).some(
      ({ key, wanted }) => (this.exactly.get(key) ?? wanted) < wanted,
    );
  }

  hold(degrees: readonly number[]): boolean {
    const { action } = this.residues;
    for (const { subset, key, wanted } of this.subsets(degrees)) {
      if ((this.atLeast.get(key) ?? 0) >= wanted) continue;
      if (subset.reduce((sum, d) => sum + dimensionIn(action, d), this.chosen.length) < wanted)
        return false;
      const forms = [...this.chosen, ...subset.flatMap((d) => invariantsIn(action, d))];
      const cut = codimension(this.residues.ideal(forms), wanted);
      this.atLeast.set(key, cut);
      if (cut >= wanted) continue;
      if (this.isProved && action.field.characteristic === 0n) this.confirm(forms, cut);
      this.exactly.set(key, cut);
      return false;
    }
    return true;
  }

  private confirm(forms: readonly Form<T>[], cut: number): void {
    const { residues } = this;
    const { table, action } = residues;
    const exact = new F4(action.field, table);
    for (const f of homogeneousBasis(
      action.field,
      table,
      forms.map((form) => residues.exact(form)),
    ))
      exact.adopt(f);
    if (table.count - exact.dimensionBound() !== cut) throw new UnluckyPrime();
  }

  /** The sets of degrees, those without the higher degrees first. */
  private subsets(degrees: readonly number[]): { subset: number[]; key: string; wanted: number }[] {
    let all: number[][] = [[]];
    for (const d of new Set(degrees)) all = [...all, ...all.map((subset) => [...subset, d])];
    return all.slice(1).map((subset) => ({
      subset,
      key: subset.join(),
      wanted: this.chosen.length + degrees.filter((d) => subset.includes(d)).length,
    }));
  }
}
