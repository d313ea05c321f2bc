import { identity, type StabiliserChain, stabiliserChain } from "@galoisjs/perm-groups";
import { checkpoint, type Field, LimitError, reportProgress, type Term } from "@galoisjs/polys";
import type { NumberedRoots } from "../elements/numbered-roots.js";
import { TreeInterpolation } from "./interpolation.js";

/** The minimal polynomial of a root over the field of the earlier roots: monic, and reduced. */
export type Relation<K> = readonly Term<K>[];

/** What memory allows, whatever limit on the degree is asked for. */
const MAX_TERMS = 1_000_000;

/** How a relation is found: from an earlier one, or by interpolation in the first few roots. */
type Recipe = { readonly dividing: number } | { readonly depth: number };

function recipeFor(chain: StabiliserChain, k: number): Recipe {
  const orbit = chain.orbit(k);
  const dividing = identity(k).findIndex(
    (j) => chain.lengths[j] === orbit.length + 1 && chain.orbit(j).includes(k),
  );
  if (dividing >= 0) return { dividing };
  const keeps = (level: number): boolean =>
    chain.generators(level).every((g) => orbit.every((point) => orbit.includes(g[point])));
  return { depth: identity(k + 1).findIndex(keeps) };
}

function checkTerms(count: number): void {
  if (count <= MAX_TERMS) return;
  throw new LimitError(`a relation needs ${count} terms, past the fixed limit of ${MAX_TERMS}`);
}

/**
 * The reduced triangular basis of the ideal of relations among the roots. The roots of relation k
 * are the orbit of root k under the stabiliser of the earlier roots.
 */
export function relationsAmongRoots<K>({
  equation,
  group,
  roots,
}: NumberedRoots<K>): Relation<K>[] {
  const { field } = equation.base;
  const n = group.degree;
  const chain = stabiliserChain(group, identity(n));
  const recipes = identity(n).map((k) => recipeFor(chain, k));
  const leaves = recipes.map((recipe) =>
    "depth" in recipe ? Number(chain.order() / chain.order(recipe.depth)) : 1,
  );
  checkTerms(Math.max(...leaves.map((count, k) => count * chain.lengths[k])));
  const { place, ordering } = roots();
  const interpolation = new TreeInterpolation(chain, place, ordering, Math.max(...leaves));

  const relations: Relation<K>[] = [];
  recipes.forEach((recipe, k) => {
    reportProgress(`relation ${k + 1} of ${n}`);
    if ("dividing" in recipe) {
      relations.push(dividedDifference(relations[recipe.dividing], recipe.dividing, k));
      return;
    }
    const lower = interpolation.relation(chain.orbit(k), recipe.depth);
    const leading = lower[0].map((_, i) => (i === 0 ? interpolation.denominator : field.zero));
    const variables = [k, ...identity(recipe.depth)];
    const lengths = variables.map((v) => chain.lengths[v] + Number(v === k));
    const dense = [...lower, leading].flat();
    substitute(field, dense, lengths, place.model);
    relations.push(monicTerms(field, dense, variables, lengths, n));
  });
  return relations;
}

/** Cauchy's step: (f(.., x_k) - f(.., x_j)) / (x_k - x_j) has all the roots of f but x_j. */
function dividedDifference<K>(relation: Relation<K>, j: number, k: number): Relation<K> {
  checkTerms(relation.reduce((count, term) => count + term.exponents[j], 0));
  return relation.flatMap(({ coefficient, exponents }) =>
    Array.from({ length: exponents[j] }, (_, e) => ({
      coefficient,
      exponents: exponents.with(j, exponents[j] - 1 - e).with(k, e),
    })),
  );
}

/** Replaces each variable y of a dense polynomial by shift + scale x, in place. */
function substitute<K>(
  field: Field<K>,
  dense: K[],
  lengths: readonly number[],
  [shift, scale]: readonly [K, K],
): void {
  if (field.isZero(shift) && field.equals(scale, field.one)) return;
  let stride = dense.length;
  for (const length of lengths) {
    stride /= length;
    for (let start = 0; length > 1 && start < dense.length; start++) {
      if (Math.floor(start / stride) % length !== 0) continue;
      checkpoint();
      const at = (e: number): number => start + e * stride;
      for (let done = 0, power = field.one; done < length; done++) {
        for (let e = length - 2; e >= done; e--) {
          dense[at(e)] = field.add(dense[at(e)], field.mul(shift, dense[at(e + 1)]));
        }
        dense[at(done)] = field.mul(dense[at(done)], power);
        power = field.mul(power, scale);
      }
    }
  }
}

/** The first of the variables is the most significant, and is the one in which the result is monic. */
function monicTerms<K>(
  field: Field<K>,
  dense: readonly K[],
  variables: readonly number[],
  lengths: readonly number[],
  n: number,
): Relation<K> {
  const scale = field.inv(dense[dense.length - dense.length / lengths[0]]);
  return dense.flatMap((c, index) => {
    if (field.isZero(c)) return [];
    checkpoint();
    const exponents = new Array<number>(n).fill(0);
    for (let i = variables.length - 1, rest = index; i >= 0; i--) {
      exponents[variables[i]] = rest % lengths[i];
      rest = Math.floor(rest / lengths[i]);
    }
    return { coefficient: field.mul(c, scale), exponents };
  });
}
