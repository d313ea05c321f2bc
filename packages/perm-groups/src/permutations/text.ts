import { InputError, LimitError, ParseError } from "@galoisjs/polys";
import { checkDegree, cycles, identity, MAX_DEGREE, type Perm } from "./perm.js";

/** Cycle notation with points from 1, as GAP reads it. */
export function formatPerm(a: Perm): string {
  const parts = cycles(a).map((cycle) => `(${cycle.map((point) => point + 1).join(",")})`);
  return parts.join("") || "()";
}

/** Reads the cycles of each permutation, with points from 0. */
function readCycles(text: string, degree: number | undefined): number[][][] {
  const tokens = [...text.matchAll(/\d+|\S/gu)];
  let at = 0;
  const peek = (): string => tokens[at]?.[0] ?? "";
  const fail = (cause: string): never => {
    throw new ParseError(cause, (tokens[at]?.index ?? text.length) + 1);
  };
  const expected = (what: string): never =>
    fail(`expected ${what} but found ${peek() ? JSON.stringify(peek()) : "the end"}`);
  const accept = (token: string): boolean => peek() === token && ++at > 0;

  function readPoint(used: Set<number>): number {
    if (!/^\d/.test(peek())) expected("a point");
    const point = Number(peek());
    if (point === 0) fail("points are numbered from 1, but found 0");
    if (degree !== undefined && point > degree) fail(`point ${peek()} is past degree ${degree}`);
    if (point > MAX_DEGREE) {
      throw new LimitError(`point ${peek()} is past the limit of ${MAX_DEGREE} points`);
    }
    if (used.has(point)) fail(`cycles must be disjoint, but point ${point} is repeated`);
    used.add(point);
    at++;
    return point - 1;
  }

  function readPerm(): number[][] {
    if (peek() !== "(") expected('"("');
    const used = new Set<number>();
    const result: number[][] = [];
    while (accept("(")) {
      const cycle: number[] = [];
      while (!accept(")")) {
        if (cycle.length > 0 && !accept(",") && !/^\d/.test(peek())) expected('"," or ")"');
        cycle.push(readPoint(used));
      }
      result.push(cycle);
    }
    return result;
  }

  const bracketed = accept("[");
  const perms: number[][][] = [];
  if (peek() !== (bracketed ? "]" : "")) {
    do perms.push(readPerm());
    while (accept(",") || accept(";"));
  }
  if (bracketed && !accept("]")) expected('"]"');
  if (peek()) expected('","');
  return perms;
}

/**
 * Reads a list such as `(1,2,3)(4,5), (1,2)`, with or without square brackets around it.
 * The degree defaults to the largest point named.
 */
export function parsePerms(text: string, degree?: number): Perm[] {
  if (typeof text !== "string") throw new InputError("permutations must be given as text");
  if (degree !== undefined) checkDegree(degree);
  const perms = readCycles(text, degree);
  const n = degree ?? perms.flat(2).reduce((most, point) => Math.max(most, point + 1), 0);
  return perms.map((disjoint) => {
    const images = identity(n);
    for (const cycle of disjoint) {
      for (let i = 0; i < cycle.length; i++) images[cycle[i]] = cycle[(i + 1) % cycle.length];
    }
    return images;
  });
}
