import { permOrder } from "@galoisjs/perm-groups";
import { checkpoint, InterruptedError, once, withControl } from "@galoisjs/polys";
import { exactness } from "../roots/incidence.js";
import { SHARED_DEGREE } from "../subgroups/node.js";
import { factorSizes, proveByFactor } from "./by-factor.js";
import { proveByPrecision, resolventSize } from "./by-precision.js";
import { proveBySets, setIncidenceOf } from "./by-sets.js";
import { stepByTriples } from "./by-triples.js";
import type { Claim, Failure } from "./claim.js";
import type { Context } from "./context.js";
import { Costs } from "./costs.js";
import type { Reason, Step } from "./step.js";
import { unproved } from "./step.js";

/** A proof by precision within both of these costs less than looking for another. */
const FREE_BITS = 1200;
const FREE_INDEX = 40n;
/** The most cosets that are listed, and the most sets in a family. */
const MOST_COSETS = 1_000_000;
const MOST_SETS = 6000;
/** Nearly every claim is true, so a proof of fewer microseconds than this is just tried. */
const WORTH_A_SECOND_OPINION = 5000;
/** Past this many microseconds, it pays to look further down for a cheaper proof. */
const WORTH_A_SHORT_CUT = 8000;
/** Past this many microseconds, the caller is first told the likely group. */
const LONG_PROOF = 1e6;
/** The share of that time that the guess may take. */
const GUESS_SHARE = 0.25;
/** A proof estimated at more microseconds than this is not tried. */
const MOST_COST = 3e9;

type Outcome = Reason | Step | Failure;

/** Proves a claim in the cheapest of four ways. A step past the limits of all is left unproved. */
export function proveStep(context: Context, claim: Claim): Outcome {
  const { place } = context;
  const { candidate } = claim;
  const index = Number(candidate.index);
  const bits = index <= MOST_COSETS ? place.bits(resolventSize(context, claim)) : Infinity;
  if (bits <= FREE_BITS && candidate.index <= FREE_INDEX) return proveByPrecision(context, claim);
  const isConfirmed = once(claim.isConfirmed);
  const step = `the step of index ${candidate.index} to a group of order ${candidate.subgroup.order()}`;
  if (context.conditional) return isConfirmed() ? unproved(`${step} was not proved`) : "undecided";

  const costs = new Costs(claim.ordering.length, Number(permOrder(place.frobenius)));
  const { multiplications } = candidate.invariant(context.characteristic);
  let best = {
    cost: costs.byPrecision(index, multiplications, bits),
    prove: (): Outcome => proveByPrecision(context, claim),
  };

  const resolvent = candidate.blockResolvent;
  if (resolvent && resolvent.degree < index) {
    const cost = costs.byFactor(
      resolvent.degree,
      place.bits(factorSizes(context, resolvent, claim.transformation).error),
    );
    if (cost < best.cost)
      best = { cost, prove: () => proveByFactor(context, resolvent, claim.ordering) };
  }

  const triples = stepByTriples(context, candidate.above, candidate.subgroup, claim.ordering);
  if (triples && triples.cost < best.cost)
    best = { cost: triples.cost, prove: () => triples.prove() ?? "refuted" };

  for (let limit = 2 * costs.degree; limit < 3 * MOST_SETS; limit *= 3) {
    const least = costs.bySets(limit / 3, 2, limit * place.rootSize.bits);
    if (least + (costs.degree > SHARED_DEGREE ? costs.search(limit) : 0) > best.cost) break;
    if (limit > 2 * costs.degree && !isConfirmed()) return "undecided";
    const sets = candidate.setSystems.find(Math.min(limit, MOST_SETS));
    if (!sets) continue;
    const family = { sets, above: candidate.above, ordering: claim.ordering };
    const cost = costs.bySets(
      sets.length,
      sets[0].length,
      place.bits(exactness(place, setIncidenceOf(context, family))),
    );
    const prove = (): Outcome =>
      (cost > WORTH_A_SHORT_CUT && claim.shortCut(sets.length, cost)) ||
      proveBySets(context, family);
    if (cost < best.cost) best = { cost, prove };
    break;
  }
  if (best.cost > WORTH_A_SECOND_OPINION && !isConfirmed()) return "undecided";
  if (best.cost > LONG_PROOF && best.cost <= MOST_COST) foresee(context, claim, best.cost);
  if (best.cost <= MOST_COST) return best.prove();
  return claim.shortCut(MOST_SETS, MOST_COST) ?? unproved(`${step} is too large to prove`);
}

function foresee(context: Context, claim: Claim, cost: number): void {
  try {
    const deadline = Date.now() + (GUESS_SHARE * cost) / 1000;
    context.foresee?.(() => withControl({ deadline }, claim.likelyGroup));
  } catch (error) {
    if (!(error instanceof InterruptedError)) throw error;
    // This throws again if it was the caller who stopped the work.
    checkpoint();
  }
}
