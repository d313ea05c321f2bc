// A search for the images of generators in a large group. The first matters only up to conjugacy,
// and the others are taken from small classes, so that only those classes are listed.
import { checkpoint, LimitError, Random } from "@galoisjs/polys";
import { centraliser } from "../backtrack/conjugacy.js";
import { KERNEL_DEGREE } from "../chains/kernel-table.js";
import { ChainBuilder } from "../groups/builder.js";
import { chainOf, type PermGroup } from "../groups/group.js";
import { derivedSeries, normalClosure } from "../groups/normal.js";
import {
  commutator,
  conjugate,
  directSum,
  multiply,
  type Perm,
  permKey,
  permOrder,
  power,
} from "../permutations/perm.js";
import { type ConjugacyClass, conjugacyClasses } from "../structure/classes/conjugacy-classes.js";

/** The most that the number of listed elements times the degree may be. */
const MOST_IMAGES = 10_000_000;
/** To this many classes, each is also known by the normal subgroups that it and its square generate. */
const CLOSED_CLASSES = 5000;
/** How many sets of generators are drawn, to keep the one with the fewest possible images. */
const DRAWS = 20;
/** A choice that needs stabiliser chains counts as this many: in the kernel, and past its degree. */
const CHAIN_COSTS = [30, 600];

/** The classes that share their invariants. */
type Kinds = Map<string, ConjugacyClass[]>;

function kindsOf(G: PermGroup): Kinds {
  const classes = conjugacyClasses(G);
  const series = derivedSeries(G);
  const kinds: Kinds = new Map();
  for (const found of classes) {
    const { representative: g, order, size } = found;
    const depth = series.findLastIndex((N) => N.contains(g));
    const closures = classes.length <= CLOSED_CLASSES ? [g, power(g, 2)] : [];
    const key = `${order} ${size} ${depth} ${closures.map((x) => normalClosure(G, [x]).order())}`;
    if (!kinds.get(key)?.push(found)) kinds.set(key, [found]);
  }
  return kinds;
}

const sizeOf = (classes: readonly ConjugacyClass[]): number =>
  classes.reduce((sum, { size }) => sum + Number(size), 0);

interface Chosen {
  readonly element: Perm;
  readonly kind: string;
}

/** Generators of `G` with few possible images, all but the first from small classes. */
function chooseGenerators(G: PermGroup, kinds: Kinds): Chosen[] {
  const rng = new Random();
  const all = [...kinds]
    .flatMap(([kind, classes]) => classes.map((found) => ({ kind, found, size: sizeOf(classes) })))
    .sort((a, b) => a.size - b.size);
  // The classes that are needed before the smallest ones generate the group.
  const span = new ChainBuilder(G.degree);
  const needed = all.filter(({ found: { representative } }) => {
    if (span.contains(representative)) return false;
    for (const g of normalClosure(G, [representative]).perms) span.add(g);
    return true;
  });
  let [best, least]: [Chosen[], number] = [[], Infinity];
  for (let draw = 0; draw < DRAWS; draw++) {
    const builder = new ChainBuilder(G.degree);
    const chosen: Chosen[] = [];
    let cost = 0;
    for (let at = needed.length - 1, idle = 0; builder.order() < G.order(); ) {
      checkpoint();
      const { kind, found, size } = chosen.length === 0 ? all[rng.below(all.length)] : needed[at];
      const element = conjugate(found.representative, G.random(rng));
      if (builder.add(element)) {
        cost += Math.log(chosen.length === 0 ? (kinds.get(kind)?.length ?? 1) : size);
        chosen.push({ element, kind });
      } else if (++idle % 3 !== 0) continue;
      if (chosen.length > 1 || idle > 0) at = (at || needed.length) - 1;
    }
    if (cost < least) [best, least] = [chosen, cost];
  }
  return best;
}

