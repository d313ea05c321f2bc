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
import { type AsyncGaloisExtension, openExtension, type Promised } from "./async/extension.js";
import type * as functions from "./async/functions.js";
import * as library from "./index.js";

export type { AsyncGaloisExtension, Promised } from "./async/extension.js";
// The types, the errors and the other packages. What this file defines takes the place of the rest.
export * from "./index.js";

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

/**
 * Finds the group in a worker, and leaves the extension there. Its properties are at hand, and its
 * questions give promises. They take turns in that worker; if one is stopped, the next solves again,
 * to the same numbering of the roots.
 *
 * @example
 * ```js
 * import { galoisExtension } from "@galoisjs/galois/async";
 *
 * const L = await galoisExtension("x^4 - 2");
 * const K = await L.fixedField(L.group.stabiliser(0));
 * console.log(L.name, K.degree); // D4 4
 * ```
 */
export function galoisExtension(
  ...args: Parameters<typeof library.galoisExtension>
): Promise<AsyncGaloisExtension> {
  return openExtension(args);
}

export const complexRoots = /* @__PURE__ */ remote("complexRoots", 1);
export const composita = /* @__PURE__ */ remote("composita", 2);
export const decompositionGroup = /* @__PURE__ */ remote("decompositionGroup", 1);
export const factor = /* @__PURE__ */ remote("factor", 1);
export const fieldInvariants = /* @__PURE__ */ remote("fieldInvariants", 1);
export const fixedField = /* @__PURE__ */ remote("fixedField", 2);
export const galoisGroup = /* @__PURE__ */ remote("galoisGroup", 1);
export const galoisLattice = /* @__PURE__ */ remote("galoisLattice", 1);
export const isomorphic = /* @__PURE__ */ remote("isomorphic", 2);
export const localGaloisGroup = /* @__PURE__ */ remote("localGaloisGroup", 2);
export const monodromy = /* @__PURE__ */ remote("monodromy", 1);
export const polynomialAsRead = /* @__PURE__ */ remote("polynomialAsRead", 1);
export const resolvent = /* @__PURE__ */ remote("resolvent", 2);
export const siblingFields = /* @__PURE__ */ remote("siblingFields", 1);
export const solveByRadicals = /* @__PURE__ */ remote("solveByRadicals", 1);
export const splittingField = /* @__PURE__ */ remote("splittingField", 1);
export const subfields = /* @__PURE__ */ remote("subfields", 1);
export const testPureGalois = /* @__PURE__ */ remote("testPureGalois", 1);
export const verifyCertificate = /* @__PURE__ */ remote("verifyCertificate", 1);
export const verifyResult = /* @__PURE__ */ remote("verifyResult", 1);
export const describeBounds = /* @__PURE__ */ local(library.describeBounds);
export const formatComplex = /* @__PURE__ */ local(library.formatComplex);
export const latticeToDot = /* @__PURE__ */ local(library.latticeToDot);
