// Jerrum's walk, "Computational Pólya theory": from an element, go to a random one of its centraliser.
// In the long run it meets all classes equally often, however small. The classes kept are proved
// distinct, so the list is complete when their sizes add up to the order.
import { checkpoint, Random } from "@galoisjs/polys";
import { centraliser, conjugatingElement } from "../../backtrack/conjugacy.js";
import { mixPair } from "../../backtrack/refiner.js";
import { chainOf, type PermGroup } from "../../groups/group.js";
import { derivedSubgroup } from "../../groups/normal.js";
import { orbitalsOf } from "../../orbits/orbitals.js";
import { cycleLengths, identity, type Perm, permKey, power } from "../../permutations/perm.js";
import type { SimpleFactor } from "../../series/simple-factor.js";
import type { Limit } from "../limit.js";
import type { Found } from "./class.js";
import { factorType } from "./factor-type.js";

interface Sampled extends Found {
  readonly centraliser: PermGroup;
}

/** Above this degree the orbits on pairs cost more than the searches that they save. */
const PAIRS_DEGREE = 128;
/** A search for a conjugating element takes as long as this many draws. */
const SEARCH_COST = 100;
/** One that finds a new class pays for this many more. */
const REWARD = 10;

/** A function that is constant on each conjugacy class of `G`. */
function classFunction(G: PermGroup, factors: readonly SimpleFactor[]): (g: Perm) => string {
  const n = G.degree;
  const derived = chainOf(derivedSubgroup(G));
  const labels = n <= PAIRS_DEGREE ? orbitalsOf(n, G.perms).labels : undefined;
  const types = factors.map((factor) => factorType(G, factor));
  return (g) => {
    const lengths = cycleLengths(g);
    let total = 0;
    for (let i = 0; i < n; i++) {
      let hash = lengths[i];
      if (labels) {
        for (let j = g[i]; j !== i; j = g[j]) hash = mixPair(hash, labels[i * n + j]);
        for (let j = 0; j < n; j++) hash = (hash + mixPair(labels[i * n + j], lengths[j])) | 0;
      }
      total = (total + mixPair(1, hash)) | 0;
    }
    return `${total} ${types.map((type) => type(g))} ${permKey(derived.leastInCoset(g))}`;
  };
}

/** The classes that the class function does not tell apart. */
interface Bucket {
  readonly members: Perm[];
  /** How many searches in a row found nothing new, and how many elements to pass over before the next. */
  misses: number;
  wait: number;
}

/** `factors` are non-abelian chief factors of `G`. They only save time. */
export function sampledClasses(
  G: PermGroup,
  factors: readonly SimpleFactor[],
  limit: Limit,
): Found[] {
  const rng = new Random();
  const keyOf = classFunction(G, factors);
  const buckets = new Map<string, Bucket>();
  const classes: Sampled[] = [];
  let missing = G.order();
  // Most classes have a key of their own, so searches get a share of the time that follows their success.
  let credit = 0;

  function offer(g: Perm): void {
    checkpoint();
    const key = keyOf(g);
    const bucket = buckets.get(key) ?? { members: [], misses: 0, wait: 0 };
    if (bucket.members.length > 0) {
      if (++credit < 0 || bucket.wait-- > 0) return;
      const isKnown = bucket.members.some((member) => conjugatingElement(G, member, g));
      credit += isKnown ? -SEARCH_COST : REWARD * SEARCH_COST;
      if (isKnown) {
        bucket.wait = ++bucket.misses;
        return;
      }
    }
    buckets.set(key, { members: [...bucket.members, g], misses: 0, wait: 0 });
    const C = centraliser(G, g);
    const size = G.order() / C.order();
    limit.check(classes.push({ representative: g, size, centraliser: C }));
    missing -= size;
  }

  offer(identity(G.degree));
  for (let raised = 1; missing > 0n; ) {
    if (raised < classes.length) {
      const { representative } = classes[raised++];
      for (const k of [-1, 2, 3, 5]) offer(power(representative, k));
      continue;
    }
    const home = rng.below(8) === 0 ? G : classes[rng.below(classes.length)].centraliser;
    offer(home.random(rng));
  }
  return classes;
}
