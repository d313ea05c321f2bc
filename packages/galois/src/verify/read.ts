import { PermGroup, parsePerms } from "@galoisjs/perm-groups";
import { asInteger, asList, asText, type Claims, demand } from "./claims.js";

export function readGenerators(record: Claims, degree: number): PermGroup {
  const texts = record.list("generators").map((text) => asText(text, "a generator"));
  return new PermGroup(
    degree,
    texts.flatMap((text) => parsePerms(text, degree)),
  );
}

/** The group of a record's `generators`, which must have the record's `order`. */
export function readGroup(record: Claims, degree: number): PermGroup {
  const group = readGenerators(record, degree);
  const order = record.bigint("order");
  demand(
    group.order() === order,
    `generators give a group of order ${group.order()}, not ${order}`,
  );
  return group;
}

/** Distinct points, from 0. */
export function readPoints(value: unknown, degree: number, what: string): number[] {
  const points = asList(value, what).map(
    (point) => asInteger(point, `a point of ${what}`, 1, degree) - 1,
  );
  demand(new Set(points).size === points.length, `${what} repeats a point`);
  return points;
}
