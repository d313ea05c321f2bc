// The simple groups in standard form: the alternating groups by formula, the rest from the table.
import { LimitError, once } from "@galoisjs/polys";
import { factorial } from "@galoisjs/polys/integers";
import { chainOf, groupOfOrder, type PermGroup } from "../../groups/group.js";
import { directProduct, symmetricGroup, wreathProduct } from "../../groups/standard.js";
import {
  cyclePerm,
  identity,
  inverse,
  multiply,
  type Perm,
  sign,
} from "../../permutations/perm.js";
import { kernelGenerators } from "../kernel-generators.js";
import { decodeClasses, decodePerms, decoderByBase, type TableRow } from "./format.js";
import { type MaximalClass, type SimpleGroup, simpleGroup } from "./simple-group.js";
import { PRIMITIVE_MAXIMAL, SIMPLE_GROUPS } from "./table.js";

/** At most one for each row of the two tables. */
const known = new Map<string, SimpleGroup>();

function remember(name: string, make: () => SimpleGroup): SimpleGroup {
  const type = known.get(name) ?? make();
  known.set(name, type);
  return type;
}

/** The simple groups of an order that have a standard form. */
export function typesOfOrder(order: bigint): SimpleGroup[] {
  const types = SIMPLE_GROUPS.filter((row) => row.order === order).map(tabulatedType);
  for (let n = 5, size = 60n; size <= order; size *= BigInt(++n)) {
    if (size === order && n !== 6) types.push(alternatingType(n));
  }
  return types;
}

function tabulatedType(row: TableRow): SimpleGroup {
  return remember(row.name, () => {
    const { name, order, degree } = row;
    const generators = decodePerms(row.generators, degree);
    const chain = chainOf(groupOfOrder(degree, generators, order));
    const outer = [identity(degree), ...decodePerms(row.outer, degree)];
    const inverses = outer.map(inverse);
    const outerClass = (a: Perm): number =>
      inverses.findIndex((v, o) => o === outer.length - 1 || chain.contains(multiply(a, v)));
    const maximalClasses = once(() => decodeClasses(row.classes, outer, decoderByBase(chain)));
    const { base, lengths } = chain;
    return simpleGroup({
      name,
      order,
      generators,
      base,
      lengths,
      outer,
      outerClass,
      maximalClasses,
    });
  });
}

/** For n >= 5 but not 6, whose automorphisms need ten points. */
export function alternatingType(n: number): SimpleGroup {
  if (!(n in PRIMITIVE_MAXIMAL)) {
    throw new LimitError(`a composition factor is past the table of simple groups: A${n}`);
  }
  return remember(`A${n}`, () => {
    const outer = [identity(n), cyclePerm(n, [0, 1])];
    const base = identity(n - 2);
    return simpleGroup({
      name: `A${n}`,
      order: factorial(n) / 2n,
      generators: [cyclePerm(n, [0, 1, 2]), cyclePerm(n, identity(n).slice(1 - (n % 2)))],
      base,
      lengths: base.map((point) => n - point),
      outer,
      outerClass: (a) => (sign(a) === 1 ? 0 : 1),
      maximalClasses: once(() => alternatingClasses(n, outer)),
    });
  });
}

const IN_ALTERNATING = 0b01;
const IN_SYMMETRIC = 0b11;

function alternatingClasses(n: number, outer: readonly Perm[]): MaximalClass[] {
  const subgroups: PermGroup[] = [];
  for (let k = 1; 2 * k <= n; k++) {
    if (2 * k < n) subgroups.push(directProduct(symmetricGroup(n - k), symmetricGroup(k)));
    if (k > 1 && n % k === 0)
      subgroups.push(wreathProduct(symmetricGroup(k), symmetricGroup(n / k)));
  }
  const byFormula = subgroups.map((H): MaximalClass => {
    const parities = H.perms.map((g) => (sign(g) === 1 ? 0 : 1));
    // The even part of S2 wr S4 lies in AGL(3,2); all others are maximal in both groups.
    const exception = n === 8 && H.order() === 384n;
    return {
      generators: kernelGenerators(H.perms, parities, 2),
      order: H.order() / 2n,
      normaliser: [outer[0], H.perms[parities.indexOf(1)]],
      maximalIn: exception ? [IN_SYMMETRIC] : [IN_ALTERNATING, IN_SYMMETRIC],
    };
  });
  const primitive = decodeClasses(PRIMITIVE_MAXIMAL[n], outer, (text) => decodePerms(text, n));
  return [...byFormula, ...primitive];
}
