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

interface Candidate {
  readonly monomial: Monomial;
  readonly length: number;
}

const guess = ({ monomial, length }: Candidate): number => length * monomial.length ** 2;

/** The monomials in `points` and one of `lasts` whose orbit under H is shorter than under G. */
function candidatesAt(
  { G, H }: Pair,
  points: readonly number[],
  lasts: readonly number[],
): Candidate[] {
  const [inG, inH] = [G, H].map((K) => orbitLengths(K, points));
  const patterns = exponentPatterns(points.length + 1);
  return lasts.flatMap((last) => {
    checkpoint();
    const [lengthInG, lengthInH] = [inG(last), inH(last)];
    return patterns.flatMap((exponents) => {
      const length = lengthInH(exponents);
      if (length >= lengthInG(exponents)) return [];
      const factors = [...points, last].flatMap((point, i) =>
        new Array<number>(exponents[i]).fill(point),
      );
      return { monomial: factors.sort((a, b) => a - b), length };
    });
  });
}

/** Separating monomials, by a guess at their cost; one for each shape and length of orbit. */
function separatingMonomials(pair: Pair): Candidate[] {
  const { G, H, effort } = pair;
  const found: Candidate[] = [];
  const all = splittings(G, H, effort === "first" ? 4 : 12, Number.isFinite(pair.bound));
  if (all.length === 0) return [];
  for (const { points, newOrbits } of all.filter(
    ({ points }) => points.length <= all[0].points.length + 1,
  )) {
    found.push(
      ...candidatesAt(
        pair,
        points,
        newOrbits.map(([last]) => last),
      ),
    );
  }
  // More variables can do with a lower degree, or have a larger stabiliser.
  let tuples = all[0].newOrbits.slice(0, 4).map(([last]) => [...all[0].points, last]);
  for (let size = all[0].points.length + 2; size <= SEARCHED_LENGTH; size++) {
    if (found.some(({ monomial }) => monomial.length < size + (effort === "first" ? 1 : 0))) break;
    tuples = tuples.slice(0, 12).flatMap((points) => {
      const lasts = H.stabiliser(...points)
        .orbits()
        .map(([last]) => last)
        .filter((last) => !points.includes(last));
      found.push(...candidatesAt(pair, points, lasts));
      return lasts.map((last) => [...points, last]);
    });
  }
  const shape = ({ monomial, length }: Candidate): string =>
    `${length} ${monomial.length} ${new Set(monomial).size}`;
  return [...new Map(found.map((candidate) => [shape(candidate), candidate])).values()].sort(
    (a, b) => guess(a) - guess(b),
  );
}

/**
 * The generic construction (Fieker and Klüners, section 4): the orbit sum of a monomial that has
 * a shorter orbit under H than under G. There always is one, in every characteristic.
 */
export function* orbitSum(pair: Pair): Iterable<Program> {
  if (pair.bound <= 2 * pair.G.degree) return;
  // Horner's rule seldom saves a factor of more than ten, and the additions take time too.
  const monomials = separatingMonomials(pair).filter(({ length }) => length <= 10 * pair.bound);
  function* sumOf(monomial: Monomial): Iterable<Program> {
    yield monomialOrbitSum(pair.H, monomial, pair.effort);
  }
  const rivals = monomials.filter(({ length }) => length <= 4 * monomials[0].length).slice(0, 3);
  yield* bestOf(
    pair,
    rivals.map(({ monomial }) => sumOf(monomial)),
  );
}
