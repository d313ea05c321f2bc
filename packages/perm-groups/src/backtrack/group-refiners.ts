import type { StabiliserChain } from "../chains/chain.js";
import { chainOf, groupOfOrder, type PermGroup } from "../groups/group.js";
import { isYoung } from "../groups/standard.js";
import { type Orbitals, orbitalsOf } from "../orbits/orbitals.js";
import { orbitLeaders } from "../orbits/orbits.js";
import { identity, multiply, type Perm } from "../permutations/perm.js";
import { mix, mixPair, type Refiner } from "./refiner.js";
import { labelRefiner, matrixRefiner, setsRefiner } from "./structure-refiners.js";

/** Above this degree a table of pairs costs more than it saves. */
const ORBITAL_DEGREE = 512;

/** The stabiliser of the left points fixed so far. All branches fix the same ones, and share it. */
interface Stage {
  readonly group: PermGroup;
  readonly leaders: readonly number[];
  next?: { chain: StabiliserChain | undefined; moved: number[]; stage: Stage };
}

function stageOf(group: PermGroup): Stage {
  return { group, leaders: orbitLeaders(group.degree, group.generators) };
}

function movedAmong(G: PermGroup, points: readonly number[]): number[] {
  return points.filter((point) => G.generators.some((g) => g[point] !== point));
}

/** `back` is an element of the group that takes the right fixed points to the left ones. */
function cosetRefiner(stage: Stage, back: Perm): Refiner {
  return {
    fix(from, to, colours): Refiner | null {
      if (!stage.next) {
        const moved = movedAmong(stage.group, from);
        const chain = moved.length > 0 ? chainOf(stage.group, moved) : undefined;
        const level = moved.length;
        const group =
          chain && groupOfOrder(back.length, chain.generators(level), chain.order(level));
        stage.next = { chain, moved, stage: group ? stageOf(group) : { ...stage } };
      }
      const { chain, moved, stage: next } = stage.next;
      let g = back;
      for (let k = 0, level = 0; k < from.length; k++) {
        const isBase = moved[level] === from[k];
        if (g[to[k]] !== from[k]) {
          const u = isBase ? chain?.inverseTransversal(level, g[to[k]]) : undefined;
          if (!u) return null;
          g = multiply(g, u);
        }
        if (isBase) level++;
      }
      for (let i = 0; i < g.length; i++) colours[i] = mixPair(colours[i], next.leaders[g[i]]);
      return cosetRefiner(next, g);
    },
  };
}

/** For solutions that lie in `G`. Both sides take the same refiners. */
export function memberRefiners(G: PermGroup, thorough: boolean): Refiner[] {
  const n = G.degree;
  const stage = stageOf(G);
  if (isYoung(G)) return [labelRefiner(stage.leaders)];
  const refiners = [cosetRefiner(stage, identity(n))];
  if (thorough && n <= ORBITAL_DEGREE) {
    const { labels, count } = orbitalsOf(n, G.generators);
    if (count > 2) refiners.push(matrixRefiner(n, labels));
  }
  return refiners;
}

/** For solutions that permute the orbitals: each is coloured by its pairs, and colours them. */
function orbitalRefiner({ labels, count }: Orbitals, salt: number): Refiner {
  const shades = new Int32Array(count);
  return {
    refine(colours, sums): void {
      const n = colours.length;
      shades.fill(salt);
      for (let i = 0, at = 0; i < n; i++) {
        const row = mix(colours[i] + 1) | 1;
        for (let j = 0; j < n; j++) shades[labels[at++]] += Math.imul(row, colours[j]);
      }
      for (let k = 0; k < count; k++) shades[k] = mix(shades[k]);
      for (let i = 0, at = 0; i < n; i++) {
        let sum = 0;
        for (let j = 0; j < n; j++) sum = (sum + Math.imul(shades[labels[at++]], colours[j])) | 0;
        sums[i] += mix(sum);
      }
    },
  };
}

/**
 * For solutions that conjugate the left group to the right one. They conjugate the stabilisers of
 * corresponding points too, and so permute the orbitals of each (Theissen's refinement). When not
 * `thorough`, the stabilisers between the whole group and the latest give only their orbits.
 */
export function conjugacyRefiner(H: PermGroup, thorough: boolean): Refiner {
  const n = H.degree;
  const describe = (group: PermGroup, depth: number): Refiner =>
    n <= ORBITAL_DEGREE && (thorough || depth === 0)
      ? orbitalRefiner(orbitalsOf(n, group.generators), mix(depth + 1))
      : setsRefiner(group.orbits().filter((orbit) => orbit.length > 1));
  const refinerFor = (group: PermGroup, parts: readonly Refiner[]): Refiner => {
    const refiner: Refiner = {
      refine(colours, sums): void {
        for (const part of parts) part.refine?.(colours, sums);
      },
      fix(_from, to): Refiner {
        const moved = movedAmong(group, to);
        if (moved.length === 0) return refiner;
        const next = group.stabiliser(...moved);
        if (next.generators.length === 0) return refinerFor(next, parts);
        return refinerFor(next, [...parts, describe(next, parts.length)]);
      },
    };
    return refiner;
  };
  return refinerFor(H, [describe(H, 0)]);
}

/** Membership in `G`, with no chain where the orbits decide it. */
export function memberTest(G: PermGroup): (g: Perm) => boolean {
  if (!isYoung(G)) return (g) => chainOf(G).contains(g);
  const leaders = orbitLeaders(G.degree, G.generators);
  return (g) => leaders.every((leader, i) => leaders[g[i]] === leader);
}
