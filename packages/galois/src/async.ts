/**
 * The functions of `@galoisjs/galois`, returning promises. They run on worker threads, in Node and in
 * browsers, and stop as soon as their `signal` aborts or their `deadline` passes.
 *
 * @example
 * ```js
 * import { galoisGroup } from "@galoisjs/galois/async";
 *
 * const { label, group } = await galoisGroup("x^8 - 2", { signal: AbortSignal.timeout(60_000) });
 * console.log(label, group.order()); // 8T8 16n
 * ```
 *
 * @module
 */
import { prepare, send } from "./async/call.js";
import type * as functions from "./async/functions.js";
import * as library from "./index.js";

// The types, the errors and the other packages. What this file defines takes the place of the rest.
export * from "./index.js";

/** The same function, returning a promise. */
export type Promised<F> = F extends (...args: infer A) => infer R
  ? (...args: A) => Promise<R>
  : never;

/** `at` is the place of the options among the arguments. */
function remote<Name extends keyof typeof functions>(name: Name, at: number) {
  return (async (...args: unknown[]) => {
    const { request, controls } = prepare(name, args, at);
    return send(request, controls, { isBounded: name === "galoisGroup" });
  }) as Promised<(typeof functions)[Name]>;
}

/** To print is less work than to send, so it stays on this thread. */
function local<A extends unknown[], R>(print: (...args: A) => R): (...args: A) => Promise<R> {
  return async (...args) => print(...args);
}

export const complexRoots = /* @__PURE__ */ remote("complexRoots", 1);
export const decompositionGroup = /* @__PURE__ */ remote("decompositionGroup", 1);
export const factor = /* @__PURE__ */ remote("factor", 1);
export const fixedField = /* @__PURE__ */ remote("fixedField", 2);
export const galoisGroup = /* @__PURE__ */ remote("galoisGroup", 1);
export const galoisLattice = /* @__PURE__ */ remote("galoisLattice", 1);
export const polynomialAsRead = /* @__PURE__ */ remote("polynomialAsRead", 1);
export const resolvent = /* @__PURE__ */ remote("resolvent", 2);
export const solveByRadicals = /* @__PURE__ */ remote("solveByRadicals", 1);
export const splittingField = /* @__PURE__ */ remote("splittingField", 1);
export const subfields = /* @__PURE__ */ remote("subfields", 1);
export const testPureGalois = /* @__PURE__ */ remote("testPureGalois", 1);
export const verifyCertificate = /* @__PURE__ */ remote("verifyCertificate", 1);
export const verifyResult = /* @__PURE__ */ remote("verifyResult", 1);
export const describeBounds = /* @__PURE__ */ local(library.describeBounds);
export const formatComplex = /* @__PURE__ */ local(library.formatComplex);
export const latticeToDot = /* @__PURE__ */ local(library.latticeToDot);
