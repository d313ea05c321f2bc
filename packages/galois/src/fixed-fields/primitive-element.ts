import { evaluateProgram } from "@galoisjs/invariants";
import {
  identity,
  type Perm,
  type PermGroup,
  permKey,
  rightCosets,
  stabiliserChain,
} from "@galoisjs/perm-groups";
import { checkpoint, type FiniteField, type Poly, Random } from "@galoisjs/polys";
import { numberingsOf, productOverCosets, TRIAL_SIZE } from "../elements/conjugates.js";
import { RootElement } from "../elements/element.js";
import { type Expression, Expressions } from "../elements/expression.js";
import type { Cosets } from "../elements/images.js";
import type { NumberedRoots } from "../elements/numbered-roots.js";
import type { Approximation } from "../fields/base-field.js";
import { sizeOfProduct, sizeOfSum } from "../fields/size.js";
import { exactValue } from "../roots/block-field.js";
import { conjugatesOf, invariantsOf, type RootFunction, sizeOfFunction } from "./invariants.js";

/** An integral generator of a field. */
export interface PrimitiveElement<K> {
  readonly minimal: Poly<K>;
  expression(): Expression<K>;
}

/** An invariant times 1, -1, 2, -2, .., where k stands for `Approximation.constant(k)`. */
interface Summand {
  readonly invariant: RootFunction;
  readonly multiplier: number;
}

/** For the field that a proper subgroup H fixes. */
export function primitiveElement<K>(numbered: NumberedRoots<K>, H: PermGroup): PrimitiveElement<K> {
  const { equation, group: G } = numbered;
  if (equation.base.isFinite) return overFiniteField(numbered, H);
  const roots = numbered.roots();
  const { place } = roots;
  const cosets = cosetsOf(G, H);
  const invariants = invariantsOf(G, H, Number(equation.base.field.characteristic));
  const trial = place.approximate(TRIAL_SIZE);
  const summands = separatingSum(trial, invariants, numberingsOf(cosets, roots));
  const minimal = productOverCosets(roots, cosets, {
    size: summands
      .map(({ invariant, multiplier: m }) => {
        const own = sizeOfFunction(place, invariant);
        return m === 1 ? own : sizeOfProduct(own, place.constantSize(Math.abs(m)));
      })
      .reduce(sizeOfSum),
    conjugates: (approximation, numberings) =>
      summands.reduce(
        (sums, { invariant, multiplier }) =>
          combine(
            approximation,
            sums,
            multiplier,
            conjugatesOf(approximation, invariant, numberings),
          ),
        numberings.map(() => approximation.ring.zero),
      ),
  });
  const expression = (): Expression<K> => {
    const R = new Expressions(equation.base.field);
    const constant = (c: number): K => exactValue(trial, trial.constant(c), place.constantSize(c));
    const model = identity(G.degree).map((i) => R.evaluate(place.model, R.atom(i)));
    const terms = summands.map(({ invariant: { program, transformation }, multiplier }) => {
      const inputs = model.map((y) => R.evaluate(transformation.map(constant), y));
      const term = R.scale(evaluateProgram(program, R, inputs), constant(Math.abs(multiplier)));
      return multiplier < 0 ? R.neg(term) : term;
    });
    return R.sum(terms);
  };
  return { minimal, expression };
}

export function cosetsOf(G: PermGroup, H: PermGroup): Cosets {
  const representatives = rightCosets(G, H);
  const chain = stabiliserChain(H);
  const keyOf = (s: Perm): string => permKey(chain.leastInCoset(s));
  const positions = new Map(representatives.map((s, i) => [keyOf(s), i]));
  return { representatives, positionOf: (s) => positions.get(keyOf(s)) ?? -1 };
}

/**
 * A finite field may have too few multipliers for `separatingSum`. The power sums over the orbits of
 * H are traces, which span a subfield for each factor. Each prime power in the index divides the
 * degree of one of those, so some combination is a generator, and longer and longer ones are drawn.
 */
function overFiniteField<K>(numbered: NumberedRoots<K>, H: PermGroup): PrimitiveElement<K> {
  const field = numbered.equation.base.field as FiniteField<K>;
  const R = new Expressions(field);
  const index = Number(numbered.group.order() / H.order());
  const orbits = H.orbits();
  const random = new Random(1);
  for (let attempt = 0; ; attempt++) {
    const terms = identity(1 + (attempt >> 2)).flatMap((k) => {
      const c = k === 0 ? field.one : field.random(random);
      const exponent = 1 + random.below(Math.min(1 + attempt, H.degree));
      const orbit = orbits[random.below(orbits.length)];
      return orbit.map((i) => R.scale(R.power(R.atom(i), exponent), c));
    });
    const sum = R.sum(terms);
    const minimal = new RootElement(numbered, sum, index).minimalPolynomial();
    if (minimal.length > index) return { minimal, expression: () => sum };
  }
}

/**
 * A sum of invariants with a different value at each coset. It takes in each invariant that tells
 * more cosets apart, with the least multiplier that loses none. The values are conjugates, so they
 * all repeat as often as the first.
 */
function separatingSum<E>(
  approximation: Approximation<unknown, E>,
  invariants: Iterable<RootFunction>,
  numberings: readonly Perm[],
): Summand[] {
  const { ring } = approximation;
  const tiedWithFirst = (values: readonly E[]): number[] =>
    values.flatMap((value, i) => (ring.equals(value, values[0]) ? i : []));
  let summands: Summand[] = [];
  let sums = numberings.map(() => ring.zero);
  let tied = tiedWithFirst(sums);
  for (const invariant of invariants) {
    const values = conjugatesOf(approximation, invariant, numberings);
    const remaining = tied.filter((i) => ring.equals(values[i], values[0])).length;
    if (remaining === tied.length) continue;
    if (tiedWithFirst(values).length === remaining) {
      summands = [];
      sums = sums.map(() => ring.zero);
    }
    for (
      let multiplier = 1;
      tied.length > remaining;
      multiplier = Number(multiplier < 0) - multiplier
    ) {
      checkpoint();
      const combined = combine(approximation, sums, multiplier, values);
      const stillTied = tiedWithFirst(combined);
      if (stillTied.length > remaining) continue;
      summands.push({ invariant, multiplier });
      [sums, tied] = [combined, stillTied];
    }
    if (tied.length === 1) break;
  }
  return summands;
}

function combine<E>(
  approximation: Approximation<unknown, E>,
  sums: readonly E[],
  multiplier: number,
  values: readonly E[],
): E[] {
  const { ring } = approximation;
  const size = approximation.constant(Math.abs(multiplier));
  const factor = multiplier < 0 ? ring.neg(size) : size;
  return sums.map((sum, i) => ring.add(sum, ring.mul(factor, values[i])));
}
