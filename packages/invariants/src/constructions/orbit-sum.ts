import type { Perm, PermGroup } from "@galoisjs/perm-groups";
import { chainOf, orbitLeaders, permKey, setImage } from "@galoisjs/perm-groups/internal";
import { LimitError } from "@galoisjs/polys";
import { checkpoint, type Program } from "@galoisjs/polys/internal";
import { buildProgram } from "../programs/builder.js";
import { hornerSum, hornerTails } from "../programs/horner.js";
import { compareCost } from "../programs/measures.js";
import { bestOf } from "../strategy/choice.js";
import type { Effort, Pair } from "../strategy/pair.js";
import { Orbit } from "../structure/orbit.js";
import { splittings } from "../structure/separating-tuples.js";

/** The points of a monomial's variables, ascending, each as often as its exponent says. */
export type Monomial = readonly number[];

export const TERM_LIMIT = 2_000_000;
/** Up to this many variables, all ways to give them exponents are compared. */
const SEARCHED_LENGTH = 6;

/** For monomials in `points` and one more point: the length of the orbit, without listing it. */
function orbitLengths(
  K: PermGroup,
  points: readonly number[],
): (last: number) => (exponents: readonly number[]) => number {
  const chain = chainOf(K, points);
  const t = points.length;
  const leaders = orbitLeaders(K.degree, chain.generators(t));
  const prefixLength = Number(K.order() / chain.order(t));
  return (last) => {
    // The permutations of the tuple's places that elements of K induce.
    const symmetries: number[][] = [];
    const search = (places: number[], targets: readonly number[]): void => {
      const level = places.length;
      targets.forEach((target, place) => {
        if (places.includes(place)) return;
        if (level === t) {
          if (leaders[target] === leaders[last]) symmetries.push([...places, place]);
          return;
        }
        const back: Perm | undefined = chain.inverseTransversal(level, target);
        if (back)
          search(
            [...places, place],
            targets.map((point) => back[point]),
          );
      });
    };
    if (t < SEARCHED_LENGTH) search([], [...points, last]);
    const tupleLength = prefixLength * leaders.filter((leader) => leader === leaders[last]).length;
    return (exponents) =>
      tupleLength /
      Math.max(
        1,
        symmetries.filter((s) => s.every((place, i) => exponents[place] === exponents[i])).length,
      );
  };
}

/** One list of exponents for each partition of the places: the largest part gets 1, and so on. */
function exponentPatterns(length: number): number[][] {
  if (length > SEARCHED_LENGTH) return [Array.from({ length }, (_, i) => i + 1)];
  let partitions = [[0]];
  for (let i = 1; i < length; i++) {
    partitions = partitions.flatMap((parts) =>
      Array.from({ length: Math.max(...parts) + 2 }, (_, part) => [...parts, part]),
    );
  }
  return partitions.map((parts) => {
    const size = (part: number): number => parts.filter((other) => other === part).length;
    const ranked = [...new Set(parts)].sort((a, b) => size(b) - size(a));
    return parts.map((part) => ranked.indexOf(part) + 1);
  });
}

/** The sum of a monomial's orbit under H, in Horner form. */
export function monomialOrbitSum(H: PermGroup, monomial: Monomial, effort: Effort): Program {
  const orbit = new Orbit<Monomial>(H, monomial, { image: setImage, key: permKey }, TERM_LIMIT);
  if (!orbit.complete) throw new LimitError(`the orbit sum has more than ${TERM_LIMIT} terms`);
  const tails = hornerTails(monomial.length).slice(0, effort === "first" ? 1 : undefined);
  const programs = tails.map((tail) =>
    buildProgram((builder) =>
      hornerSum(
        builder,
        orbit.objects.map((m) => ({ factors: builder.variables(m) })),
        tail,
      ),
    ),
  );
  return programs.sort(compareCost)[0];
}

/** Monomials whose orbit under H is shorter than under G, by a guess at their cost. */
function separatingMonomials({ G, H, effort }: Pair): { monomial: Monomial; length: number }[] {
  const found = new Map<string, { monomial: Monomial; length: number }>();
  for (const { points, newOrbits } of splittings(G, H, effort === "first" ? 4 : 12)) {
    const [inG, inH] = [G, H].map((K) => orbitLengths(K, points));
    const patterns = exponentPatterns(points.length + 1);
    for (const [last] of newOrbits) {
      checkpoint();
      const [lengthInG, lengthInH] = [inG(last), inH(last)];
      for (const exponents of patterns) {
        const length = lengthInH(exponents);
        if (length >= lengthInG(exponents)) continue;
        const monomial = [...points, last].flatMap((point, i) =>
          new Array<number>(exponents[i]).fill(point),
        );
        found.set(`${exponents.toSorted()} ${length}`, {
          monomial: monomial.sort((a, b) => a - b),
          length,
        });
      }
    }
  }
  const guess = ({ monomial, length }: { monomial: Monomial; length: number }): number =>
    length * monomial.length ** 2;
  return [...found.values()].sort((a, b) => guess(a) - guess(b));
}

/**
 * The generic construction (Fieker and Klüners, section 4): the orbit sum of a monomial that has
 * a shorter orbit under H than under G. There always is one, in every characteristic.
 */
export function* orbitSum(pair: Pair): Iterable<Program> {
  const monomials = separatingMonomials(pair);
  function* sumOf(monomial: Monomial): Iterable<Program> {
    yield monomialOrbitSum(pair.H, monomial, pair.effort);
  }
  const rivals = monomials.filter(({ length }) => length <= 4 * monomials[0].length).slice(0, 3);
  yield* bestOf(
    pair,
    rivals.map(({ monomial }) => sumOf(monomial)),
  );
}
