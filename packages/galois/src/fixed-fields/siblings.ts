// A field has the whole splitting field as its Galois closure if its subgroup holds no normal one.
import { conjugatingSubgroups, core, maximalSubgroups, PermGroup } from "@galoisjs/perm-groups";
import { checkpoint, LimitError } from "@galoisjs/polys";
import { factorial } from "@galoisjs/polys/integers";

/** Classes of subgroups on the way down. */
const MAX_CLASSES = 20_000;

/** The same for conjugate subgroups. */
function fingerprint(H: PermGroup): string {
  const lengths = (group: PermGroup): number[] =>
    group
      .orbits()
      .map(({ length }) => length)
      .sort((a, b) => a - b);
  const parts = H.orbits().map(([point]) => `${lengths(H.stabiliser(point))}`);
  return `${H.order()} ${lengths(H)} ${parts.sort().join(" ")}`;
}

/** One subgroup of each class of this index. Each lies at the end of a chain of maximal subgroups. */
function subgroupsOfIndex(G: PermGroup, index: number): PermGroup[] {
  const order = G.order() / BigInt(index);
  if (order === 1n) return [new PermGroup(G.degree, [])];
  const classes = new Map<string, PermGroup[]>();
  const found = [G];
  for (const above of found) {
    if (above.order() === order) continue;
    for (const H of maximalSubgroups(above)) {
      checkpoint();
      if (H.order() % order !== 0n) continue;
      const key = fingerprint(H);
      const alike = classes.get(key) ?? [];
      if (alike.some((other) => conjugatingSubgroups(G, H, other))) continue;
      classes.set(key, [...alike, H]);
      if (found.push(H) > MAX_CLASSES) {
        throw new LimitError(
          `the group has more than ${MAX_CLASSES} classes of subgroups whose index divides ${index}`,
        );
      }
    }
  }
  return found.filter((H) => H.order() === order);
}

/** The stabilisers of the faithful transitive actions of this degree, but for the group's own. */
export function siblingSubgroups(G: PermGroup, degree: number): PermGroup[] {
  const [order, n] = [G.order(), G.degree];
  if (order % BigInt(degree) !== 0n || factorial(degree) % order !== 0n) return [];
  // From degree 7 on, the subgroups of index n in An and Sn are the stabilisers of points.
  if (degree === n && n > 6 && 2n * order >= factorial(n)) return [];
  const isOwn = (H: PermGroup): boolean =>
    degree === n && H.orbits().some(({ length }) => length === 1);
  return subgroupsOfIndex(G, degree).filter((H) => !isOwn(H) && core(G, H).order() === 1n);
}
