import { signature } from "@galoisjs/number-fields";
import {
  type ConjugacyClass,
  centraliser,
  conjugacyClasses,
  cycleType,
  identity,
  isIdentity,
  isYoung,
  type Perm,
  PermGroup,
  symmetricGroup,
} from "@galoisjs/perm-groups";
import { InputError, LimitError, once } from "@galoisjs/polys";
import type { ComplexRoot } from "@galoisjs/polys/complex";
import { bigLcm, factorial } from "@galoisjs/polys/integers";
import { factorDegreesModP } from "@galoisjs/polys/univariate";
import type { NumberedRoots } from "../elements/numbered-roots.js";
import { RationalEquation } from "../fields/rationals/equation.js";
import type { RationalPlace } from "../fields/rationals/place.js";
import { restrict } from "../roots/ordering.js";
import { completionsOf, groupsOfCompletions, joined } from "./completions.js";
import { descendAtPrime, type LocalGroups, type Splitting } from "./descent.js";
import { ClassPolynomials } from "./dokchitser.js";
import { frobeniusByDescent } from "./second-place.js";

/** The polynomial of a larger class costs more than a descent. */
const LARGEST_CLASS = 400n;
/** To this order, the descent at a prime is tried without first asking how long it will be. */
const SMALL_GROUP = 5000n;
const MOST_INDEX = 100_000n;
/** The kernels take primes below this. */
const WORD_PRIME = 2n ** 26n;
/** The complex roots are numbered through the splitting field, which is quick to this order. */
const QUICK_FIELD = 2000n;

/** The degrees of the factors at a place, for each factor over Q. */
type Types = readonly (readonly number[])[];

export interface GroupsAtPlace extends LocalGroups {
  readonly primes: readonly Splitting[];
}

/** The subgroups and the elements of a Galois group over Q that belong to its places. */
export class AtPrimes {
  private readonly equation: RationalEquation;
  private readonly group: PermGroup;
  private readonly roots: () => { place: RationalPlace; ordering: readonly number[] };
  private readonly isAlternating: boolean;
  private readonly classes = once(() => {
    const byType = new Map<string, ConjugacyClass[]>();
    const orbits = this.group.orbits();
    for (const each of conjugacyClasses(this.group)) {
      const key = keyOf(orbits.map((orbit) => cycleType(restrict(each.representative, orbit))));
      byType.set(key, [...(byType.get(key) ?? []), each]);
    }
    return byType;
  });
  private readonly polynomials = once(
    () => new ClassPolynomials(this.group, this.roots().place, this.roots().ordering),
  );
  private readonly byDescent = once(() =>
    frobeniusByDescent(this.equation, this.group, this.roots),
  );

  constructor({ equation, group, roots }: NumberedRoots<unknown>) {
    if (!(equation instanceof RationalEquation))
      throw new InputError(
        `the groups at a prime are over Q only, and not over ${equation.base.name}`,
      );
    this.equation = equation;
    this.group = group;
    this.roots = once(roots) as never;
    this.isAlternating = group.isTransitive() && 2n * group.order() === factorial(group.degree);
  }

  at(p: bigint): GroupsAtPlace {
    const { equation, group } = this;
    const plain = equation
      .factors()
      .map(({ polynomial }) => p < WORD_PRIME && factorDegreesModP(polynomial, Number(p)));
    const factors = plain.every(Boolean)
      ? null
      : equation.factors().map((factor) => completionsOf(factor, p));
    const splittings =
      factors ?? (plain as number[][]).map((type) => type.map((f) => ({ e: 1, f })));
    const primes = splittings.flat().map(({ e, f }) => ({ e, f }));
    if (factors && primes.some(({ e }) => e > 1)) {
      const local = once(() => groupsOfCompletions(factors.flat(), p));
      // In a product of symmetric groups, any numbering of the roots of each factor is right.
      const isFree =
        isYoung(group) || (this.isAlternating && hasOddCentraliser(local().decomposition));
      if (isFree) return { ...local(), primes };
      if (group.order() > SMALL_GROUP) checkIndex(group.order() / local().decomposition.order(), p);
      return { ...this.descend(p, primes), primes };
    }
    const types = splittings.map((list) => list.map(({ f }) => f));
    const frobenius = this.byType(types) ?? this.amongClasses(types, p, primes);
    return { ...cyclic(frobenius), inertia: new PermGroup(group.degree, []), primes };
  }

