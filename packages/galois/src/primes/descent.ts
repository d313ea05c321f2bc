// Stauduhar's descent at a ramified prime. A conjugate of a subgroup holds the decomposition group
// just when its resolvent has a root in Q_p, so no extension of Q_p is built.

import { padicRoot, padicValue, unramifiedField } from "@galoisjs/number-fields/internal";
import {
  derivedSubgroup,
  generatorsOf,
  identity,
  maximalSubgroups,
  multiply,
  type Perm,
  type PermGroup,
  power,
} from "@galoisjs/perm-groups";
import { type Program, ringPower, type ZPoly } from "@galoisjs/polys";
import { bigLcm, log2Abs, primeDivisors } from "@galoisjs/polys/integers";
import { polyEvaluate } from "@galoisjs/polys/univariate";
import { rationalBase } from "../fields/rationals/index.js";
import type { RationalPlace } from "../fields/rationals/place.js";
import { sizeOfCoefficients, sizeOfMultiple, sizeOfPower, sizeOfProduct } from "../fields/size.js";
import { Context } from "../proof/context.js";
import { type Ordering, reorder } from "../roots/ordering.js";
import { fromRoots } from "../roots/polynomials.js";
import type { Transformation } from "../roots/transformation.js";
import { Candidate } from "../subgroups/candidate.js";
import { type Conjugates, Embedding, TooFewDigits } from "./embedding.js";

/** Enough for most wild fields to degree 12. */
const FIRST_BITS = 160;
const FIRST_DIGITS = 12;

export interface Splitting {
  readonly e: number;
  readonly f: number;
}

/** The groups of one prime of the splitting field. */
export interface LocalGroups {
  readonly decomposition: PermGroup;
  readonly inertia: PermGroup;
  /** An element that acts on the residue field as Frobenius does. */
  frobenius(): Perm;
}

/** `group` is the Galois group over Q itself, and `primes` are those above p in the fields of its orbits. */
export function descendAtPrime(
  group: PermGroup,
  place: RationalPlace,
  ordering: Ordering,
  p: bigint,
  primes: readonly Splitting[],
): LocalGroups {
  const descent = new LocalDescent(place, ordering, p, primes);
  const found = descent.withDigits((embedding) => descent.groups(embedding, group));
  return {
    ...found,
    frobenius: () =>
      descent.withDigits((embedding) =>
        descent.frobenius(embedding, descent.groups(embedding, group)),
      ),
  };
}

class LocalDescent {
  private readonly context: Context;
  private digits: number;
  /** A run with more digits takes the same roots, so it keeps what the last one learnt. */
  private readonly candidates = new Map<PermGroup, Candidate[]>();
  private readonly conjugates = new Map<Candidate, Conjugates>();
  private readonly inertias = new Map<PermGroup, PermGroup>();

  constructor(
    private readonly place: RationalPlace,
    private readonly ordering: Ordering,
    private readonly p: bigint,
    private readonly primes: readonly Splitting[],
  ) {
    this.context = new Context(rationalBase, place, 0, false);
    this.digits = Math.max(FIRST_DIGITS, Math.ceil(FIRST_BITS / log2Abs(p)));
  }

  withDigits<T>(work: (embedding: Embedding) => T): T {
    for (; ; this.digits *= 2) {
      try {
        return work(new Embedding(this.place, this.ordering, this.p, this.digits));
      } catch (error) {
        if (!(error instanceof TooFewDigits)) throw error;
      }
    }
  }

  groups(embedding: Embedding, top: PermGroup): Omit<LocalGroups, "frobenius"> {
    let group = top;
    for (let below: PermGroup | null = top; below; below = this.stepDown(embedding, group))
      group = below;
    const inertia = this.inertias.get(group) ?? this.inertia(embedding, group);
    this.inertias.set(group, inertia);
    return { decomposition: group, inertia };
  }

  private stepDown(embedding: Embedding, group: PermGroup): PermGroup | null {
    const open = this.candidates.get(group) ?? this.candidatesOf(group);
    this.candidates.set(group, open);
    for (; open.length > 0; open.shift()) {
      const conjugates = this.conjugatesOf(open[0]);
      const { f, digits } = resolventOf(embedding, conjugates);
      const found = padicRoot(f, this.p, digits);
      if (found === undefined) throw new TooFewDigits();
      if (!found) continue;
      // The root belongs to some coset. We move to the prime at which that is the subgroup itself.
      embedding.extend(conjugates, f, found.root, found.digits);
      return open[0].subgroup;
    }
    return null;
  }

  /** The maximal subgroups that the degrees of the primes allow, by index. */
  private candidatesOf(group: PermGroup): Candidate[] {
    const degrees = this.primes.map(({ e, f }) => e * f);
    const least = degrees.map(BigInt).reduce(bigLcm);
    const sums = degrees.reduce((mask, degree) => mask | (mask << BigInt(degree)), 1n);
    const fits = (subgroup: PermGroup): boolean =>
      subgroup.order() % least === 0n &&
      subgroup.orbits().every(({ length }) => (sums >> BigInt(length)) & 1n) &&
      subgroup.orbits().length <= degrees.length;
    if (group.order() === least) return [];
    return maximalSubgroups(group, { transitiveOnly: group.orbits().length === degrees.length })
      .filter(fits)
      .map((subgroup) => new Candidate(group, subgroup))
      .sort((a, b) => Number(a.index - b.index));
  }

