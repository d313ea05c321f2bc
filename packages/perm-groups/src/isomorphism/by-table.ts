// A search for the images of generators. Each choice gives the elements that it determines colours of
// their own, and these refine the colours of the rest, which must still agree on the two sides.
// An image that an automorphism carries to one that has failed fails too, and is not tried.
import { checkpoint, once } from "@galoisjs/polys";
import { mixPair } from "../backtrack/refiner.js";
import { orbitLeaders } from "../orbits/orbits.js";
import type { Perm } from "../permutations/perm.js";
import type { CayleyTable } from "./cayley.js";
import { type Coloured, hashOf, ROUNDS } from "./colours.js";

function recoloured(T: CayleyTable, colours: Int32Array, chosen: readonly number[]): Int32Array {
  let next = colours.slice();
  for (const [i, x] of T.span(chosen).entries()) next[x] = mixPair(next[x], i);
  for (const g of [...chosen, chosen[chosen.length - 1]]) {
    const old = next;
    next = old.map((colour, x) =>
      mixPair(
        mixPair(colour, old[T.multiply(x, g)]),
        mixPair(old[T.commutator(x, g)], old[T.multiply(x, x)]),
      ),
    );
  }
  return next;
}

/** An element that makes the subgroup much larger, and has few others of its colour. */
function nextGenerator(T: CayleyTable, colours: Int32Array, chosen: readonly number[]): number {
  const inside = new Set(T.span(chosen));
  const cells = new Map<number, number[]>();
  for (const [x, colour] of colours.entries()) {
    if (!inside.has(x) && !cells.get(colour)?.push(x)) cells.set(colour, [x]);
  }
  let [best, least] = [-1, Infinity];
  for (const cell of cells.values()) {
    const growth = T.span([...chosen, cell[0]]).length / inside.size;
    const cost = Math.log(cell.length + 1) / Math.log(growth);
    if (cost < least) [best, least] = [cell[0], cost];
  }
  return best;
}

/** A group with some elements chosen, and the colours that they give. */
class Choice {
  readonly hash: number;
  /** One more generator, or null if these generate the group. */
  readonly next = once((): Choice | null => {
    const { table, colours, chosen } = this;
    if (table.span(chosen).length === table.order) return null;
    return this.with(nextGenerator(table, colours, chosen));
  });

  constructor(
    readonly table: CayleyTable,
    readonly colours: Int32Array,
    readonly chosen: readonly number[] = [],
  ) {
    this.hash = hashOf(colours);
  }

  with(x: number): Choice {
    const chosen = [...this.chosen, x];
    return new Choice(this.table, recoloured(this.table, this.colours, chosen), chosen);
  }
}

/** `spend` is called for each choice, and may throw. */
export function areIsomorphicTables(
  first: Coloured,
  second: Coloured,
  spend: () => void = checkpoint,
): boolean {
  const [A, B] = [first.table, second.table];
  if (A.order !== B.order) return false;
  for (let round = 0; round < ROUNDS; round++)
    if (first.fingerprint(round) !== second.fingerprint(round)) return false;
  const automorphisms: Perm[] = B.generators.map((g) => g.map((_, x) => B.conjugate(x, g[0])));

  /** An isomorphism onto B that takes one choice to the other, given that it does on their spans. */
  function match(from: Choice, to: Choice): Int32Array | null {
    const next = from.next();
    if (!next) return from.table.embedding(from.chosen, B, to.chosen);
    const wanted = from.colours[next.chosen[from.chosen.length]];
    const failed: Choice[] = [];
    let [leaders, known]: [readonly number[], number] = [[], -1];
    for (let y = 0; y < B.order; y++) {
      if (to.colours[y] !== wanted) continue;
      if (known < automorphisms.length) {
        const fixing = automorphisms.filter((a) => to.chosen.every((x) => a[x] === x));
        [leaders, known] = [orbitLeaders(B.order, fixing), automorphisms.length];
      }
      if (leaders[y] < y) continue;
      spend();
      if (!from.table.embedding(next.chosen, B, [...to.chosen, y])) continue;
      const choice = to.with(y);
      if (choice.hash !== next.hash) continue;
      const isAlike = failed.some((other) => {
        const automorphism = match(other, choice);
        return automorphism && automorphisms.push(Array.from(automorphism));
      });
      const found = isAlike ? null : match(next, choice);
      if (found) return found;
      if (!isAlike) failed.push(choice);
    }
    return null;
  }
  return match(new Choice(A, first.colours()), new Choice(B, second.colours())) !== null;
}
