import { expect, test } from "vitest";
import { Random } from "../control/random.js";
import { EchelonBasis } from "./echelon-basis.js";
import {
  identityMatrix,
  inverseMatrix,
  leftNullspace,
  multiplyMatrices,
  vectorTimesMatrix,
} from "./matrices-mod-p.js";

const rankModP = (rows, p) => new EchelonBasis(rows[0]?.length ?? 0, p, rows).dimension;

test.each([2, 3, 7, 67108859])("linear algebra modulo %i obeys its laws", (p) => {
  const rng = new Random(p);
  const random = (m, n) =>
    Array.from({ length: m }, () => Array.from({ length: n }, () => rng.below(p)));
  for (let round = 0; round < 60; round++) {
    const [m, k, n] = [1 + rng.below(7), 1 + rng.below(7), 1 + rng.below(7)];
    const a = multiplyMatrices(random(m, k), random(k, n), p);
    const kernel = leftNullspace(a, p);
    expect(rankModP(kernel, p) + rankModP(a, p)).toBe(m);
    for (const v of kernel) expect(vectorTimesMatrix(v, a, p)).toEqual(Array(n).fill(0));
    const target = vectorTimesMatrix(random(1, m)[0], a, p);
    const basis = new EchelonBasis(n, p);
    const accepted = a.filter((row) => basis.add(row));
    if (accepted.length > 0)
      expect(vectorTimesMatrix(basis.combination(target), accepted, p)).toEqual(target);
    expect(new EchelonBasis(n, p, a).reducedRows()).toEqual(
      new EchelonBasis(n, p, [target, ...a].reverse()).reducedRows(),
    );
    const square = random(n, n);
    const inverse = inverseMatrix(square, p);
    if (inverse === null) expect(rankModP(square, p)).toBeLessThan(n);
    else expect(multiplyMatrices(inverse, square, p)).toEqual(identityMatrix(n));
  }
});