  /** The largest unramified subfield is cyclic, and is reached by steps of prime degree. */
  private inertia(embedding: Embedding, group: PermGroup): PermGroup {
    const least = this.primes.map(({ e }) => BigInt(e)).reduce(bigLcm);
    if (least === 1n) return group.stabiliser(...identity(group.degree));
    const derived = derivedSubgroup(group);
    const isCyclicOver = (normal: PermGroup): boolean => {
      const index = Number(group.order() / normal.order());
      return primeDivisors(index).every((l) =>
        generatorsOf(group).some((g) => !normal.contains(power(g, index / l))),
      );
    };
    const isUnramified = (normal: PermGroup): boolean =>
      normal.order() % least === 0n &&
      derived.isSubgroupOf(normal) &&
      isCyclicOver(normal) &&
      this.fixedBy(embedding, new Candidate(group, normal, undefined, false)).generator !== null;
    for (let inertia = group; ; ) {
      const smaller = inertia.order() > least && maximalSubgroups(inertia).find(isUnramified);
      if (!smaller) return inertia;
      inertia = smaller;
    }
  }

  private fixedBy(embedding: Embedding, candidate: Candidate) {
    const conjugates = this.conjugatesOf(candidate);
    const { f, digits } = resolventOf(embedding, conjugates);
    const generator = unramifiedField(f, this.p, digits);
    if (generator === undefined) throw new TooFewDigits();
    return { conjugates, generator };
  }

  /**
   * Let ω generate the residue field. The traces of ω^j σ(ω) are fixed by the decomposition group, and
   * modulo p they tell Frobenius from every other σ.
   */
  frobenius(
    embedding: Embedding,
    { decomposition, inertia }: Omit<LocalGroups, "frobenius">,
  ): Perm {
    const candidate = new Candidate(decomposition, inertia, undefined, false);
    const cosets = candidate.cosets();
    const n = cosets.length;
    if (n <= 2) return cosets[n - 1];
    const { conjugates, generator } = this.fixedBy(embedding, candidate);
    const omega = generator?.();
    if (!omega) throw new TooFewDigits();
    const { numerator, denominator, traces } = omega;
    const height = { bits: Math.max(...numerator.map(log2Abs)) + 1, degree: 0 };
    const size = sizeOfMultiple(
      n,
      sizeOfProduct(height, sizeOfPower(embedding.sizeOf(conjugates), n - 1)),
    );
    const positionOf = (g: Perm): number =>
      cosets.findIndex((coset) => inertia.contains(multiply(g, power(coset, -1))));
    const generates = (g: Perm): boolean =>
      primeDivisors(n).every((l) => !inertia.contains(power(g, n / l)));
    let open = cosets
      .filter(generates)
      .map((g) => ({ g, moves: cosets.map((c) => positionOf(multiply(c, g))) }));
    for (let j = 1; open.length > 1; j++) {
      const bound = sizeOfMultiple(n, sizeOfPower(size, j + 1));
      const { values, digits } = embedding.images(conjugates, bound, ({ ring }, thetas) => {
        const coefficients = numerator.map((c) => ring.fromInteger(c));
        const omegas = thetas.map((theta) => polyEvaluate(ring, coefficients, theta));
        const powers = omegas.map((a) => ringPower(ring, a, j));
        return open.map(({ moves }) =>
          powers.map((a, i) => ring.mul(a, omegas[moves[i]])).reduce((a, b) => ring.add(a, b)),
        );
      });
      const scale = denominator ** BigInt(j + 1);
      if (padicValue(scale, this.p, digits) >= digits) throw new TooFewDigits();
      open = open.filter((_, k) => (values[k] / scale - traces[j]) % this.p === 0n);
    }
    return open[0].g;
  }

  /** Values that differ here differ at every coset above, since the Galois group permutes those. */
  private conjugatesOf(candidate: Candidate): Conjugates {
    const known = this.conjugates.get(candidate);
    if (known) return known;
    const { program } = candidate.invariant(0);
    const cosets = candidate.cosets();
    const transformation = separating(this.context, program, cosets, this.ordering);
    const conjugates = { program, transformation, cosets };
    this.conjugates.set(candidate, conjugates);
    return conjugates;
  }
}

function resolventOf(embedding: Embedding, conjugates: Conjugates): { f: ZPoly; digits: number } {
  const size = sizeOfCoefficients(embedding.sizeOf(conjugates), conjugates.cosets.length);
  const { values, digits } = embedding.images(conjugates, size, (approximation, roots) =>
    fromRoots(approximation, roots).slice(0, -1),
  );
  return { f: [...values, 1n], digits };
}

/** A transformation under which the values of an invariant at these cosets all differ. */
export function separating(
  context: Context,
  program: Program,
  cosets: readonly Perm[],
  ordering: Ordering,
): Transformation {
  const orderings = cosets.map((coset) => reorder(coset, ordering));
  const separates = (transformation: Transformation): boolean => {
    const { values } = context.roughly(program, transformation, orderings);
    return new Set(values.map(String)).size === values.length;
  };
  const transformations = context.transformations(separates);
  let transformation = transformations.next().value;
  while (!separates(transformation)) transformation = transformations.next().value;
  return transformation;
}
