import { InputError } from "@galoisjs/polys";
import { rightCosets } from "../cosets/right-cosets.js";
import { chainOf, checkGroup, type PermGroup } from "../groups/group.js";
import { setImage } from "../orbits/orbits.js";
import { checkList, checkPoints, identity, multiply, permKey } from "../permutations/perm.js";
import { actionByRule, type Homomorphism } from "./homomorphism.js";

type Sets = readonly (readonly number[])[];

/** The restriction to an invariant list of points: `points[i]` becomes i. */
export function actionOnPoints(G: PermGroup, points: readonly number[]): Homomorphism {
  checkGroup(G);
  checkPoints(points, G.degree, "the list of points");
  const list = points.slice();
  const index = new Array<number>(G.degree).fill(-1);
  for (let i = 0; i < list.length; i++) index[list[i]] = i;
  if (G.perms.some((g) => list.some((point) => index[g[point]] < 0))) {
    throw new InputError("the group does not preserve the list of points");
  }
  return actionByRule(G, list.length, (g) => list.map((point) => index[g[point]]));
}

/** The action on an invariant family of disjoint sets: `blocks[i]` becomes i. */
export function actionOnBlocks(G: PermGroup, blocks: Sets): Homomorphism {
  checkGroup(G);
  checkList(blocks, "the family of blocks");
  const points: number[] = [];
  for (const block of blocks) {
    checkPoints(block, G.degree, "a block");
    if (block.length === 0) throw new InputError("a block is empty");
    for (const point of block) points.push(point);
  }
  checkPoints(points, G.degree, "the family of blocks");
  const index = new Array<number>(G.degree).fill(-1);
  for (let i = 0; i < blocks.length; i++) for (const point of blocks[i]) index[point] = i;
  for (const g of G.perms) {
    for (const block of blocks) {
      const target = index[g[block[0]]];
      if (target < 0 || block.some((point) => index[g[point]] !== target)) {
        throw new InputError("the group does not permute the blocks");
      }
    }
  }
  const firsts = blocks.map((block) => block[0]);
  return actionByRule(G, firsts.length, (g) => firsts.map((point) => index[g[point]]));
}

/** The action on an invariant family of distinct sets, which may overlap: `sets[i]` becomes i. */
export function actionOnSets(G: PermGroup, sets: Sets): Homomorphism {
  checkGroup(G);
  checkList(sets, "the family of sets");
  for (const set of sets) checkPoints(set, G.degree, "a set");
  const one = identity(G.degree);
  const sorted = sets.map((set) => setImage(set, one));
  const index = new Map(sorted.map((set, i) => [permKey(set), i]));
  if (index.size < sets.length) throw new InputError("the family holds a set twice");
  return actionByRule(G, sorted.length, (g) =>
    sorted.map((set) => {
      const image = index.get(permKey(setImage(set, g)));
      if (image === undefined) throw new InputError("the group does not permute the sets");
      return image;
    }),
  );
}

/**
 * The action on the right cosets of `H`, numbered as in `rightCosets`: `H` itself is point 0.
 *
 * @example
 * ```js
 * import { actionOnCosets, parseGroup } from "@galoisjs/perm-groups";
 *
 * const { image } = actionOnCosets(parseGroup("S5"), parseGroup("5T3"));
 * console.log(image.degree, image.order()); // 6 120n
 * ```
 */
export function actionOnCosets(G: PermGroup, H: PermGroup): Homomorphism {
  const cosets = rightCosets(G, H);
  const chain = chainOf(H);
  const index = new Map(cosets.map((s, i) => [permKey(chain.leastInCoset(s)), i]));
  return actionByRule(G, cosets.length, (g) =>
    cosets.map((s) => index.get(permKey(chain.leastInCoset(multiply(s, g)))) as number),
  );
}
