import { permOrder } from "@galoisjs/perm-groups";
import type { Context, Evidence, Step } from "../descent/context.js";
import { exactness } from "../roots/incidence.js";
import { proveByPrecision, resolventSize } from "./by-precision.js";
import { proveBySets, setIncidenceOf } from "./by-sets.js";
import type { Claim, Failure } from "./claim.js";

/** A proof by precision within both of these costs less than looking for another. */
const FREE_BITS = 1200;
const FREE_INDEX = 40n;
/** The most cosets that are listed, and the most sets in a family. */
const MOST_COSETS = 1_000_000;
const MOST_SETS = 6000;
/** Past this many microseconds, it pays to look further down for a cheaper proof. */
const WORTH_A_SHORT_CUT = 8000;
/** A proof estimated at more microseconds than this is not tried. */
const MOST_COST = 3e9;

/** Proves a claim in the cheaper of two ways. A step past the limits of both is left unproved. */
export function proveStep(context: Context, claim: Claim): Evidence | Step | Failure {
  const { place } = context;
  const { candidate } = claim;
  const index = Number(candidate.index);
  const bits = index <= MOST_COSETS ? place.bits(resolventSize(context, claim)) : Infinity;
  if (bits <= FREE_BITS && candidate.index <= FREE_INDEX) return proveByPrecision(context, claim);
  if (!claim.isConfirmed()) return "undecided";
  const step = `the step of index ${candidate.index} to a group of order ${candidate.subgroup.order()}`;
  if (context.conditional) return { kind: "unproved", reason: `${step} was not proved` };

  const n = claim.ordering.length;
  const d = Number(permOrder(place.frobenius));
  const { multiplications } = candidate.invariant(context.characteristic);
  const lifting = (bits: number): number => (ringProduct(bits, d) * 2 * n * n) / d;
  const byPrecision =
    lifting(bits) +
    ringProduct(bits, d) * multiplications +
    index * (2 + d + multiplications * ringProduct(0, d));
  const bySets = (count: number, size: number, bits: number): number =>
    lifting(bits) +
    count * n * (1 + n * product(bits)) +
    ringProduct(bits, d) * count * Math.min(count, 200) * (0.5 + size / d);

  for (let limit = 2 * n; limit < 3 * MOST_SETS; limit *= 3) {
    if (bySets(limit / 3, 2, limit * place.rootSize.bits) > byPrecision) break;
    const sets = candidate.setSystems.find(Math.min(limit, MOST_SETS));
    if (!sets) continue;
    const family = { sets, above: candidate.above, ordering: claim.ordering };
    const setBits = place.bits(exactness(place, setIncidenceOf(context, family)));
    const cost = bySets(sets.length, sets[0].length, setBits);
    if (cost > Math.min(byPrecision, MOST_COST)) break;
    return (
      (cost > WORTH_A_SHORT_CUT && claim.shortCut(sets.length)) || proveBySets(context, family)
    );
  }
  if (byPrecision <= MOST_COST) return proveByPrecision(context, claim);
  return claim.shortCut(MOST_SETS) ?? { kind: "unproved", reason: `${step} is too large to prove` };
}

/** Microseconds for a product of two integers, roughly. */
function product(bits: number): number {
  return 0.1 + 0.3 * (bits / 1000) ** (bits < 16_000 ? 1.9 : 1.4) * (bits < 16_000 ? 1 : 4);
}

function ringProduct(bits: number, degree: number): number {
  return degree * (0.03 + bits / 8000) + degree ** 2 * (product(bits) - 0.09);
}
