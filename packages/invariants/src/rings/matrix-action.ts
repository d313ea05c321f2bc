import { chainOf } from "@galoisjs/perm-groups/internal";
import { type Field, type FiniteField, once, reportProgress } from "@galoisjs/polys";
import { liftRows } from "@galoisjs/polys/internal";
import { type SparseRow, toDense } from "@galoisjs/polys/linear";
import { type Action, growingSeries } from "./action.js";
import { type FormSpace, fixedForms, reynoldsForms } from "./forms/homogeneous.js";
import { MonomialBasis } from "./forms/monomial-basis.js";
import { Substitutions } from "./forms/substitution.js";
import { coprimeSubgroup, matrixGroup, matrixTransversals } from "./groups/matrix-group.js";
import { molienCoefficients, spectraOf } from "./groups/matrix-molien.js";
import { differentDegree } from "./groups/reflections.js";
import { asFinite, isMonomialMatrix, type Matrix, mapMatrix } from "./matrices.js";
import { overResidues } from "./residues.js";

/** `"auto"` takes whichever should cost less. In the modular case Reynolds acts for a subgroup. */
export type HomogeneousMethod = "auto" | "reynolds" | "linear-algebra";

export function matrixAction<T>(
  field: Field<T>,
  generators: readonly Matrix<T>[],
  method: HomogeneousMethod = "auto",
): Action<T> {
  const n = generators[0].length;
  const basis = new MonomialBasis(n);
  const { vectors, permutations } = matrixGroup(field, generators);
  const order = permutations.order();
  const isModular = field.characteristic > 0n && order % field.characteristic === 0n;
  // The group that is averaged over: the whole one, or the subgroup H of the paper's section 3.2.
  const averaged = once(() =>
    isModular ? coprimeSubgroup(permutations, field.characteristic) : permutations,
  );
  const spectra = once(() =>
    overResidues(field, (residues: FiniteField, reduce) =>
      spectraOf(residues, { vectors: mapMatrix(vectors, reduce), permutations: averaged() }),
    ),
  );
  const molien = growingSeries((degree) => molienCoefficients(spectra(), degree));

  const prefersReynolds = (degree: number, rank: number): boolean => {
    if (method !== "auto") return method === "reynolds";
    if (averaged().order() === 1n || generators.every((g) => isMonomialMatrix(field, g)))
      return false;
    const k = basis.width(degree);
    const substitutions = chainOf(averaged()).lengths.reduce(
      (sum, length) => sum + length - 1,
      isModular ? generators.length : 0,
    );
    return rank * (substitutions * n * (degree + n) + rank) < k * (n * generators.length + k / 12);
  };

  const fixesAll = (degree: number, rows: readonly SparseRow<T>[]): boolean => {
    const substitutions = new Substitutions(field, basis, degree);
    return generators.every((matrix) => {
      const substitute = substitutions.of(matrix);
      return rows.every((row) => {
        const form = toDense(field, row, basis.width(degree));
        return substitute(form).every((c, k) => field.equals(c, form[k]));
      });
    });
  };

  // In characteristic 0 the basis is lifted from primes. It is whole, since its size is Molien's.
  const computeSpace = (degree: number): FormSpace<T> => {
    const rank = Number(molien(degree)[degree]);
    if (rank === 0) return { rows: [], keys: [] };
    reportProgress(`invariants of degree ${degree}`);
    const byReynolds = prefersReynolds(degree, rank);
    let keys: readonly number[] = [];
    const rows = liftRows(
      field,
      (residues, reduce) => {
        const images = mapMatrix(vectors, reduce);
        const matrices = generators.map((matrix) => mapMatrix(matrix, reduce));
        const start = byReynolds
          ? reynoldsForms(
              residues,
              basis,
              matrixTransversals({ vectors: images, permutations: averaged() }),
              degree,
              rank,
            )
          : undefined;
        const space =
          start && !isModular ? start : fixedForms(residues, basis, matrices, degree, start);
        keys = space.keys;
        return { shape: keys.join(), rows: [...space.rows] };
      },
      (lifted) => fixesAll(degree, lifted),
    );
    return { rows, keys };
  };

  const spaces: FormSpace<T>[] = [];
  return {
    field,
    variables: n,
    order,
    isModular,
    basis,
    orbits: null,
    molien: isModular ? null : molien,
    space(degree) {
      spaces[degree] ??= computeSpace(degree);
      return spaces[degree];
    },
    fixes: ({ degree, row }) => fixesAll(degree, [row]),
    differentDegree: once(() => {
      const finite = asFinite(field);
      return finite && differentDegree(finite, { vectors, permutations });
    }),
  };
}
