import type { GaloisExtension, GaloisGroupResult, OrderBounds } from "../index.js";
import type { Packed } from "./wire.js";

/** How many solved extensions a worker keeps. An older one is solved again when it is asked. */
export const KEPT_EXTENSIONS = 32;

/** What an extension was made from. Its choices are seeded, so any worker can make it again. */
export interface Origin {
  readonly id: number;
  readonly args: Packed;
  /** Those of its group, once that is known. */
  readonly generators?: string;
}

/** The answer to `galoisExtension`. */
export interface Solved {
  readonly properties: Pick<
    GaloisExtension,
    "polynomial" | "field" | "degree" | "group" | "order" | "label" | "name" | "proof"
  >;
  /** Its `id`, or why the table of small groups cannot be had: only to read the `id` then fails. */
  readonly id: string | null | Error;
  readonly text: string;
  readonly result: GaloisGroupResult;
}

export interface Request {
  /** A function of the library, or a question to the extension. */
  readonly name: string;
  /** The controls have been taken out of the options. */
  readonly args: Packed;
  /** The place of the options among the arguments. */
  readonly at: number;
  readonly hears?: { readonly progress: boolean; readonly bounds: boolean };
  readonly extension?: Origin;
  /** The calling thread enforces it. A worker needs it only to share out the time for factoring. */
  readonly deadline?: number;
}

export type Reply =
  | { readonly progress: string }
  | { readonly bounds: OrderBounds }
  | { readonly value: Packed }
  | { readonly error: Packed; readonly isFault: boolean };
