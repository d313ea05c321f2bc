// The statements that a result of `monodromy` makes beside its group.
import type { PermGroup } from "@galoisjs/perm-groups";
import { type FunctionField, formatPolynomialOver, parseElement } from "@galoisjs/polys";
import type { List } from "./arithmetic/polynomials.js";
import type { Branch } from "./branches.js";
import { type Claims, demand } from "./claims.js";
import { isSamePolynomial, readMonic } from "./equation.js";
import type { Monodromy, Theorem } from "./methods/method.js";
import { checkStatements } from "./statements.js";

const ABOUT_BRANCHES = ["branchPoints", "components", "genus", "closureGenus"];

/** What the proof does not bear on is left unchecked. */
export function checkMonodromyStatements(claims: Claims, theorem: Theorem): void {
  const { monodromy, group } = theorem;
  if (!monodromy) return;
  const { field, parts, arithmetic } = monodromy;
  if (arithmetic && claims.has("arithmetic")) {
    const name = `Q${theorem.equation.over.name.slice(1)}`;
    const over = { ...theorem, field: name, group: arithmetic, parts };
    checkStatements(claims.record("arithmetic"), over);
  }
  if (arithmetic && claims.has("constants"))
    checkConstants(claims.record("constants"), monodromy, arithmetic.order() / group.order());
  if (!ABOUT_BRANCHES.some((key) => claims.has(key))) return;

  const branches = monodromy.branches();
  if (claims.has("branchPoints"))
    checkBranchPoints(claims.records("branchPoints"), field, branches);
  const components = parts.map((part, k) => {
    const count = part.length / group.orbit(part[0]).length;
    const sum = branches.reduce((sum, b) => sum + b.count * (part.length - b.types[k].length), 0);
    // Riemann and Hurwitz, for `count` conjugate curves.
    return { count, genus: 1 + (sum - 2 * part.length) / (2 * count) };
  });
  if (claims.has("components")) {
    const records = claims.records("components");
    demand(records.length === components.length, `the proof is for other "components"`);
    records.forEach((record, k) => {
      const factor = readMonic(record.text("factor"), field);
      demand(
        isSamePolynomial<unknown>(field, factor, theorem.equation.factors[k]),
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
  { field, definesConstants }: Monodromy,
  degree: bigint,
): void {
  sameBig(claims, "degree", degree);
  if (claims.take("polynomial") === null) return;
  const defines = degree === 1n ? (f: List<unknown>) => f.length === 2 : definesConstants;
  if (!defines) claims.leave("polynomial");
  else {
    const stated = readMonic(claims.text("polynomial"), field.constants);
    demand(defines(stated), `the proof is for other "constants"`);
  }
}

function checkBranchPoints(records: Claims[], field: FunctionField, branches: Branch[]): void {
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
