import { inverse, multiply, PermGroup } from "@galoisjs/perm-groups";
import { expect } from "vitest";
import { Survey } from "../cycle-types/survey.js";
import { Bounds } from "../descent/bounds.js";
import { descendFromTop } from "../descent/from-top.js";
import { readEquation } from "../fields/index.js";
import { verifyCertificate } from "../index.js";
import { solve } from "./solve.js";

export const textOf = (f, x = "x") => f.map((c, i) => `(${c})*(${x})^${i}`).join(" + ");

/** The characteristic polynomial of h(y), for a root y of the monic f, by Newton's identities. */
export function disguised(given, h) {
  const f = typeof given === "string" ? readEquation(given).polynomial : given;
  const n = f.length - 1;
  const traces = [BigInt(n)];
  for (let k = 1; k < n; k++)
    traces.push(-traces.reduce((s, t, i) => s + f[n - k + i] * (i ? t : BigInt(k)), 0n));
  const [sums, top] = [[], [1n]];
  for (let k = 1, power = [1n]; k <= n; k++) {
    const next = new Array(power.length + h.length - 1).fill(0n);
    for (const [i, c] of power.entries())
      for (const [j, d] of h.entries()) next[i + j] += c * BigInt(d);
    while (next.length > n) {
      const lead = next.pop();
      for (let j = 0; j < n; j++) next[next.length - n + j] -= lead * f[j];
    }
    power = next;
    sums.unshift(power.reduce((s, c, i) => s + c * traces[i], 0n));
    top.push(-sums.reduce((s, t, i) => s + t * top[i], 0n) / BigInt(k));
  }
  return textOf(top.reverse());
}

const settings = (leastDegree = 4) => ({
  seed: 0,
  conditional: false,
  bounds: new Bounds(),
  leastDegree,
});

/** The certificate that the strategies for high degrees write, at any degree. */
export const certificateOf = (text) => solve(readEquation(text), settings()).certificate();

/**
 * The method that solves the polynomial when those for high degrees may try. The checker must accept
 * its certificate, and a plain descent on the same roots must find the very same permutations.
 */
export function methodOf(text, leastDegree = 4) {
  const equation = readEquation(text);
  const solution = solve(equation, settings(leastDegree));
  const certificate = solution.certificate();
  expect(verifyCertificate(certificate).reason, text).toBeUndefined();
  const { place, ordering } = solution.roots();
  const found = descendFromTop(new Survey(equation, 0), settings(), place);
  const onPoints = found.node.group.conjugate(multiply(found.ordering, inverse(ordering)));
  // A theorem may have given the order, so the generators are taken afresh.
  const fresh = new PermGroup(equation.degree, solution.group.generators);
  expect([onPoints.equals(fresh), fresh.order()], text).toEqual([true, solution.group.order()]);
  expect(solution.explain().join(" "), text).toContain(`order ${solution.group.order()}`);
  return certificate.proof.method;
}

/** Why the checker refuses the certificate with these fields of its proof, and of itself, changed. */
export const refusal = (certificate, change, outer = {}) =>
  verifyCertificate({ ...certificate, ...outer, proof: { ...certificate.proof, ...change } })
    .reason;
