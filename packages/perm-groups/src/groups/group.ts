import { InputError, Random, withinCapacity } from "@galoisjs/polys";
import { factorial } from "@galoisjs/polys/integers";
import { emptyTable, StabiliserChain } from "../chains/chain.js";
import { derivedChain } from "../chains/derived.js";
import { orbitOf, orbitsOf } from "../orbits/orbits.js";
import { isPrimitiveAction } from "../orbits/partitions.js";
import {
  checkDegree,
  checkList,
  checkPerm,
  checkPoints,
  commute,
  conjugate,
  copyPerm,
  identity,
  multiply,
  type Perm,
  shown,
  sign,
} from "../permutations/perm.js";
import { formatPerm } from "../permutations/text.js";
import {
  alternatingGenerators,
  GIANT_DEGREE,
  type Giant,
  giantOrder,
  randomInGiant,
  showsJordanCycle,
  symmetricGenerators,
} from "./giants.js";

interface Known {
  /** The frozen copy of the generators that callers see. */
  shown?: readonly Perm[];
  order?: bigint;
  /** A cheaper way to the order than the group's own chain. */
  findOrder?: () => bigint;
  chain?: StabiliserChain;
  /** The chain last asked for with another base. */
  rebased?: StabiliserChain;
  solvable?: boolean;
  young?: boolean;
  giant?: Giant | null;
}

/** A last argument of the constructor, which no caller has: these generators need no check or copy. */
const UNCHECKED = {};

/** The text of a group is cut after this many characters. */
const SHOWN = 1000;

/** Serves each `random()` that is given no source, so that a program's run can be repeated. */
let defaultSource: Random | undefined;

function checkedCopy(degree: number, generators: readonly Perm[]): Perm[] {
  checkDegree(degree);
  checkList(generators, "a list of permutations");
  for (const g of generators) checkPerm(g, degree);
  return generators.map(copyPerm);
}

/** An own property, so that a group's JSON and its structured clone hold the generators. */
const GENERATORS: PropertyDescriptor = {
  enumerable: true,
  get(this: PermGroup): readonly Perm[] {
    this.known.shown ??= Object.freeze(this.perms.map((g) => Object.freeze(g.slice())));
    return this.known.shown;
  },
};

/**
 * An immutable group of permutations of the points 0 to `degree - 1`.
 *
 * @example
 * ```js
 * import { PermGroup } from "@galoisjs/perm-groups";
 *
 * const G = new PermGroup(4, [[1, 2, 3, 0], [2, 1, 0, 3]]);
 * console.log(String(G)); // <(1,2,3,4), (1,3)> of degree 4
 * console.log(G.order(), G.isSolvable(), G.contains(G.random())); // 8n true true
 * ```
 */
