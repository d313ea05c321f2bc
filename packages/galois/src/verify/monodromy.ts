// The statements that a result of `monodromy` makes beside its group.
import type { PermGroup } from "@galoisjs/perm-groups";
import { formatPolynomialOver, parseElement } from "@galoisjs/polys";
import { factorsModP } from "@galoisjs/polys/univariate";
import { primeField } from "./arithmetic/finite-fields.js";
import { divisionBy, type List } from "./arithmetic/polynomials.js";
import { branchCycles } from "./arithmetic/puiseux.js";
import { type Claims, demand } from "./claims.js";
import type { Cover } from "./cover.js";
import { factorsOf, isSamePolynomial, readMonic } from "./equation.js";
import type { Monodromy, Theorem } from "./methods/method.js";
import { checkStatements } from "./statements.js";

/** Conjugate branch points: the roots of a monic irreducible polynomial, or infinity for null. */
interface Branch {
  readonly locus: List<unknown> | null;
  readonly count: number;
  /** The cycle type on the roots of each factor. */
  readonly types: readonly (readonly number[])[];
}

const ABOUT_BRANCHES = ["branchPoints", "components", "genus", "closureGenus"];

/** What the proof does not bear on is left unchecked. */
export function checkMonodromyStatements(claims: Claims, theorem: Theorem): void {
  const { monodromy, group } = theorem;
  if (!monodromy) return;
  const { cover, arithmetic } = monodromy;
  if (arithmetic && claims.has("arithmetic")) {
    const field = `Q${theorem.equation.over.name.slice(1)}`;
    const over = { ...theorem, field, group: arithmetic, parts: cover.parts };
    checkStatements(claims.record("arithmetic"), over);
  }
  if (arithmetic && claims.has("constants"))
    checkConstants(claims.record("constants"), monodromy, arithmetic.order() / group.order());
  if (!ABOUT_BRANCHES.some((key) => claims.has(key))) return;

  const branches = branchesOf(cover);
  if (claims.has("branchPoints"))
    checkBranchPoints(claims.records("branchPoints"), cover, branches);
  const components = cover.parts.map((part, k) => {
    const count = part.length / group.orbit(part[0]).length;
    const sum = branches.reduce((sum, b) => sum + b.count * (part.length - b.types[k].length), 0);
    // Riemann and Hurwitz, for `count` conjugate curves.
    return { count, genus: 1 + (sum - 2 * part.length) / (2 * count) };
  });
  if (claims.has("components")) {
    const records = claims.records("components");
    demand(records.length === components.length, `the proof is for other "components"`);
    records.forEach((record, k) => {
      const factor = readMonic(record.text("factor"), cover.field);
      demand(
        isSamePolynomial<unknown>(cover.field, factor, theorem.equation.factors[k]),
        `the proof is for other "components", or has them in another order`,
      );
      for (const key of ["count", "genus"] as const) same(record, key, components[k][key]);
    });
  }
  if (claims.has("genus")) same(claims, "genus", group.isTransitive() ? components[0].genus : null);
  if (claims.has("closureGenus")) sameBig(claims, "closureGenus", closureGenus(group, branches));
}

function same(claims: Claims, key: string, fact: unknown): void {
  demand(claims.take(key) === fact, `the proof is for another "${key}": ${fact}`);
}

function sameBig(claims: Claims, key: string, fact: bigint): void {
  same(claims, key, typeof claims.take(key) === "bigint" ? fact : `${fact}`);
}

function checkConstants(
  claims: Claims,
  { cover, definesConstants }: Monodromy,
  degree: bigint,
): void {
  sameBig(claims, "degree", degree);
  if (claims.take("polynomial") === null) return;
  const defines = degree === 1n ? (f: List<unknown>) => f.length === 2 : definesConstants;
  if (!defines) claims.leave("polynomial");
  else {
    const stated = readMonic(claims.text("polynomial"), cover.numbers.field);
    demand(defines(stated), `the proof is for other "constants"`);
  }
}

/** At a good prime the roots of the discriminant stay apart, and each keeps its cycle type. */
function branchesOf({ numbers: { field }, place, discriminant, reductions }: Cover): Branch[] {
  const residues = primeField(place.p);
  const overLead = field.inv(discriminant[discriminant.length - 1]);
  const monic = discriminant.map((c) => field.mul(c, overLead));
  const leastFactor = (locus: List<unknown>): List<bigint> => {
    const reduced = locus.map(place.reduce);
    demand(
      reduced.every((c) => c !== null),
      "the prime divides a denominator of a branch point",
    );
    const factor = (factorsModP(reduced, Number(place.p)) ?? [])
      .map((f) => f.map(BigInt))
      .reduce((a, b) => (b.length < a.length ? b : a), reduced);
    const rest = divisionBy(residues, factor)(reduced).remainder();
    if (factor.length < 2 || factor.at(-1) !== 1n || !rest.every(residues.isZero))
      throw new Error("a factor modulo p does not divide its polynomial");
    return factor;
  };
  return [...factorsOf(field, monic), null]
    .map((locus) => {
      const below = locus && leastFactor(locus);
      const types = reductions.map((f) => branchCycles(place.p, f, below));
      return { locus, count: locus ? locus.length - 1 : 1, types };
    })
    .filter(({ types }) => types.flat().some((length) => length > 1));
}

function checkBranchPoints(records: Claims[], { field }: Cover, branches: Branch[]): void {
  const left = new Set(branches);
  const { constants, variable } = field;
  for (const record of records) {
    const point = record.text("point");
    const stated = point === "infinity" ? null : parseElement(point, field);
    const branch = [...left].find(({ locus }) =>
      locus && stated ? field.equals(field.element(locus), stated) : locus === stated,
    );
    demand(branch, `${point} is not a branch point, or is listed twice`);
    left.delete(branch);
    same(record, "count", branch.count);
    const [claimed, type] = [record.list("cycleType"), branch.types.flat().sort((a, b) => a - b)];
    demand(
      claimed.length === type.length && type.every((length, i) => length === claimed[i]),
      `the cycle type at ${point} is ${type}`,
    );
  }
  for (const { locus } of left) {
    const point = locus ? formatPolynomialOver(locus, constants, variable) : "infinity";
    demand(false, `the branch point ${point} is left out`);
  }
}

/** In the Galois closure, each point above a branch point has the order of its cycle as its index. */
function closureGenus(group: PermGroup, branches: readonly Branch[]): bigint {
  const order = group.order();
  let sum = 0n;
  for (const { count, types } of branches) {
    let index = 1n;
    for (const length of types.flat())
      for (const step = index; index % BigInt(length) !== 0n; ) index += step;
    sum += BigInt(count) * (order - order / index);
  }
  return 1n - order + sum / 2n;
}
