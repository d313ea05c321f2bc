export { type FieldInput, smallPolynomial } from "./checked.js";