export class PermGroup {
  readonly degree: number;
  /** Frozen, as the group is: groups are cached and shared. */
  declare readonly generators: readonly Perm[];
  readonly #perms: readonly Perm[];
  // Every field is set at once, so that V8 gives all groups one shape.
  readonly #known: Known = {
    shown: undefined,
    order: undefined,
    findOrder: undefined,
    chain: undefined,
    rebased: undefined,
    solvable: undefined,
    young: undefined,
    giant: undefined,
  };

  constructor(degree: number, generators: readonly Perm[]) {
    this.degree = degree;
    this.#perms = arguments[2] === UNCHECKED ? generators : checkedCopy(degree, generators);
    Object.defineProperty(this, "generators", GENERATORS);
    // A subclass has fields of its own still to set, and the library never makes one.
    if (new.target === PermGroup) Object.freeze(this);
  }

  /**
   * @internal The generators, for the galoisjs packages, which never change them or hand them out.
   * They are not frozen, since V8 runs every loop that has met a frozen array several times slower.
   */
  get perms(): readonly Perm[] {
    return this.#perms;
  }

  /** @internal */
  get known(): Known {
    return this.#known;
  }

  order(): bigint {
    const known = this.#known;
    known.order ??= known.findOrder && withinCapacity(known.findOrder);
    if (known.order !== undefined) return known.order;
    const giant = giantOf(this);
    known.order = giant ? giantOrder(giant, this.degree) : chainOf(this).order();
    return known.order;
  }

  contains(g: Perm): boolean {
    checkPerm(g, this.degree);
    return isMember(this, g);
  }

  isSubgroupOf(G: PermGroup): boolean {
    checkSameDegree(this, G);
    return this === G || this.perms.every((g) => isMember(G, g));
  }

  equals(G: PermGroup): boolean {
    return (
      this.degree === checkGroup(G).degree && this.order() === G.order() && this.isSubgroupOf(G)
    );
  }

  /** Whether this is a normal subgroup of `G`. */
  isNormalIn(G: PermGroup): boolean {
    return this.isSubgroupOf(G) && G.perms.every((g) => normalises(g, this));
  }

  /** A uniformly random element. With no source, all groups draw from one that has a fixed seed. */
  random(source?: Random): Perm {
    defaultSource ??= new Random();
    const rng = source ?? defaultSource;
    if (typeof rng.below !== "function") throw new InputError("the source must be a Random");
    const giant = giantOf(this);
    return giant ? randomInGiant(giant, this.degree, rng) : chainOf(this).table.random(rng);
  }

  /** Ascending. */
  orbit(point: number): number[] {
    checkPoints([point], this.degree, "the argument");
    return orbitOf(this.degree, this.perms, point).sort((a, b) => a - b);
  }

  /** Each ascending, in order of least point; fixed points too. */
  orbits(): number[][] {
    return orbitsOf(this.degree, this.perms);
  }

  isTransitive(): boolean {
    return this.degree === 0 || orbitOf(this.degree, this.perms, 0).length === this.degree;
  }

  isPrimitive(): boolean {
    return this.isTransitive() && isPrimitiveAction(this.degree, this.perms);
  }

  isAbelian(): boolean {
    const { perms: generators } = this;
    return generators.every((a, i) => generators.every((b, j) => j >= i || commute(a, b)));
  }

  isSolvable(): boolean {
    this.known.solvable ??= !giantOf(this) && isSolvable(this.degree, this.perms, this.order());
    return this.known.solvable;
  }

  isEven(): boolean {
    return this.perms.every((g) => sign(g) === 1);
  }

  /** Each element once, lazily, the identity first. */
  *elements(): Iterable<Perm> {
    const chain = chainOf(this);
    const depth = chain.base.length;
    const digits = new Array<number>(depth).fill(0);
    const products = new Array<Perm>(depth + 1).fill(identity(this.degree));
    for (;;) {
      yield products[depth].slice();
      let level = depth - 1;
      while (level >= 0 && ++digits[level] === chain.lengths[level]) digits[level--] = 0;
      if (level < 0) return;
      const u = chain.transversal(level, chain.orbit(level)[digits[level]]) as Perm;
      products.fill(multiply(u, products[level]), level + 1);
    }
  }

  /** The subgroup that fixes each of the points. */
  stabiliser(...points: number[]): PermGroup {
    const distinct = [...new Set(points)];
    checkPoints(distinct, this.degree, "the list of points");
    const giant = giantOf(this);
    if (!giant) return subgroupAt(chainOf(this, distinct), distinct.length);
    const fixed = new Set(distinct);
    const others = identity(this.degree).filter((point) => !fixed.has(point));
    return giantOn(giant, this.degree, others);
  }

  /** g^-1 G g. */
  conjugate(g: Perm): PermGroup {
    checkPerm(g, this.degree);
    const generators = this.perms.map((a) => conjugate(a, g));
    return groupOfOrder(this.degree, generators, this.known.order ?? this.known.chain?.order());
  }

  /** The generators in cycle notation, and the degree. It never computes the order. */
  toString(): string {
    let text = "";
    for (const g of this.perms) if (text.length <= SHOWN) text += (text && ", ") + formatPerm(g);
    if (text.length > SHOWN) text = `${text.slice(0, SHOWN)}…`;
    return `<${text || "()"}> of degree ${this.degree}`;
  }

  /** @internal */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return `PermGroup ${this}`;
  }
}

function isSolvable(degree: number, perms: readonly Perm[], order: bigint): boolean {
  if (order === 1n) return true;
  // Dixon's bound on the order of a solvable permutation group.
  if (order ** 3n > 24n ** BigInt(degree - 1)) return false;
  const [generators, chain] = derivedChain(degree, perms);
  return chain.order() < order && isSolvable(degree, generators, chain.order());
}

