export type { ControlOptions } from "./control/checkpoint.js";
export { Random } from "./control/random.js";
export { GaloisError, InputError, InterruptedError, LimitError, ParseError } from "./errors.js";
export type { Field, Ring } from "./rings/ring.js";