/** The orbits of some elements under conjugation by `C`, each in turn. */
function* orbitsUnder(
  C: PermGroup,
  base: readonly number[],
  elements: readonly Perm[],
): Generator<Perm[]> {
  const keyOf = (g: Perm): string => permKey(base.map((point) => g[point]));
  const seen = new Set<string>();
  const isNew = (g: Perm): boolean => seen.size < seen.add(keyOf(g)).size;
  for (const start of elements) {
    if (!isNew(start)) continue;
    const orbit = [start];
    for (const g of orbit) {
      checkpoint();
      for (const c of C.perms) {
        const image = conjugate(g, c);
        if (isNew(image)) orbit.push(image);
      }
    }
    yield orbit;
  }
}

/** The orders of some words in g and each earlier element. */
function wordOrders(earlier: readonly Perm[], g: Perm): string {
  const words = earlier.flatMap((a) => [multiply(a, g), commutator(a, g)]);
  return [...words, earlier.reduce(multiply, g)].map(permOrder).join();
}

/** For groups of one order. `spend` is called for each choice, and may throw. */
export function areIsomorphicByClasses(G: PermGroup, H: PermGroup, spend: () => void): boolean {
  const [ours, theirs] = [kindsOf(G), kindsOf(H)];
  if (ours.size !== theirs.size) return false;
  for (const [kind, { length }] of ours) if (theirs.get(kind)?.length !== length) return false;
  const generators = chooseGenerators(G, ours);
  const elements = generators.map(({ element }) => element);
  const { base } = chainOf(H);
  const lists = new Map<string, Perm[]>();
  let listed = 0;
  const chainCost = CHAIN_COSTS[G.degree + H.degree <= KERNEL_DEGREE ? 0 : 1];

  function candidates(depth: number): Perm[] {
    const { kind } = generators[depth];
    const classes = theirs.get(kind) as ConjugacyClass[];
    const representatives = classes.map(({ representative }) => representative);
    if (depth === 0) return representatives;
    if (!lists.has(kind)) {
      listed += sizeOf(classes);
      if (listed * H.degree > MOST_IMAGES) {
        throw new LimitError(
          `the test of isomorphism needs ${listed} elements of degree ${H.degree}, past the limit of ${MOST_IMAGES} for their product`,
        );
      }
      lists.set(kind, [...orbitsUnder(H, base, representatives)].flat());
    }
    return lists.get(kind) as Perm[];
  }

  // What the first generators span, what centralises them, and the orders of their words.
  const span = new ChainBuilder(G.degree);
  let fixing = G;
  const steps = elements.map((g, i) => {
    span.add(g);
    fixing = centraliser(fixing, g);
    const words = wordOrders(elements.slice(0, i), g);
    return { order: span.order(), fixing: fixing.order(), words };
  });

  /** The pairs of elements and images generate `graph`, and `C` centralises the images. */
  function extend(images: readonly Perm[], graph: PermGroup | number, C: PermGroup): boolean {
    const depth = images.length;
    if (depth === steps.length) return true;
    const step = steps[depth];
    const fitting = candidates(depth).filter((h) => {
      spend();
      return wordOrders(images, h) === step.words;
    });
    const leaders = depth === 0 ? fitting.map((h) => [h]) : orbitsUnder(C, base, fitting);
    for (const orbit of leaders) {
      const [h] = orbit;
      if (depth > 0 && BigInt(orbit.length) * step.fixing !== C.order()) continue;
      for (let i = 0; i < chainCost; i++) spend();
      // The map is one to one just when its graph is no larger than either side.
      const [pairs, image] = [new ChainBuilder(graph), new ChainBuilder(H.degree)];
      pairs.add(directSum(elements[depth], h));
      if (pairs.order() !== step.order) continue;
      for (const g of [...images, h]) image.add(g);
      if (image.order() !== step.order) continue;
      if (extend([...images, h], pairs.toGroup(), centraliser(C, h))) return true;
    }
    return false;
  }
  return extend([], G.degree + H.degree, H);
}
