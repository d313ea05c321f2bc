import { OPTION } from "@galoisjs/polys";

// Like `onProgress`, `onBounds` only follows the work, so it may go to any of these.
const ANY_FIELD = { field: OPTION.text, onBounds: OPTION.callback };

/** The options that each function honours, beside the controls and the seed. Any other is refused. */
export const OPTIONS_OF = {
  decompositionGroup: { ...ANY_FIELD, pretests: OPTION.boolean, elements: OPTION.boolean },
  factor: { ...ANY_FIELD },
  fixedField: { ...ANY_FIELD, maxDegree: OPTION.number },
  galoisGroup: {
    ...ANY_FIELD,
    conditional: OPTION.boolean,
    certificate: OPTION.boolean,
    explain: OPTION.boolean,
  },
  galoisLattice: { ...ANY_FIELD, maxDegree: OPTION.number, classes: OPTION.boolean },
  resolvent: { ...ANY_FIELD, maxDegree: OPTION.number, relative: OPTION.boolean },
  solveByRadicals: { ...ANY_FIELD, maxDegree: OPTION.number, digits: OPTION.number },
  splittingField: {
    ...ANY_FIELD,
    maxDegree: OPTION.number,
    definingPolynomial: OPTION.boolean,
    digits: OPTION.number,
  },
  subfields: { ...ANY_FIELD },
  testPureGalois: { ...ANY_FIELD, pretests: OPTION.boolean },
};

const LIMITED = { maxDegree: OPTION.number };

/** The same, for the methods of an extension. */
export const OPTIONS_OF_QUESTION = {
  certificate: {},
  complexRoots: { ...LIMITED, digits: OPTION.number },
  explain: {},
  fixedField: LIMITED,
  frobenius: {},
  lattice: { ...LIMITED, classes: OPTION.boolean },
  minimalPolynomial: LIMITED,
  prime: {},
  radicals: { ...LIMITED, digits: OPTION.number },
  resolvent: { ...LIMITED, relative: OPTION.boolean },
  result: {},
  splittingField: { ...LIMITED, definingPolynomial: OPTION.boolean, digits: OPTION.number },
  stabiliser: LIMITED,
  subfields: {},
};
