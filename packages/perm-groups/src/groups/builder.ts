import { Random } from "@galoisjs/polys";
import { emptyTable, StabiliserChain } from "../chains/chain.js";
import { productOf, type SimsTable } from "../chains/table.js";
import { isIdentity, type Perm } from "../permutations/perm.js";
import { chainOf, groupOfChain, type PermGroup } from "./group.js";

/** A group that grows one generator at a time. */
export class ChainBuilder {
  readonly degree: number;
  /** Those of the starting group, and each added one that was not yet a member. */
  readonly generators: Perm[];
  private table: SimsTable;
  /** Whether a group holds the table too, so that it must be copied before it changes. */
  private shared: boolean;

  /** Starts from a group, or from the trivial group of a degree. */
  constructor(start: number | PermGroup) {
    this.shared = typeof start !== "number";
    this.degree = typeof start === "number" ? start : start.degree;
    this.generators = typeof start === "number" ? [] : [...start.perms];
    this.table = typeof start === "number" ? emptyTable(start) : chainOf(start).table;
  }

  /** Returns whether the group grew. */
  add(g: Perm): boolean {
    if (this.shared) {
      if (this.table.contains(g)) return false;
      this.table = this.table.clone();
      this.shared = false;
    }
    if (!this.table.add(g)) return false;
    this.generators.push(g);
    return true;
  }

  contains(g: Perm): boolean {
    return this.table.contains(g);
  }

  order(): bigint {
    return productOf(this.table.lengths());
  }

  toGroup(): PermGroup {
    this.shared = true;
    return groupOfChain([...this.generators], new StabiliserChain(this.table));
  }
}

/** Above this degree, completing the chain of each subgroup on the way costs too much. */
const EXACT_DEGREE = 48;

/** The same group on few generators: seldom much above the least possible number. */
export function fewGenerators(G: PermGroup): PermGroup {
  let best = G.perms.filter((g) => !isIdentity(g));
  if (best.length <= 2 && best.length === G.perms.length) return G;
  const rng = new Random();
  if (G.degree > EXACT_DEGREE) {
    for (let count = 2; count < best.length; count += 1 + (count >> 2)) {
      const some = Array.from({ length: count }, () => G.random(rng));
      if (emptyTable(G.degree).reaches(some, G.order())) best = some;
    }
  }
  for (let attempt = 0; G.degree <= EXACT_DEGREE && attempt < 2 && best.length > 2; attempt++) {
    const builder = new ChainBuilder(G.degree);
    while (builder.order() < G.order() && builder.generators.length < best.length) {
      builder.add(G.random(rng));
    }
    if (builder.generators.length < best.length) best = builder.generators;
  }
  return best.length === G.perms.length ? G : groupOfChain(best, chainOf(G));
}
