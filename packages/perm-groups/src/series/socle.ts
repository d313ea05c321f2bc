// The socle of a primitive group. Chance guides the search; what is found is verified.
import { checkpoint, LimitError, Random } from "@galoisjs/polys";
import { factorial, isPrime, leastPrimeFactor } from "@galoisjs/polys/integers";
import { trustedHomomorphism } from "../actions/homomorphism.js";
import { fewGenerators } from "../groups/builder.js";
import { showsJordanCycle } from "../groups/giants.js";
import { groupOfOrder, type PermGroup } from "../groups/group.js";
import { derivedSeries, normalClosure } from "../groups/normal.js";
import {
  commutator,
  commute,
  conjugate,
  cycleType,
  identity,
  inverse,
  isIdentity,
  multiply,
  type Perm,
  permKey,
  permOrder,
  power,
} from "../permutations/perm.js";
import { type AffineSocle, affineSocle } from "./affine.js";
import { type Recognition, recognise } from "./simple/recognise.js";
import { conjugatorOfLists, type SimpleGroup } from "./simple/simple-group.js";
import { alternatingType, typesOfOrder } from "./simple/types.js";

/** A minimal normal subgroup that is the product of `count` copies of `type`. */
export interface SimpleSocle {
  kind: "simple";
  type: SimpleGroup;
  count: number;
  /** Whether the primitive group acts on the very points of `type`. */
  natural: boolean;
  /** Conjugation by g takes t in copy f to t^automorphisms[f] in copy moves[f]. */
  actionOf(g: Perm): { moves: Perm; automorphisms: Perm[] };
}

/** Up to degree 4, all primitive groups of one degree have the same socle. */
const smallSocles: (AffineSocle | null)[] = [];

/** The minimal normal subgroups, one or two, of the primitive group that all of `lists` generate. */
export function socleOf(degree: number, lists: readonly Perm[][]): (AffineSocle | SimpleSocle)[] {
  if (degree <= 4) {
    const translation = degree === 4 ? [1, 0, 3, 2] : identity(degree).map((x) => (x + 1) % degree);
    smallSocles[degree] ??= affineSocle(
      degree === 4 ? [[1, 2, 0, 3]] : [],
      translation,
      leastPrimeFactor(degree),
    );
    return [smallSocles[degree] as AffineSocle];
  }
  const distinct = new Map(lists.flat().map((g) => [permKey(g), g]));
  const generators = [...distinct.values()].filter((g) => !isIdentity(g));
  const affine = isPrime(degree) && socleOfPrimeDegree(generators);
  if (affine) return [affine];

  const P = groupOfOrder(degree, generators, undefined);
  if (degree !== 6 && containsAlternating(P)) {
    const actionOf = (g: Perm) => ({ moves: [0], automorphisms: [g] });
    return [{ kind: "simple", type: alternatingType(degree), count: 1, natural: true, actionOf }];
  }
  const few = fewGenerators(P);
  const socle = minimalNormalSubgroup(few, few);
  if (socle.kind === "affine" || socle.type.order ** BigInt(socle.count) !== BigInt(degree)) {
    return [socle];
  }
  // A regular socle may have a twin, its centraliser: the kernel of the action on it.
  const twin = actionKernel(few, socle);
  return twin.order() === 1n ? [socle] : [socle, minimalNormalSubgroup(few, twin)];
}

/** In a solvable group of prime degree, a commutator is a translation, or else the group is cyclic. */
function socleOfPrimeDegree(generators: readonly Perm[]): AffineSocle | null {
  const [first] = generators;
  const other = generators.find((g) => !commute(first, g));
  const translation = other ? commutator(first, other) : first;
  if (cycleType(translation).length > 1) return null;
  return affineSocle(generators, translation, first.length);
}

/**
 * For a primitive group. By Jordan's theorem a cycle of prime length between n/2 and n - 2 proves it,
 * and on many points a search for one is far cheaper than the order.
 */
function containsAlternating(P: PermGroup): boolean {
  const n = P.degree;
  return (n > 32 && showsJordanCycle(n, P.perms, 300)) || 2n * P.order() >= factorial(n);
}

function actionKernel(P: PermGroup, socle: SimpleSocle): PermGroup {
  const n = socle.type.degree;
  const images = P.perms
    .map(socle.actionOf)
    .map(({ moves, automorphisms }) =>
      automorphisms.flatMap((a, f) => a.map((x) => moves[f] * n + x)),
    );
  return trustedHomomorphism(P, n * socle.count, images).kernel();
}

/** The last term of the derived series that is not trivial: it is perfect or abelian. */
function lastDerived(G: PermGroup): PermGroup {
  return derivedSeries(G).findLast((term) => term.order() > 1n) ?? G;
}

/** After this many normal closures without progress, the group is taken to be an unknown simple one. */
const PATIENCE = 120;

/** Descends from a normal subgroup of P to a simple subnormal one, whose conjugates give the answer. */
function minimalNormalSubgroup(P: PermGroup, start: PermGroup): AffineSocle | SimpleSocle {
  const rng = new Random();
  const p = leastPrimeFactor(P.degree);
  let S = lastDerived(start);
  for (let idle = 0; idle < PATIENCE; idle++) {
    checkpoint();
    for (const type of S.isAbelian() ? [] : typesOfOrder(S.order())) {
      const recognition = recognise(S, type, rng);
      if (recognition) return simpleSocle(P, type, recognition);
    }
    const g = S.random(rng);
    const lengths = cycleType(g).filter((length) => length > 1);
    if (lengths.length === 0) continue;
    const order = permOrder(g);
    const ofOrder = (q: number): Perm => power(g, order / BigInt(q));
    const affine = order % BigInt(p) === 0n && affineSocle(P.perms, ofOrder(p), p);
    if (affine) return affine;
    const closure = normalClosure(S, [
      ofOrder(leastPrimeFactor(lengths[rng.below(lengths.length)])),
    ]);
    if (closure.order() < S.order()) [S, idle] = [lastDerived(closure), 0];
  }
  throw new LimitError(
    `a composition factor is past the table of simple groups: a perfect group of order ${S.order()}` +
      ` in a primitive action of degree ${P.degree}`,
  );
}

function simpleSocle(P: PermGroup, type: SimpleGroup, first: Recognition): SimpleSocle {
  const transversal: Perm[] = [identity(P.degree)];
  const inverses = transversal.slice();
  const copyOf = (g: Perm): number =>
    inverses.findIndex((v) => first.map(conjugate(first.generators[0], multiply(g, v))) !== null);
  for (const u of transversal) {
    for (const g of P.perms) {
      const next = multiply(u, g);
      if (copyOf(next) >= 0) continue;
      transversal.push(next);
      inverses.push(inverse(next));
    }
  }
  const known = new Map<string, { moves: Perm; automorphisms: Perm[] }>();
  const actionOf = (g: Perm) => {
    const key = permKey(g);
    let action = known.get(key);
    if (!action) {
      const moves = transversal.map((u) => (inverses.length === 1 ? 0 : copyOf(multiply(u, g))));
      const automorphisms = transversal.map((u, f) => {
        const h = multiply(multiply(u, g), inverses[moves[f]]);
        const images = first.generators.map((t) => first.map(conjugate(t, h)) as Perm);
        return conjugatorOfLists(type.generators, images) as Perm;
      });
      action = { moves, automorphisms };
      known.set(key, action);
    }
    return action;
  };
  return { kind: "simple", type, count: transversal.length, natural: false, actionOf };
}
