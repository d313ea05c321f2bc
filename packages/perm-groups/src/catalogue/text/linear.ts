// The linear groups over GF(q), on vectors or on the points of a projective space.
import { finiteField, InputError } from "@galoisjs/polys";
import { smallGcd } from "@galoisjs/polys/integers";
import { groupOfOrder, type PermGroup } from "../../groups/group.js";
import { identity, isIdentity, permKey } from "../../permutations/perm.js";
import { generalLinearOrder, primePower } from "../names/simple-orders.js";
import { limitDegree } from "./scanner.js";

type Vector = readonly number[];

/** GF(q) on the numbers below q: k + 1 stands for w^k, for a primitive element w. */
function logarithmic(q: number) {
  const field = finiteField(q);
  const [p, f] = primePower(q) as [number, number];
  let powers = [field.one];
  for (let code = 2; powers.length < q - 1; code++) {
    const w = field.fromCoordinates(identity(f).map((i) => BigInt(Math.floor(code / p ** i) % p)));
    powers = [field.one];
    for (let x = w; !field.equals(x, field.one); x = field.mul(x, w)) powers.push(x);
  }
  const elements = [field.zero, ...powers];
  const numbers = new Map(elements.map((x, i) => [field.coordinates(x).join(), i]));
  return {
    add: (a: number, b: number): number =>
      numbers.get(field.coordinates(field.add(elements[a], elements[b])).join()) as number,
    /** a w^k, for k >= 0. */
    scale: (a: number, k: number): number => a && ((a - 1 + k) % (q - 1)) + 1,
    frobenius: (a: number): number => a && (((a - 1) * p) % (q - 1)) + 1,
  };
}

/** The number of points on which the group acts. */
export function linearDegree(family: string, d: number, q: number): number {
  if (family[0] === "P") return (q ** d - 1) / (q - 1);
  return family[0] === "A" ? q ** d : q ** d - 1;
}

/** `family` is SL, GL or ΓL, alone or after P for the projective group or A for the affine one. */
export function linearGroup(family: string, d: number, q: number): PermGroup {
  const [p, f] = primePower(q) ?? [];
  if (!p || !f || d < 1) {
    const cause = d < 1 ? "the dimension must be 1 or more" : `${q} is not a power of a prime`;
    throw new InputError(`there is no group ${family}(${d},${q}): ${cause}`);
  }
  limitDegree(Math.max(q, linearDegree(family, d, q)));
  const [space, kind] = [family.slice(0, -2), family.at(-2)];
  const { add, scale, frobenius } = logarithmic(q);
  const [minus, basis] = [p === 2 ? 0 : (q - 1) / 2, identity(f)];
  const maps: ((v: Vector) => Vector)[] = [];
  if (d > 1) {
    // The signed cycle of the coordinates carries these transvections to enough others.
    for (const k of basis) maps.push((v) => v.with(0, add(v[0], scale(v[1], k))));
    maps.push((v) => [...v.slice(1), scale(v[0], d % 2 === 0 ? minus : 0)]);
  }
  if (kind !== "S") maps.push((v) => v.with(0, scale(v[0], 1)));
  if (kind === "Γ") maps.push((v) => v.map(frobenius));
  if (space === "A") for (const k of basis) maps.push((v) => v.with(0, add(v[0], k + 1)));

  const lead = (v: Vector): number => v.find((entry) => entry > 0) ?? 0;
  const normal = (v: Vector): Vector => (space === "P" ? v.map((a) => scale(a, q - lead(v))) : v);
  let points: Vector[] = [[]];
  for (let i = 0; i < d; i++) {
    const entries = (v: Vector): number[] => identity(space === "P" && !lead(v) ? 2 : q);
    points = points.flatMap((v) => entries(v).map((a) => [...v, a]));
  }
  if (space !== "A") points.shift();
  const places = new Map(points.map((v, i) => [permKey(v), i]));
  const generators = maps
    .map((map) => points.map((v) => places.get(permKey(normal(map(v)))) as number))
    .filter((g) => !isIdentity(g));

  let order = generalLinearOrder(d, q);
  if (kind === "S") order /= BigInt(q - 1);
  if (kind === "Γ" && points.length > 1) order *= BigInt(f);
  if (space === "A") order *= BigInt(points.length);
  if (space === "P") order /= BigInt(kind === "S" ? smallGcd(d, q - 1) : q - 1);
  return groupOfOrder(points.length, generators, order);
}
