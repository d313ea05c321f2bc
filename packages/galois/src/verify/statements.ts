import {
  formatGroup,
  identify,
  type PermGroup,
  parseGroup,
  smallGroupId,
} from "@galoisjs/perm-groups";
import type { Field } from "@galoisjs/polys";
import { asText, type Claims, demand } from "./claims.js";
import { isSamePolynomial, readMonic } from "./equation.js";
import type { Theorem } from "./methods/method.js";
import { checkName } from "./names.js";
import { readGenerators } from "./read.js";

/** They tell of the run that wrote a result, and claim nothing about its polynomial. */
const BOOKKEEPING = ["line", "key", "ms"];

const spelling = (G: PermGroup): string => G.generators.map(String).sort().join(";");

/** Checks each statement about the polynomial or its group that a result or a certificate makes. */
export function checkStatements(claims: Claims, theorem: Theorem): void {
  const { group } = theorem;
  const facts: Record<string, () => unknown> = {
    polynomial: () => theorem.polynomial,
    field: () => theorem.field,
    degree: () => group.degree,
    order: () => (typeof claims.take("order") === "bigint" ? group.order() : `${group.order()}`),
    label: () => identify(group)?.label ?? null,
    id: () => smallGroupId(group),
    transitive: () => group.isTransitive(),
    solvable: () => group.isSolvable(),
  };
  for (const [key, fact] of Object.entries(facts)) {
    if (claims.has(key))
      demand(claims.take(key) === fact(), `the proof is for another "${key}": ${fact()}`);
  }
  const read = claims.has("generators") ? readGenerators(claims, group.degree) : group;
  // The same generators need no stabiliser chain, which matters in degree 1000.
  const given = spelling(read) === spelling(group) ? group : read;
  demand(given === group || given.equals(group), "the proof is for other generators");
  if (claims.has("factors")) checkFactors(claims, theorem);
  if (claims.has("formatted")) checkFormatted(claims.text("formatted"), given);
  if (claims.has("name") && !checkName(claims.text("name"), given)) claims.leave("name");
  for (const key of BOOKKEEPING) claims.take(key);
}

/** The roots of the first factor in the list must be the first points, and so on. */
function checkFactors(claims: Claims, { equation, parts }: Theorem): void {
  const field: Field<unknown> = equation.over.field;
  const points = claims.list("factors").flatMap((text) => {
    const claimed = readMonic(asText(text, "a factor"), field);
    const k = equation.factors.findIndex((factor) => isSamePolynomial(field, factor, claimed));
    demand(k >= 0, `the proof is for other "factors": ${text} is not an irreducible factor`);
    return parts[k];
  });
  demand(
    points.length === equation.degree && points.every((point, i) => point === i),
    `the proof is for other "factors", or numbers their roots in another order`,
  );
}

function checkFormatted(text: string, group: PermGroup): void {
  const formats = ["gap", "magma", "sage", "latex"] as const;
  demand(
    formats.some((format) => formatGroup(group, format) === text) ||
      parseGroup(text, { degree: group.degree }).equals(group),
    `the proof is for another group than "formatted" gives`,
  );
}
