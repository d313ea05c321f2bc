import { checkpoint } from "@galoisjs/polys";
import { type Spanned, testBundle } from "../proof/by-lines.js";
import { type Square, testIndexTwo, UpperBoundError } from "../proof/by-squares.js";
import type { Context } from "../proof/context.js";
import type { Step } from "../proof/step.js";
import type { Ordering } from "../roots/ordering.js";
import { Candidate } from "../subgroups/candidate.js";
import { bundlesOf, type Line } from "../subgroups/lines.js";
import type { Position } from "../subgroups/node.js";
import { type Exclusion, testCandidate } from "./test-candidate.js";

/** What is known beforehand about the group that a descent is looking for. */
export interface Hints {
  /** No maximal subgroup of index above 2 can hold it. */
  readonly onlyIndexTwo?: boolean;
  /** It has an odd element. */
  readonly isOdd?: boolean;
  /** The affine actions of the factors of a product over Q, if they are many. */
  readonly lines?: readonly Line[];
  /** True only for a class that cannot hold it. */
  rulesOut?(candidate: Candidate, ordering: Ordering): boolean;
}

/** Why no maximal subgroup with the same orbits holds the Galois group. */
export interface Bottom {
  readonly squares: readonly Square[] | undefined;
  readonly bundles?: readonly Spanned[];
  readonly exclusions: readonly Exclusion[];
  /** The classes that the hints ruled out. */
  readonly skipped: readonly Candidate[];
}

/** Stauduhar's descent: go down into a maximal subgroup until none holds the Galois group. */
export function descend(
  context: Context,
  start: Position,
  hints: Hints,
  onStep: (step: Step) => void,
): Position & { bottom: Bottom } {
  for (let position = start; ; ) {
    const outcome = stepDown(context, position, hints);
    if (!("subgroup" in outcome)) return { ...position, bottom: outcome };
    onStep(outcome);
    position = position.node.enter(outcome.subgroup, outcome.ordering);
  }
}

function stepDown(context: Context, position: Position, hints: Hints): Step | Bottom {
  checkpoint();
  if (hasRegularOrbit(position)) return { squares: undefined, exclusions: [], skipped: [] };
  const hasSigns = context.base.squareRelations !== null;
  const exclusions: Exclusion[] = [];
  const skipped: Candidate[] = [];
  let bundles: readonly Spanned[] = [];
  const testEach = (isDue: (candidate: Candidate) => boolean): Step | undefined => {
    if (hasSigns && hints.onlyIndexTwo) return undefined;
    for (const candidate of position.node.candidates(!hasSigns, primesOf(bundles)).filter(isDue)) {
      if (
        (hints.onlyIndexTwo && candidate.index > 2n) ||
        hints.rulesOut?.(candidate, position.ordering)
      ) {
        skipped.push(candidate);
        continue;
      }
      const lookAhead = (ordering: Ordering): Position =>
        guessBottom(context, position.node.enter(candidate.subgroup, ordering), hints);
      const outcome = testCandidate(context, candidate, position.ordering, lookAhead);
      if ("subgroup" in outcome) return outcome;
      exclusions.push(outcome);
    }
    return undefined;
  };

  // The one sign of Sn, the root of the discriminant, needs more digits than any other invariant.
  // So there blocks come first, and an odd cycle type settles it.
  const { isSymmetric } = position.node;
  const isEarly = (candidate: Candidate): boolean => isSymmetric && !candidate.isPrimitive;
  const early = isSymmetric && testEach(isEarly);
  if (early) return early;
  const squares =
    hasSigns && !(isSymmetric && hints.isOdd) ? testIndexTwo(context, position) : undefined;
  if (squares && "subgroup" in squares) return squares;
  const spanned = testLines(context, position, hints.lines ?? []);
  if ("subgroup" in spanned) return spanned;
  bundles = spanned;
  return testEach((candidate) => !isEarly(candidate)) ?? { squares, bundles, exclusions, skipped };
}

const primesOf = (bundles: readonly Spanned[] = []): number[] => [
  ...new Set(bundles.map(({ lines }) => lines[0].length)),
];

function testLines(context: Context, position: Position, lines: readonly Line[]): Step | Spanned[] {
  const { node, ordering } = position;
  const spanned: Spanned[] = [];
  for (const length of new Set(lines.map((line) => line.length))) {
    for (const bundle of bundlesOf(node.group, lines, length) ?? []) {
      const tests = testBundle(context, node.group, ordering, bundle);
      let test = tests.next();
      for (; !test.done; test = tests.next()) {
        const candidate = new Candidate(node.group, test.value.subgroup, test.value.program);
        const outcome = testCandidate(context, candidate, ordering, () => position);
        if ("subgroup" in outcome) return outcome;
      }
      spanned.push(test.value);
    }
  }
  return spanned;
}

/** No proper subgroup keeps such an orbit whole. */
const hasRegularOrbit = ({ node: { group } }: Position): boolean =>
  group.orbits().some((orbit) => BigInt(orbit.length) === group.order());

/** Hints leave no witness, so this tests the classes that they spared, and those alone. */
export function witnessedBottom(context: Context, position: Position, bottom: Bottom): Bottom {
  if (hasRegularOrbit(position)) return bottom;
  const refuted = <T extends object>(outcome: T | Step): T => {
    if ("subgroup" in outcome) throw new Error("the descent stopped above the Galois group");
    return outcome;
  };
  const hasSigns = context.base.squareRelations !== null;
  const tested = new Map(bottom.exclusions.map((exclusion) => [exclusion.candidate, exclusion]));
  const exclude = (candidate: Candidate): Exclusion =>
    tested.get(candidate) ??
    refuted(testCandidate(context, candidate, position.ordering, () => position));
  return {
    squares: bottom.squares ?? (hasSigns ? refuted(testIndexTwo(context, position)) : undefined),
    bundles: bottom.bundles,
    exclusions: position.node.candidates(!hasSigns, primesOf(bottom.bundles)).map(exclude),
    skipped: [],
  };
}

/** Where a descent without proofs ends; the start itself, if that descent goes astray. */
function guessBottom(context: Context, start: Position, hints: Hints): Position {
  try {
    return descend(context.withoutProofs(), start, hints, () => {});
  } catch (error) {
    if (error instanceof UpperBoundError) return start;
    throw error;
  }
}
