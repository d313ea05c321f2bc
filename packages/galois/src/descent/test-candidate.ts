import type { Perm } from "@galoisjs/perm-groups";
import type { Program } from "@galoisjs/polys";
import { once } from "@galoisjs/polys";
import { sizeOfPower, sizeOfProgram } from "../fields/size.js";
import type { Context } from "../proof/context.js";
import { proveStep } from "../proof/index.js";
import { findShortCut } from "../proof/short-cut.js";
import type { Step } from "../proof/step.js";
import { forEachValue } from "../roots/conjugate-values.js";
import { type Ordering, reorder, restrict } from "../roots/ordering.js";
import { type Transformation, transformedSize } from "../roots/transformation.js";
import type { Candidate } from "../subgroups/candidate.js";
import type { Position } from "../subgroups/node.js";

/** One evaluation on the short cosets, with `strength` times the digits that recognition needs. */
export interface Trial {
  readonly transformation: Transformation;
  readonly strength: number;
}

/** Each short coset gave a value outside the base field in one of the trials. */
export interface Exclusion {
  readonly candidate: Candidate;
  readonly shortCosets: number;
  readonly trials: readonly Trial[];
}

interface Survivor {
  readonly ordering: Ordering;
  readonly value: unknown;
}

/** A transformation is judged on this many cosets. */
const SAMPLED_COSETS = 256;

/**
 * Stauduhar's test. If a conjugate of the subgroup holds the Galois group, then it holds Frobenius
 * and its invariant has a small integral value, so striking a coset out is rigorous at any
 * precision. A coset that survives is accepted only by a proof.
 */
export function testCandidate(
  context: Context,
  candidate: Candidate,
  ordering: Ordering,
  lookAhead: (ordering: Ordering) => Position,
): Step | Exclusion {
  const short = candidate.shortCosets(restrict(context.place.frobenius, ordering));
  const trials: Trial[] = [];
  const exclusion = { candidate, shortCosets: short.length, trials };
  if (short.length === 0) return exclusion;

  const { program } = candidate.invariant(context.characteristic);
  let alive: readonly Ordering[] = short.map((coset: Perm) => reorder(coset, ordering));
  let strength = 1;
  const transformations = context.transformations((transformation) => {
    const { ring, values } = context.roughly(
      program,
      transformation,
      alive.slice(0, SAMPLED_COSETS),
    );
    return values.some((a, i) => values.every((b, j) => i === j || !ring.equals(a, b)));
  });
  for (;;) {
    const trial = { transformation: transformations.next().value, strength };
    const survivors = evaluate(context, program, trial, alive);
    trials.push(trial);
    if (survivors.length === 0) return exclusion;
    alive = survivors.map((survivor) => survivor.ordering);

    const simple = withSimpleValue(context, survivors);
    if (!simple) continue;
    const isConfirmed = (): boolean => {
      const second = secondOpinion(context, program, ordering.length);
      trials.push(second);
      alive = evaluate(context, program, second, alive).map((survivor) => survivor.ordering);
      return alive.includes(simple.ordering);
    };
    const bottom = once(() => lookAhead(simple.ordering));
    const shortCut = (sets: number, cost: number): Step | null =>
      findShortCut(context, candidate, simple.ordering, bottom(), { sets, cost });
    const claim = {
      ...simple,
      candidate,
      transformation: trial.transformation,
      isConfirmed,
      likelyGroup: () => bottom().node.group,
      shortCut,
    };
    const reason = proveStep(context, claim);
    if (alive.length === 0) return exclusion;
    if (reason === "refuted") strength *= 2;
    else if (reason !== "undecided") {
      if ("subgroup" in reason) return reason;
      const { above, subgroup } = candidate;
      return { above, subgroup, ordering: simple.ordering, reason };
    }
  }
}

/**
 * A trial with an unrelated transformation and more digits. A polynomial can imitate one with a
 * smaller group to about the size of its coefficients or, in t, the degree of its discriminant.
 */
function secondOpinion(context: Context, program: Program, n: number): Trial {
  const { rootSize } = context.place;
  const transformation = context.freshTransformation();
  const bound = sizeOfProgram(program, transformedSize(context.place, transformation));
  const imitation =
    bound.degree > 0
      ? (n * n * rootSize.degree) / bound.degree
      : (n * rootSize.bits) / (bound.bits + 1);
  return { transformation, strength: 1 + Math.max(1, Math.ceil(imitation)) };
}

function evaluate(
  { place }: Context,
  program: Program,
  { transformation, strength }: Trial,
  orderings: readonly Ordering[],
): Survivor[] {
  const bound = sizeOfProgram(program, transformedSize(place, transformation));
  const approximation = place.approximate(strength > 1 ? sizeOfPower(bound, strength) : bound);
  const survivors: Survivor[] = [];
  forEachValue(approximation, program, transformation, orderings, (approximate, ordering) => {
    const value = approximation.recognise(approximate, bound);
    if (value !== null) survivors.push({ ordering, value });
  });
  return survivors;
}

/** A survivor whose value no other has. A repeated value says nothing. */
function withSimpleValue({ base }: Context, survivors: readonly Survivor[]): Survivor | undefined {
  if (survivors.length === 1) return survivors[0];
  const keys = survivors.map(({ value }) => base.field.format(value));
  const counts = new Map<string, number>();
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  return survivors.find((_, i) => counts.get(keys[i]) === 1);
}
