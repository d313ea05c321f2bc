import {
  actionOnBlocks,
  blockSystems,
  generatorsOf,
  orbitsOf,
  type PermGroup,
  permOrder,
  power,
  setImage,
  setOrbit,
} from "@galoisjs/perm-groups";
import { checkpoint, Random } from "@galoisjs/polys";

export type SetSystem = readonly (readonly number[])[];

const FIXED_POINTS = 6;
const RANDOM_SUBGROUPS = 40;

/** Looks for a short orbit of a subgroup on sets of points that the group above does not keep. */
export class SetSystemSearch {
  private readonly above: PermGroup;
  private readonly subgroup: PermGroup;
  private best: SetSystem | null = null;
  private searchedTo = 0;
  /** Sets whose orbits are longer than `searchedTo`. */
  private waiting?: number[][];

  constructor(above: PermGroup, subgroup: PermGroup) {
    this.above = above;
    this.subgroup = subgroup;
  }

  /** The shortest orbit found, if it has at most `limit` sets. */
  find(limit: number): SetSystem | null {
    if (!this.best && limit > this.searchedTo) {
      if (this.subgroup.isTransitive())
        this.consider(
          blockSystems(this.subgroup).map(([block]) => [...block]),
          limit,
        );
      if (!this.best) this.waiting = this.consider(this.waiting ?? this.seeds(), limit);
      this.searchedTo = limit;
    }
    return this.best && this.best.length <= limit ? this.best : null;
  }

  /** Sets of points, and sets of blocks for a subgroup that differs in how it moves the blocks. */
  private seeds(): number[][] {
    const { above, subgroup } = this;
    const ofBlocks = (above.isTransitive() ? blockSystems(above) : []).flatMap((blocks) => {
      const { image } = actionOnBlocks(subgroup, blocks);
      if (image.order() === actionOnBlocks(above, blocks).image.order()) return [];
      return promisingSets(image).map((set) => set.flatMap((j) => blocks[j]).sort((a, b) => a - b));
    });
    return [...ofBlocks, ...promisingSets(subgroup)];
  }

  /** Returns the sets whose orbits are too long to tell. */
  private consider(seeds: readonly number[][], limit: number): number[][] {
    let best = this.best;
    const tooLong = seeds.filter((seed) => {
      checkpoint();
      const orbit = setOrbit(this.subgroup, seed, best ? best.length - 1 : limit);
      if (!orbit) return true;
      const keys = new Set(orbit.map((set) => set.join()));
      const moves = generatorsOf(this.above).some((g) =>
        orbit.some((set) => !keys.has(setImage(set, g).join())),
      );
      if (moves) best = orbit;
      return false;
    });
    this.best = best;
    return best ? [] : tooLong;
  }
}

/** Sets with large stabilisers: unions of a few orbits of point stabilisers and small subgroups. */
function promisingSets(group: PermGroup): number[][] {
  const n = group.degree;
  const random = new Random(n);
  const sets = new Map<string, number[]>();
  const add = (points: readonly number[]): void => {
    const outside = Array.from({ length: n }, (_, i) => i).filter((i) => !points.includes(i));
    const set = outside.length < points.length ? outside : points.toSorted((a, b) => a - b);
    if (set.length > 1) sets.set(set.join(), set);
  };

  for (let round = 0; round < 3; round++) {
    const fixed: number[] = [];
    while (fixed.length < Math.min(FIXED_POINTS, n - 1)) {
      const point = random.below(n);
      if (fixed.includes(point)) continue;
      fixed.push(point);
      for (const orbit of group.stabiliser(...fixed).orbits()) {
        if (fixed.includes(orbit[0])) continue;
        add([...fixed, orbit[0]]);
        add([...fixed, ...orbit]);
        add(orbit);
      }
    }
  }
  for (let round = 0; round < RANDOM_SUBGROUPS; round++) {
    const generators = Array.from({ length: 1 + (round % 2) }, () => {
      const g = group.random(random);
      const order = Number(permOrder(g));
      const divisors = [1, 2, 3, 4, 5, 6].filter((k) => k < order && order % k === 0);
      if (divisors.length === 0) return g;
      const k = divisors[random.below(divisors.length)];
      return power(g, round % 2 === 0 || k === 1 ? k : order / k);
    });
    const orbits = orbitsOf(n, generators).sort((a, b) => b.length - a.length);
    const pick = (): number[] => orbits[random.below(orbits.length)];
    add(orbits[0]);
    add([...new Set([...orbits[0], ...pick()])]);
    add([...new Set([...pick(), ...pick()])]);
  }
  return [...sets.values()].sort((a, b) => a.length - b.length);
}
