import type { Rational, ZPoly } from "@galoisjs/polys";
import {
  type Complex,
  type ComplexRoot,
  complexField,
  complexRoots,
  roundRoot,
} from "@galoisjs/polys/complex";
import { checkpoint, overCommonDenominator, polyEvaluate } from "@galoisjs/polys/internal";
import type { Relation } from "./relations.js";

/**
 * The complex roots in an order that satisfies the relations, so that the group acts on them as it
 * is printed. Exactly d of the roots satisfy a relation of degree d, given the earlier ones. The
 * digits grow until error bounds rule out all the others, which proves the choice.
 */
export function matchedRoots(
  f: ZPoly,
  relations: readonly Relation<Rational>[],
  digits: number,
): ComplexRoot[] {
  for (let working = 40; ; working *= 2) {
    const accurate = complexRoots(f, { digits: Math.max(digits, working) });
    const roots = accurate.map((root) => roundRoot(root, working));
    const matched = match(roots, relations, working);
    if (matched) return matched.map((root) => roundRoot(accurate[roots.indexOf(root)], digits));
  }
}

function match(
  roots: readonly ComplexRoot[],
  relations: readonly Relation<Rational>[],
  digits: number,
): ComplexRoot[] | null {
  const C = complexField(digits + 20);
  const chosen: ComplexRoot[] = [];
  const powers: Complex[][] = [];
  for (const [k, relation] of relations.entries()) {
    const degree = relation.reduce((most, term) => Math.max(most, term.exponents[k]), 0);
    const free = roots.filter((root) => !chosen.includes(root));
    const possible = degree === free.length ? free : satisfying(free, relation, k, degree);
    if (possible.length < degree) throw new Error("too few complex roots satisfy a relation");
    if (possible.length > degree) return null;
    chosen.push(possible[0]);
    powers.push([C.one]);
    for (let e = 1; e < degree; e++) powers[k].push(C.mul(powers[k][e - 1], possible[0]));
  }
  return chosen;

  /**
   * Each root has a relative error below 10^(1 - digits), so a term of total degree t has one below
   * 2t times that. The 20 further digits of the arithmetic keep its rounding far smaller.
   */
  function satisfying(
    free: readonly ComplexRoot[],
    relation: Relation<Rational>,
    k: number,
    degree: number,
  ): ComplexRoot[] {
    const { numerators } = overCommonDenominator(relation.map((term) => term.coefficient));
    const coefficients = new Array<Complex>(degree + 1).fill(C.zero);
    const sizes = [...coefficients];
    let total = 1;
    relation.forEach(({ exponents }, i) => {
      checkpoint();
      const value = powers.reduce(
        (product, row, j) => (exponents[j] > 0 ? C.mul(product, row[exponents[j]]) : product),
        C.from(numerators[i]),
      );
      const e = exponents[k];
      coefficients[e] = C.add(coefficients[e], value);
      sizes[e] = C.add(sizes[e], C.from(value.re.abs().add(value.im.abs())));
      total = Math.max(
        total,
        exponents.reduce((a, b) => a + b),
      );
    });
    return free.filter((root) => {
      const size = polyEvaluate(C, sizes, C.from(C.abs(root))).re;
      return C.abs(polyEvaluate(C, coefficients, root)).lte(size.mul(`${3 * total}e${1 - digits}`));
    });
  }
}
