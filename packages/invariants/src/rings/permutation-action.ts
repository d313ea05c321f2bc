import type { PermGroup } from "@galoisjs/perm-groups";
import type { Field } from "@galoisjs/polys";
import { molienSeries } from "../molien/series.js";
import { type Action, growingSeries } from "./action.js";
import { basisForm } from "./forms/form.js";
import { OrbitBasis } from "./forms/orbit-basis.js";
import { checkLimit, RING_LIMITS } from "./limits.js";

export function permutationAction<T>(field: Field<T>, group: PermGroup): Action<T> {
  const n = group.degree;
  checkLimit(n, RING_LIMITS.variables, "variables");
  const molien = growingSeries((degree) => molienSeries(group, degree));
  const orbits = new OrbitBasis(group, (degree) => Number(molien(degree)[degree]));
  return {
    field,
    variables: n,
    order: group.order(),
    isModular: field.characteristic > 0n && group.order() % field.characteristic === 0n,
    basis: orbits,
    orbits,
    molien,
    space(degree) {
      const keys = [...orbits.representatives(degree).keys()];
      return { keys, rows: keys.map((i) => basisForm(field, degree, i).row) };
    },
    fixes: () => true,
    // The reflections are the transpositions, and each adds 1 in every characteristic.
    differentDegree() {
      const points = [...new Array<number>(n).keys()];
      const partners = (i: number) =>
        points.filter((j) => j < i && group.contains(points.with(i, j).with(j, i)));
      return points.flatMap(partners).length;
    },
  };
}
