import { checkpoint, parseInRing } from "@galoisjs/polys";
import type { Complex, ComplexField, ComplexRoot } from "@galoisjs/polys/complex";
import type { Radical } from "./print.js";

/** The values of formulas, from the very text that is shown. */
export function evaluateTower(
  C: ComplexField,
  radicals: readonly Radical[],
  formulas: readonly string[],
  constants: ReadonlyMap<string, Complex> = new Map(),
): Complex[] {
  const values = new Map<string, Complex>();
  const evaluate = (text: string): Complex => {
    checkpoint();
    const names = text.match(/[a-z]\d+/g) ?? [];
    const symbols = new Map(names.map((name) => [name, values.get(name) ?? C.zero]));
    for (const [name, value] of constants) symbols.set(name, value);
    return parseInRing(text, { ring: C, symbols, invert: (a) => C.div(C.one, a) });
  };
  for (const { name, index, radicand } of radicals) {
    values.set(name, C.root(evaluate(radicand), index));
  }
  return formulas.map(evaluate);
}

/**
 * For each root, the position of the one value that lies within twice its error bound. Null unless
 * that pairs the roots with the values.
 */
export function checkedOrder(
  C: ComplexField,
  values: readonly Complex[],
  roots: readonly ComplexRoot[],
): number[] | null {
  const near = roots.map((root) =>
    values.flatMap((value, i) => (C.abs(C.sub(value, root)).lte(root.error.mul(2)) ? i : [])),
  );
  const order = near.flat();
  const isPairing =
    near.every(({ length }) => length === 1) && new Set(order).size === values.length;
  return isPairing ? order : null;
}
