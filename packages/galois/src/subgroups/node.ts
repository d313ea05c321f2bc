import {
  conjugatorToCatalogue,
  identify,
  inverse,
  maximalSubgroups,
  type Perm,
  type PermGroup,
  symmetricGroup,
  transitiveGroup,
  transitiveGroupCount,
} from "@galoisjs/perm-groups";
import { factorial } from "@galoisjs/polys/integers";
import { Cache } from "../cache.js";
import { type Ordering, reorder } from "../roots/ordering.js";
import { Candidate, CHARACTERISTICS } from "./candidate.js";
import { Signs } from "./signs.js";

/**
 * To this degree there are few transitive groups, so every descent goes through the catalogue's
 * copy of each, and a batch builds each list of subgroups and each invariant once. Past it, a browser
 * has to fetch the table, so only a descent whose answer needs a label does that.
 */
export const SHARED_DEGREE = 15;

/** A group that the descent passes through, with all that does not depend on the polynomial. */
export class Node {
  readonly group: PermGroup;
  /** The k of nTk, if this is the catalogue's copy. */
  readonly number: number | undefined;
  readonly isSymmetric: boolean;
  /** Whether the groups below it are replaced by the catalogue's copies. */
  private readonly isLabelled: boolean;
  private readonly knownCandidates = new Map<string, Candidate[]>();
  private readonly knownSigns = new Cache<number, Signs>(CHARACTERISTICS);
  private readonly children = new WeakMap<PermGroup, Arrival>();

  constructor(group: PermGroup, number?: number, isLabelled = number !== undefined) {
    this.isLabelled = isLabelled;
    this.group = group;
    this.number = number;
    this.isSymmetric = group.order() === factorial(group.degree);
  }

  /** The classes of maximal subgroups with the same orbits, the likeliest first: imprimitive, then small index. */
  candidates(withIndexTwo: boolean, skipPrimes: readonly number[] = []): readonly Candidate[] {
    const key = `${withIndexTwo}${skipPrimes}`;
    let candidates = this.knownCandidates.get(key);
    if (!candidates) {
      candidates = maximalSubgroups(this.group, {
        transitiveOnly: true,
        skipIndexTwo: !withIndexTwo,
        skipPrimes,
      })
        .map((subgroup) => new Candidate(this.group, subgroup))
        .sort((a, b) => Number(a.isPrimitive) - Number(b.isPrimitive) || Number(a.index - b.index));
      this.knownCandidates.set(key, candidates);
    }
    return candidates;
  }

  signs(characteristic: number): Signs {
    return this.knownSigns.get(characteristic, () => new Signs(this.group, characteristic));
  }

  /** Where the descent stands once the Galois group is known to lie in `subgroup`. */
  enter(subgroup: PermGroup, ordering: Ordering): Position {
    const arrival = this.children.get(subgroup) ?? arrive(subgroup, this.isLabelled);
    if (arrival.node.number !== undefined) this.children.set(subgroup, arrival);
    const { node, relabel } = arrival;
    return { node, ordering: relabel ? reorder(relabel, ordering) : ordering };
  }
}

/** The Galois group, acting on the roots of `ordering`, lies in the node's group. */
export interface Position {
  readonly node: Node;
  readonly ordering: Ordering;
}

interface Arrival {
  readonly node: Node;
  readonly relabel?: Perm;
}

/** Room for the 651 groups to that degree, and for some larger ones. */
const shared = new Cache<string, Node>(1000);

function catalogueNode(n: number, k: number): Node {
  return shared.get(`${n}T${k}`, () => new Node(transitiveGroup(n, k), k));
}

export function symmetricNode(n: number, isLabelled: boolean): Node {
  if (n <= SHARED_DEGREE) return catalogueNode(n, transitiveGroupCount(n));
  return shared.get(
    `S${n} ${isLabelled}`,
    () => new Node(symmetricGroup(n), undefined, isLabelled),
  );
}

function arrive(group: PermGroup, isLabelled: boolean): Arrival {
  const number = isLabelled ? identify(group)?.number : undefined;
  if (number === undefined) return { node: new Node(group) };
  return {
    node: catalogueNode(group.degree, number),
    relabel: inverse(conjugatorToCatalogue(group)),
  };
}
