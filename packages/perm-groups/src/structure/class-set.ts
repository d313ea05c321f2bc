import { once, Random } from "@galoisjs/polys";
import { conjugatingSubgroups } from "../backtrack/conjugacy.js";
import { mixPair } from "../backtrack/refiner.js";
import { randomInGiant } from "../groups/giants.js";
import { chainOf, groupOfOrder, isMember, type PermGroup } from "../groups/group.js";
import { orbitalsOf } from "../orbits/orbitals.js";
import { orbitLeaders } from "../orbits/orbits.js";
import { conjugate, type Perm } from "../permutations/perm.js";

/** Above this degree, the orbits on pairs take too much memory. */
const PAIRS_DEGREE = 1000;
/** To this order, the elements of a subgroup are read too. */
const LISTED_ORDER = 512n;
/** To list the neighbours of this many conjugates takes about as long as a search that fails. */
const STEPS = 12;

/** A function that is constant on each class of subgroups of `G`: a hash of their orbits on pairs. */
function classFunction(G: PermGroup): (H: PermGroup) => string {
  const n = G.degree;
  const outer = n <= PAIRS_DEGREE ? orbitalsOf(n, G.perms).labels : undefined;
  return (H) => {
    const orbits = H.orbits();
    if (!outer) return `${H.order()} ${orbits.map((orbit) => orbit.length).sort()}`;
    const { labels, count } = orbitalsOf(n, H.perms);
    const [sizes, pairs] = [new Int32Array(count), new Int32Array(count)];
    for (let pair = 0; pair < n * n; pair++) {
      sizes[labels[pair]]++;
      pairs[labels[pair]] = pair;
    }
    // Each orbit on points is known by its diagonal orbital, and coloured by those that leave it.
    let colours = new Int32Array(count);
    let total = 0;
    for (let round = 0; round < 2; round++) {
      const next = new Int32Array(count);
      for (let k = 0; k < count; k++) {
        const [i, j] = [Math.floor(pairs[k] / n), pairs[k] % n];
        const [from, to] = [labels[i * n + i], labels[j * n + j]];
        const kind = (from === to ? 1 : 0) + (labels[j * n + i] === k ? 2 : 0);
        next[from] += mixPair(mixPair(outer[pairs[k]], 4 * sizes[k] + kind), colours[to]);
      }
      colours = next;
    }
    // Orbits on pairs do not see the weights of a code, or tell complements apart. Elements do.
    for (const g of H.order() <= LISTED_ORDER ? H.elements() : []) {
      let hash = 0;
      for (let i = 0; i < n; i++)
        hash += mixPair(outer[i * n + g[i]], outer[i * n + g[g[i]]] + colours[labels[i * n + i]]);
      total = (total + mixPair(2, hash | 0)) | 0;
    }
    return `${H.order()} ${total} ${colours.reduce((sum, colour) => (sum + (colour && mixPair(1, colour))) | 0, 0)}`;
  };
}

interface Entry {
  readonly group: PermGroup;
  /** Generators of the conjugates that are listed, and have neighbours that may not be. */
  readonly open: (readonly Perm[])[];
}

/**
 * Conjugacy classes of subgroups of G. Searches tell apart those with one value of the class
 * function. Each search that fails also lists more of a class, and a whole class needs none.
 */
export class ClassSet {
  private readonly classOf: () => (H: PermGroup) => string;
  /** The classes that are not wholly listed. */
  private readonly buckets = new Map<string, Entry[]>();
  private readonly listed = new Map<string, (readonly Perm[])[]>();
  private readonly probes: Perm[];

  constructor(private readonly G: PermGroup) {
    const rng = new Random();
    this.classOf = once(() => classFunction(G));
    this.probes = [0, 1, 2].map(() => randomInGiant("symmetric", G.degree, rng));
  }

  /** Returns whether the class of `H` is new. */
  add(H: PermGroup): boolean {
    if (!this.list(H)) return false;
    if (H.isNormalIn(this.G)) return true;
    const key = this.classOf()(H);
    const bucket = this.buckets.get(key) ?? [];
    const failed: Entry[] = [];
    const match = bucket.find(
      (entry) => conjugatingSubgroups(this.G, H, entry.group) || !failed.push(entry),
    );
    // Once listed, H is passed over as a neighbour, so its own neighbours are still to be listed.
    if (match) match.open.push(H.perms);
    else bucket.push({ group: H, open: [H.perms] });
    for (const entry of failed) this.advance(entry);
    this.buckets.set(
      key,
      bucket.filter(({ open }) => open.length > 0),
    );
    return !match;
  }

  private advance({ group, open }: Entry): void {
    for (let step = 0; step < STEPS && open.length > 0; step++) {
      const generators = open.pop() as readonly Perm[];
      for (const g of this.G.perms) {
        const images = generators.map((h) => conjugate(h, g));
        if (this.list(groupOfOrder(group.degree, images, group.order()))) open.push(images);
      }
    }
  }

  /** Returns whether this very subgroup is new. The least elements of a few cosets are its hash. */
  private list(H: PermGroup): boolean {
    const chain = chainOf(H);
    const lists = [
      orbitLeaders(H.degree, H.perms),
      ...this.probes.map((s) => chain.leastInCoset(s)),
    ];
    const key = `${H.order()} ${lists.reduce((hash, list) => list.reduce(mixPair, hash), 0)}`;
    const alike = this.listed.get(key) ?? [];
    if (alike.some((generators) => generators.every((g) => isMember(H, g)))) return false;
    this.listed.set(key, [...alike, H.perms]);
    return true;
  }
}
