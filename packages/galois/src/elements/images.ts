import { generatorsOf, identity, multiply, type Perm, type PermGroup } from "@galoisjs/perm-groups";
import type { Field } from "@galoisjs/polys";
import { checkpoint } from "@galoisjs/polys";
import { type Expression, onAtoms } from "./expression.js";
import { tooLarge } from "./limit.js";

/** The right cosets of some subgroup, the subgroup itself first. */
export interface Cosets {
  readonly representatives: readonly Perm[];
  /** Which coset holds an element of the group. */
  positionOf(s: Perm): number;
}

/**
 * The images of a list of expressions under a group. Two are the same if they differ only in the
 * order of terms and factors, and in signs taken out of sums: so they have the same value, and the
 * relation does not depend on the names of the points. Polynomials that are multiplied out are the
 * same just when they are equal.
 */
export function distinctImages<K>(
  field: Field<K>,
  expressions: readonly Expression<K>[],
  group: PermGroup,
  limit: number,
): Cosets {
  const signed = new Map<Expression<K>, string[]>();
  const names = new Map<string, string>();

  const keyOf = (s: Perm): string => {
    checkpoint();
    const ofAtom = onAtoms<K, { name: string; isNegated: boolean }>(
      (point) => ({ name: `x${s[point]}`, isNegated: false }),
      (terms) => {
        const keys = terms.map(ofTerm);
        const [plus, minus] = [0, 1].map((sign) => `${keys.map((key) => key[sign]).sort()}`);
        const isNegated = minus < plus;
        const least = isNegated ? minus : plus;
        if (!names.has(least)) names.set(least, `s${names.size}`);
        return { name: names.get(least) ?? "", isNegated };
      },
    );
    /** The keys of a term and of its negative. */
    function ofTerm(term: Expression<K>): string[] {
      const { coefficient: c, factors } = term;
      const constants = signed.get(term) ?? [field.format(c), field.format(field.neg(c))];
      signed.set(term, constants);
      let sign = 0;
      const powers: string[] = [];
      for (const [atom, e] of factors) {
        const { name, isNegated } = ofAtom(atom);
        if (isNegated) sign ^= e & 1;
        powers.push(`${name}^${e}`);
      }
      const product = powers.sort().join("*");
      return [`${constants[sign]}:${product}`, `${constants[1 - sign]}:${product}`];
    }
    return `${expressions.map((a) => ofTerm(a)[0])}`;
  };

  const representatives: Perm[] = [identity(group.degree)];
  const positions = new Map([[keyOf(representatives[0]), 0]]);
  for (const s of representatives) {
    for (const g of generatorsOf(group)) {
      const image = multiply(s, g);
      const key = keyOf(image);
      if (!positions.has(key)) positions.set(key, representatives.push(image) - 1);
    }
    const { size } = positions;
    if (size > limit) throw tooLarge(`the resolvent has degree ${size} or more`, limit);
  }
  return { representatives, positionOf: (s) => positions.get(keyOf(s)) ?? -1 };
}