/** Which giant `G` is proved to be, on all its points. Null proves nothing. */
export function giantOf(G: PermGroup): Giant | null {
  const { degree: n, known } = G;
  if (n < GIANT_DEGREE) return null;
  if (known.giant !== undefined) return known.giant;
  const order = known.order ?? known.chain?.order() ?? (known.findOrder && G.order());
  const isGiant =
    order === undefined
      ? G.isTransitive() && showsJordanCycle(n, G.perms)
      : order >> BigInt(n) > 0n && 2n * order >= factorial(n);
  known.giant = isGiant ? (G.isEven() ? "alternating" : "symmetric") : null;
  return known.giant;
}

/** The symmetric or alternating group on `points`, within a larger degree. */
export function giantOn(giant: Giant, degree: number, points: readonly number[]): PermGroup {
  const generators = giant === "symmetric" ? symmetricGenerators : alternatingGenerators;
  return groupOfOrder(degree, generators(degree, points), () => giantOrder(giant, points.length));
}

/**
 * A group whose generators are not checked or copied, and whose order is known by a theorem (or
 * is found by a function, or is left undefined). It builds no chain until one is needed.
 */
export function groupOfOrder(
  degree: number,
  generators: readonly Perm[],
  order: bigint | (() => bigint) | undefined,
): PermGroup {
  // @ts-expect-error The third argument is left out of the public signature.
  const G = new PermGroup(degree, generators, UNCHECKED);
  if (typeof order === "function") G.known.findOrder = order;
  else G.known.order = order;
  return G;
}

/** `G.perms`, for the other packages: the published types leave it out. */
export function permsOf(G: PermGroup): readonly Perm[] {
  return G.perms;
}

export function groupOfChain(generators: readonly Perm[], chain: StabiliserChain): PermGroup {
  const G = groupOfOrder(chain.degree, generators, undefined);
  G.known.chain = chain;
  return G;
}

/** The stabiliser of the first `level` base points. */
export function subgroupAt(chain: StabiliserChain, level: number): PermGroup {
  return groupOfOrder(chain.degree, chain.generators(level), chain.order(level));
}

function buildChain(G: PermGroup, prefix: readonly number[]): StabiliserChain {
  const { known } = G;
  const source = known.chain ?? known.rebased;
  const order =
    known.order ?? source?.order() ?? (known.findOrder || giantOf(G) ? G.order() : undefined);
  const table = emptyTable(G.degree, prefix);
  table.generate(G.perms, order, source?.table);
  const chain = new StabiliserChain(table, prefix.length);
  known.order = chain.order();
  if (order !== undefined && order !== known.order) {
    throw new Error(`a group of order ${known.order} was declared to have order ${order}`);
  }
  return chain;
}

/** The group's chain. Its base begins with `basePrefix`, whose points must be distinct. */
export function chainOf(G: PermGroup, basePrefix?: readonly number[]): StabiliserChain {
  const { known } = G;
  if (!basePrefix?.length) {
    known.chain ??= buildChain(G, []);
    return known.chain;
  }
  if (basePrefix.every((point, i) => point === i)) {
    return new StabiliserChain(chainOf(G).table, basePrefix.length);
  }
  const last = known.rebased;
  if (last && basePrefix.every((point, i) => point === last.base[i])) return last;
  known.rebased = buildChain(G, basePrefix);
  return known.rebased;
}

/** `contains`, for a permutation that is known to have the right degree. */
export function isMember(G: PermGroup, g: Perm): boolean {
  const giant = giantOf(G);
  return giant ? giant === "symmetric" || sign(g) === 1 : chainOf(G).contains(g);
}

export function normalises(g: Perm, H: PermGroup): boolean {
  return H.perms.every((h) => isMember(H, conjugate(h, g)));
}

export function checkGroup(G: PermGroup): PermGroup {
  if (G instanceof PermGroup) return G;
  throw new InputError(`expected a PermGroup, not ${shown(G)}`);
}

export function checkSameDegree(G: PermGroup, H: PermGroup): void {
  if (checkGroup(G).degree !== checkGroup(H).degree) {
    throw new InputError(`the groups have different degrees, ${G.degree} and ${H.degree}`);
  }
}

export function checkSubgroup(G: PermGroup, H: PermGroup): void {
  if (!checkGroup(H).isSubgroupOf(G))
    throw new InputError("the second group is not a subgroup of the first");
}
