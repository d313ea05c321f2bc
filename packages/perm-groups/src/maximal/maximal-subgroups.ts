// Cannon and Holt, "Computing maximal subgroups of finite groups". A maximal subgroup supplements
// exactly one factor N/K of a chief series while containing K, so each factor gives its own classes.
import type { ControlOptions } from "@galoisjs/polys";
import { checkOptions, checkpoint, hasControls, OPTION, withControl } from "@galoisjs/polys";
import { checkGroup, type PermGroup } from "../groups/group.js";
import { orbitLeaders } from "../orbits/orbits.js";
import type { Perm } from "../permutations/perm.js";
import { kernelGenerators } from "../series/kernel-generators.js";
import {
  type ChiefFactor,
  elementOf,
  type Presentation,
  presentationOf,
  termGenerators,
} from "../series/presentation.js";
import { abelianComplements } from "./abelian-complements.js";
import { charactersUpToScalars } from "./characters.js";
import { diagonalType } from "./diagonal-type.js";
import { shortcutPrime } from "./p-groups.js";
import { productType } from "./product-type.js";
import { simpleComplements } from "./simple-complements.js";
import { subgroupOfIndex } from "./subgroup.js";
import type { Supplement } from "./supplement.js";

export interface MaximalSubgroupOptions extends ControlOptions {
  /** Only the subgroups that have the same orbits as the group. */
  transitiveOnly?: boolean;
  /** Leave out the subgroups of index 2. */
  skipIndexTwo?: boolean;
  /** Leave out the complements of the abelian chief factors whose orders are powers of these primes. */
  skipPrimes?: readonly number[];
}

/**
 * A group keeps its subgroups alive, and they keep theirs, so all are forgotten when their degrees
 * add up to this: some 40,000 subgroups of degree 24.
 */
const REMEMBERED_POINTS = 1_000_000;
let memo = new WeakMap<PermGroup, Record<string, PermGroup[]>>();
let remembered = 0;

/**
 * One maximal subgroup from each conjugacy class, by ascending index. The list is complete: a group
 * with a composition factor past the table of simple groups gets a `LimitError`.
 *
 * @example
 * ```js
 * import { maximalSubgroups, symmetricGroup } from "@galoisjs/perm-groups";
 *
 * console.log(maximalSubgroups(symmetricGroup(4)).map((H) => H.order())); // [ 12n, 8n, 6n ]
 * ```
 */
export function maximalSubgroups(G: PermGroup, options: MaximalSubgroupOptions = {}): PermGroup[] {
  checkOptions(
    "maximalSubgroups",
    options,
    { transitiveOnly: OPTION.boolean, skipIndexTwo: OPTION.boolean, skipPrimes: OPTION.list },
    arguments,
  );
  checkGroup(G);
  const { transitiveOnly = false, skipIndexTwo = false } = options;
  const skipPrimes = Array.from(options.skipPrimes ?? []);
  if (hasControls(options))
    return withControl(options, () =>
      maximalSubgroups(G, { transitiveOnly, skipIndexTwo, skipPrimes }),
    );
  const lists = memo.get(G) ?? {};
  memo.set(G, lists);
  const variant = [transitiveOnly, skipIndexTwo, ...skipPrimes].join();
  if (!lists[variant]) {
    const orbits = orbitLeaders(G.degree, G.perms);
    const found: PermGroup[] = [];
    for (const [generators, index] of candidates(G, skipIndexTwo, skipPrimes)) {
      checkpoint();
      if (transitiveOnly && orbitLeaders(G.degree, generators).some((x, i) => x !== orbits[i]))
        continue;
      found.push(subgroupOfIndex(G, generators, index));
    }
    lists[variant] = found.sort((A, B) => Number(B.order() - A.order()));
    remembered += found.length * G.degree;
    if (remembered > REMEMBERED_POINTS) [memo, remembered] = [new WeakMap(), 0];
  }
  return [...lists[variant]];
}

function* candidates(
  G: PermGroup,
  skipIndexTwo: boolean,
  skipPrimes: readonly number[],
): Generator<[Perm[], bigint]> {
  const prime = shortcutPrime(G);
  const centralPrimes = new Set(prime === null ? [] : [prime]);
  if (prime === null) {
    const presentation = presentationOf(G);
    for (const [i, factor] of presentation.factors.entries()) {
      if (factor.kind === "abelian" && factor.central) {
        centralPrimes.add(factor.p);
        continue;
      }
      if (factor.kind === "abelian" && skipPrimes.includes(factor.p)) continue;
      let below: Perm[] | undefined;
      for (const { generators, index } of supplements(presentation, factor)) {
        below ??= termGenerators(presentation, i + 1);
        yield [[...generators.map((word) => elementOf(presentation, word)), ...below], index];
      }
    }
  }
  // A complement to a central factor is normal, so one linear system for each prime finds them all.
  if (skipIndexTwo) centralPrimes.delete(2);
  for (const p of skipPrimes) centralPrimes.delete(p);
  for (const p of centralPrimes) {
    for (const character of charactersUpToScalars(G, p)) {
      yield [kernelGenerators(G.perms, character, p), BigInt(p)];
    }
  }
}

function* supplements(presentation: Presentation, factor: ChiefFactor): Generator<Supplement> {
  if (factor.kind === "abelian") yield* abelianComplements(presentation, factor);
  else {
    yield* productType(presentation.words, factor);
    yield* diagonalType(presentation.words, factor);
    yield* simpleComplements(presentation, factor);
  }
}
