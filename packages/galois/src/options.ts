import { OPTION } from "@galoisjs/polys";

// Like `onProgress`, `onBounds` only follows the work, so it may go to any of these.
const ANY_FIELD = { field: OPTION.text, onBounds: OPTION.callback };

const INVARIANTS = {
  compute: OPTION.list,
  primes: OPTION.list,
  hints: OPTION.list,
  factorSeconds: OPTION.number,
};

/** The options that each function honours, beside the controls and the seed. Any other is refused. */
export const OPTIONS_OF = {
  composita: { ...ANY_FIELD },
  decompositionGroup: { ...ANY_FIELD, pretests: OPTION.boolean, elements: OPTION.boolean },
  factor: { ...ANY_FIELD },
  fieldInvariants: { ...ANY_FIELD, ...INVARIANTS },
  fixedField: { ...ANY_FIELD, maxDegree: OPTION.number },
  galoisGroup: {
    ...ANY_FIELD,
    conditional: OPTION.boolean,
    certificate: OPTION.boolean,
    explain: OPTION.boolean,
  },
  galoisLattice: { ...ANY_FIELD, maxDegree: OPTION.number, classes: OPTION.boolean },
  isomorphic: { ...ANY_FIELD },
  resolvent: { ...ANY_FIELD, maxDegree: OPTION.number, relative: OPTION.boolean },
  siblingFields: { ...ANY_FIELD, degree: OPTION.number, maxDegree: OPTION.number },
  solveByRadicals: { ...ANY_FIELD, maxDegree: OPTION.number, digits: OPTION.number },
  splittingField: {
    ...ANY_FIELD,
    maxDegree: OPTION.number,
    definingPolynomial: OPTION.boolean,
    digits: OPTION.number,
  },
  subfields: { ...ANY_FIELD, reduce: OPTION.boolean },
  testPureGalois: { ...ANY_FIELD, pretests: OPTION.boolean },
};

const LIMITED = { maxDegree: OPTION.number };

/** The same, for the methods of an extension. */
export const OPTIONS_OF_QUESTION = {
  certificate: {},
  complexRoots: { ...LIMITED, digits: OPTION.number },
  composita: {},
  explain: {},
  fieldInvariants: INVARIANTS,
  fixedField: LIMITED,
  frobenius: {},
  isomorphic: {},
  lattice: { ...LIMITED, classes: OPTION.boolean },
  minimalPolynomial: LIMITED,
  prime: {},
  radicals: { ...LIMITED, digits: OPTION.number },
  resolvent: { ...LIMITED, relative: OPTION.boolean },
  result: {},
  siblingFields: { ...LIMITED, degree: OPTION.number },
  splittingField: { ...LIMITED, definingPolynomial: OPTION.boolean, digits: OPTION.number },
  stabiliser: LIMITED,
  subfields: { reduce: OPTION.boolean },
};
