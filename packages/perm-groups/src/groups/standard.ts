import { InputError } from "@galoisjs/polys";
import { factorial } from "@galoisjs/polys/integers";
import { checkDegree, cyclePerm, identity, isIdentity, type Perm } from "../permutations/perm.js";
import { symmetricGenerators } from "./giants.js";
import { checkGroup, giantOn, groupOfOrder, type PermGroup } from "./group.js";

/** The product of the symmetric groups on disjoint sets of points. */
export function youngSubgroup(degree: number, cells: readonly (readonly number[])[]): PermGroup {
  const generators = cells.flatMap((cell) => symmetricGenerators(degree, cell));
  const order = (): bigint => cells.reduce((total, cell) => total * factorial(cell.length), 1n);
  const G = groupOfOrder(degree, generators, order);
  G.known.young = true;
  return G;
}

export function symmetricGroup(n: number): PermGroup {
  checkDegree(n);
  return youngSubgroup(n, [identity(n)]);
}

export function alternatingGroup(n: number): PermGroup {
  checkDegree(n);
  return giantOn("alternating", n, identity(n));
}

export function cyclicGroup(n: number): PermGroup {
  checkDegree(n);
  return n < 2 ? groupOfOrder(n, [], 1n) : groupOfOrder(n, [cyclePerm(n, identity(n))], BigInt(n));
}

/** The group of order 2n on the corners of an n-gon. */
export function dihedralGroup(n: number): PermGroup {
  checkDegree(n);
  if (n < 3) throw new InputError(`a dihedral group needs 3 points or more, not ${n}`);
  const reflection = identity(n).map((i) => (n - i) % n);
  return groupOfOrder(n, [cyclePerm(n, identity(n)), reflection], BigInt(2 * n));
}

function shifted(g: Perm, offset: number, degree: number): Perm {
  const result = identity(degree);
  for (let i = 0; i < g.length; i++) result[offset + i] = offset + g[i];
  return result;
}

/** Each factor acts on its own points, in the order given. */
export function directProduct(...groups: PermGroup[]): PermGroup {
  groups.forEach(checkGroup);
  const degree = groups.reduce((total, G) => total + G.degree, 0);
  checkDegree(degree);
  const generators: Perm[] = [];
  let offset = 0;
  for (const G of groups) {
    for (const g of G.perms) generators.push(shifted(g, offset, degree));
    offset += G.degree;
  }
  return groupOfOrder(degree, generators, () => groups.reduce((all, G) => all * G.order(), 1n));
}

/**
 * `A` acts inside each block and `B` on the blocks. Block j starts at point j * A.degree.
 *
 * @example
 * ```js
 * import { cyclicGroup, wreathProduct } from "@galoisjs/perm-groups";
 *
 * console.log(wreathProduct(cyclicGroup(2), cyclicGroup(3)).order()); // 24n
 * ```
 */
export function wreathProduct(A: PermGroup, B: PermGroup): PermGroup {
  [A, B].forEach(checkGroup);
  const size = A.degree;
  const degree = size * B.degree;
  checkDegree(degree);
  if (degree === 0) return groupOfOrder(0, [], 1n);
  const generators = [
    ...B.orbits().flatMap(([block]) => A.perms.map((a) => shifted(a, block * size, degree))),
    ...B.perms.map((b) => identity(degree).map((i) => b[Math.floor(i / size)] * size + (i % size))),
  ].filter((g) => !isIdentity(g));
  return groupOfOrder(degree, generators, () => A.order() ** BigInt(B.degree) * B.order());
}

/** Whether `G` is the product of the symmetric groups on its orbits. */
export function isYoung(G: PermGroup): boolean {
  G.known.young ??=
    G.order() === G.orbits().reduce((all, orbit) => all * factorial(orbit.length), 1n);
  return G.known.young;
}
