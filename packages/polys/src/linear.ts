// Exact linear algebra: dense rows modulo a small prime, and sparse rows over any field.
export { EchelonBasis } from "./linear/echelon-basis.js";
export {
  identityMatrix,
  inverseMatrix,
  leftNullspace,
  type MatrixModP,
  multiplyMatrices,
  transpose,
  vectorTimesMatrix,
} from "./linear/matrices-mod-p.js";
export { SparseEchelon } from "./linear/sparse-echelon.js";
export { type SparseRow, sparseRow, toDense, toSparse } from "./linear/sparse-rows.js";