  /** `complex` gives the roots in their order, to some digits. */
  atInfinity(complex: (digits: number) => readonly ComplexRoot[]): GroupsAtPlace {
    const types = this.equation.factors().map(({ polynomial }) => {
      const [real, pairs] = signature(polynomial);
      return [...new Array<number>(real).fill(1), ...new Array<number>(pairs).fill(2)];
    });
    const isQuick =
      this.group.order() <= QUICK_FIELD || 2n * this.group.order() >= factorial(this.group.degree);
    const isReal = types.flat().every((length) => length === 1);
    const groups = cyclic(((isReal || !isQuick) && this.byType(types)) || conjugation(complex));
    return {
      ...groups,
      inertia: groups.decomposition,
      primes: types.flat().map((e) => ({ e, f: 1 })),
    };
  }

  /** An element with these cycle types, if the group has just one class of them. */
  private byType(types: Types): Perm | null {
    const lengths = types.flat();
    const splits = lengths.every((length, i) => length % 2 === 1 && lengths.indexOf(length) === i);
    if (
      isYoung(this.group) ||
      (this.isAlternating && !splits) ||
      lengths.every((length) => length === 1)
    )
      return joined(lengths.map((length) => identity(length).map((i) => (i + 1) % length)));
    const classes = this.classesOf(types);
    return classes?.length === 1 ? classes[0].representative.slice() : null;
  }

  /** Null where the classes are too large to be of use. */
  private classesOf(types: Types): ConjugacyClass[] | null {
    if (this.isAlternating && this.group.degree > 7) return null;
    return this.classes().get(keyOf(types)) ?? null;
  }

  private amongClasses(types: Types, p: bigint, primes: readonly Splitting[]): Perm {
    const { equation, group } = this;
    const classes = this.classesOf(types);
    const found =
      classes?.every(({ size }) => size <= LARGEST_CLASS) &&
      this.polynomials().choose(
        classes.map(({ representative }) => representative),
        p,
      );
    if (found) return found.slice();
    const isPlace =
      p < WORD_PRIME &&
      p > group.degree &&
      factorDegreesModP(equation.source().monic, Number(p)) &&
      equation.accepts(Number(p));
    if (isPlace) return this.byDescent()(Number(p));
    checkIndex(group.order() / permOrderOf(types), p);
    return this.descend(p, primes).frobenius();
  }

  private descend(p: bigint, primes: readonly Splitting[]): LocalGroups {
    const { place, ordering } = this.roots();
    return descendAtPrime(this.group, place, ordering, p, primes);
  }
}

const keyOf = (types: Types): string =>
  types.map((type) => type.toSorted((a, b) => a - b)).join(";");

const permOrderOf = (types: Types): bigint => types.flat().map(BigInt).reduce(bigLcm);

const cyclic = (g: Perm): Omit<LocalGroups, "inertia"> => ({
  decomposition: new PermGroup(g.length, isIdentity(g) ? [] : [g]),
  frobenius: () => g,
});

/** Then the two numberings up to An give the same subgroups and elements. */
const hasOddCentraliser = (group: PermGroup): boolean =>
  !centraliser(symmetricGroup(group.degree), group).isEven();

function checkIndex(index: bigint, p: bigint): void {
  if (index <= MOST_INDEX) return;
  throw new LimitError(
    `the group at ${p} has the index ${index} in the Galois group, and to place it there the limit is ${MOST_INDEX}: the field Q_${p} gives it alone`,
  );
}

/** Each root's conjugate is the one root that its bounds allow. */
function conjugation(complex: (digits: number) => readonly ComplexRoot[]): Perm {
  for (let digits = 20; ; digits *= 2) {
    const roots = complex(digits);
    const images = roots.map((a) =>
      roots.flatMap((b, j) => {
        const reach = a.error.add(b.error).mul(2);
        return a.re.sub(b.re).abs().lte(reach) && a.im.add(b.im).abs().lte(reach) ? j : [];
      }),
    );
    if (images.every(({ length }) => length === 1)) return images.flat();
  }
}
