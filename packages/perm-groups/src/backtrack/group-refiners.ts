import type { StabiliserChain } from "../chains/chain.js";
import { chainOf, isMember, type PermGroup, subgroupAt } from "../groups/group.js";
import { isYoung } from "../groups/standard.js";
import { orbitalsOf } from "../orbits/orbitals.js";
import { orbitLeaders } from "../orbits/orbits.js";
import { identity, multiply, type Perm } from "../permutations/perm.js";
import { mixPair, type Refiner } from "./refiner.js";
import { labelRefiner, matrixRefiner } from "./structure-refiners.js";

/** Above this degree a table of pairs costs more than it saves. */
export const ORBITAL_DEGREE = 512;

/** The stabiliser of the left points fixed so far. All branches fix the same ones, and share it. */
interface Stage {
  readonly group: PermGroup;
  readonly leaders: readonly number[];
  next?: { chain: StabiliserChain | undefined; moved: number[]; stage: Stage };
}

function stageOf(group: PermGroup): Stage {
  return { group, leaders: orbitLeaders(group.degree, group.perms) };
}

function movedAmong(G: PermGroup, points: readonly number[]): number[] {
  return points.filter((point) => G.perms.some((g) => g[point] !== point));
}

/** `back` is an element of the group that takes the right fixed points to the left ones. */
function cosetRefiner(stage: Stage, back: Perm): Refiner {
  return {
    fix(from, to, colours): Refiner | null {
      if (!stage.next) {
        const moved = movedAmong(stage.group, from);
        const chain = moved.length > 0 ? chainOf(stage.group, moved) : undefined;
        const group = chain && subgroupAt(chain, moved.length);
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
    const { labels, count } = orbitalsOf(n, G.perms);
    if (count > 2) refiners.push(matrixRefiner(n, labels));
  }
  return refiners;
}

/** Membership in `G`, with no chain where the orbits decide it. */
export function memberTest(G: PermGroup): (g: Perm) => boolean {
  if (!isYoung(G)) return (g) => isMember(G, g);
  const leaders = orbitLeaders(G.degree, G.perms);
  return (g) => leaders.every((leader, i) => leaders[g[i]] === leader);
}
