/** A step of a straight-line program. Variables count from 1, positions of earlier steps from 0. */
export type Step =
  readonly ["x", number] | readonly ["int", string] | readonly ["+" | "-" | "*", number, number];

/** A polynomial over Z, as the steps that compute it. Its value is the last step's. */
export type Program = readonly Step[];
