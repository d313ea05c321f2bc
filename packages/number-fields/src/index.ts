export { type FieldInput, fieldDiscriminant, integralBasis, smallPolynomial } from "./checked.js";
