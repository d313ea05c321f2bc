// From the Galois group D over GF(p)(t) down to the group G over the closure of GF(p). G is normal,
// and Frobenius generates the quotient. So each step is to a normal subgroup of prime index.
import {
  derivedSubgroup,
  multiply,
  type Perm,
  PermGroup,
  permOrder,
  power,
} from "@galoisjs/perm-groups";
import { checkpoint, type Program } from "@galoisjs/polys";
import { primeDivisors } from "@galoisjs/polys/integers";
import type { SeriesPlace } from "../fields/finite-functions/place.js";
import { sizeOfPower, sizeOfProgram } from "../fields/size.js";
import { restrict } from "../roots/ordering.js";
import {
  NO_TRANSFORMATION,
  type Transformation,
  transformedRoots,
  transformedSize,
} from "../roots/transformation.js";
import { Candidate } from "../subgroups/candidate.js";
import type { Descent } from "./from-top.js";

/** A subgroup, and an invariant whose value tells whether it holds G. */
export interface Verdict {
  readonly subgroup: PermGroup;
  readonly program: Program;
  readonly transformation: Transformation;
  readonly holds: boolean;
}

export interface Monodromy {
  /** On the points of the descent's ordering. */
  readonly group: PermGroup;
  readonly steps: readonly Verdict[];
  readonly exclusions: readonly Verdict[];
}

export function descendToMonodromy(descent: Descent): Monodromy {
  const derived = derivedSubgroup(descent.node.group);
  const steps: Verdict[] = [];
  let group = descent.node.group;
  let frobenius = restrict(descent.context.place.frobenius, descent.ordering);
  search: for (;;) {
    const exclusions: Verdict[] = [];
    for (const l of primeDivisors(Number(permOrder(frobenius)))) {
      for (const subgroup of withoutFrobenius(group, derived, frobenius, l)) {
        const verdict = test(descent, group, subgroup, frobenius, l);
        (verdict.holds ? steps : exclusions).push(verdict);
        if (!verdict.holds) continue;
        [group, frobenius] = [subgroup, power(frobenius, l)];
        continue search;
      }
    }
    return { group, steps, exclusions };
  }
}

/** The subgroups of index l that hold `derived` and not Frobenius: hyperplanes that miss a vector. */
function* withoutFrobenius(
  { degree, generators }: PermGroup,
  derived: PermGroup,
  frobenius: Perm,
  l: number,
): Generator<PermGroup> {
  const bottom = [...derived.generators, ...generators.map((g) => power(g, l))];
  const span = (more: readonly Perm[]): PermGroup => new PermGroup(degree, [...bottom, ...more]);
  if (span([]).contains(frobenius)) return;
  const basis: Perm[] = [];
  for (const g of generators) if (!span([frobenius, ...basis]).contains(g)) basis.push(g);
  for (let code = 0; code < l ** basis.length; code++) {
    yield span(basis.map((g, i) => multiply(g, power(frobenius, Math.floor(code / l ** i) % l))));
  }
}

/**
 * A value that G fixes is a polynomial in t, over some finite field and within the bound. If the
 * series agrees with such a polynomial to l times the bound, that is a root of the resolvent. Then G
 * fixes one of the l values, and so lies in the subgroup unless they are all equal.
 */
function test(
  { context, ordering }: Descent,
  group: PermGroup,
  subgroup: PermGroup,
  frobenius: Perm,
  l: number,
): Verdict {
  const place = context.place as SeriesPlace;
  const { characteristic, random } = context;
  const { program } = new Candidate(group, subgroup).invariant(characteristic);
  for (let attempt = 0, transformation = NO_TRANSFORMATION; ; attempt++) {
    const size = sizeOfProgram(program, transformedSize(place, transformation));
    for (const exponent of [1, l]) {
      checkpoint();
      const approximation = place.approximate(sizeOfPower(size, exponent));
      const { ring } = approximation;
      const [own, next] = approximation.run(
        program,
        transformedRoots(approximation, transformation),
        [ordering, multiply(frobenius, ordering)],
      );
      const holds = !own.subarray((Math.floor(size.degree) + 1) * ring.degree).some(Boolean);
      if (holds && ring.equals(own, next)) break;
      if (!holds || exponent === l) return { subgroup, program, transformation, holds };
    }
    const length = Math.min(1 + (attempt >> 1), group.degree);
    transformation = [...Array.from({ length }, () => random.below(5 + attempt)), 1];
  }
}
