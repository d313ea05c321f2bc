// The functions that a worker runs.
export {
  complexRoots,
  decompositionGroup,
  factor,
  fixedField,
  galoisGroup,
  galoisLattice,
  localGaloisGroup,
  monodromy,
  polynomialAsRead,
  resolvent,
  solveByRadicals,
  splittingField,
  subfields,
  testPureGalois,
  verifyCertificate,
  verifyResult,
} from "../index.js";
