import { GaloisError, InputError, ParseError } from "@galoisjs/galois/async";
import type { Query } from "./link.js";

/** An error, as the page tells it. */
export interface Failure {
  readonly message: string;
  /** The box that holds bad input, if that is the cause. */
  readonly box?: keyof Query;
  /** Where in the box, in characters from 1. */
  readonly position?: number;
}

export function failureOf(error: unknown, box: keyof Query = "polynomial"): Failure {
  if (!(error instanceof GaloisError)) return { message: `the computation failed: ${error}` };
  return {
    message: error.message.replace(/: --max-degree .*/, ", which the command line can lift"),
    box: error instanceof InputError ? box : undefined,
    // A position in a field's name counts from the start of its defining polynomial.
    position: error instanceof ParseError && box === "polynomial" ? error.position : undefined,
  };
}
