import type { OrderBounds } from "../index.js";
import type { Packed } from "./wire.js";

/** How many solved extensions a worker keeps. An older one is solved again when it is asked. */
export const KEPT_EXTENSIONS = 32;

/** What an extension was made from, so that any worker can make it again. */
export interface Origin {
  readonly id: number;
  readonly request: Request;
  /** What fixes its numbering of the roots. */
  readonly numbering?: string;
}

export interface Request {
  /** A function of the library, or a method of the extension. */
  readonly name: string;
  readonly args: Packed;
  /** The place of the options among the arguments. The controls have been taken out of them. */
  readonly at: number;
  readonly hears: { readonly progress: boolean; readonly bounds: boolean };
  readonly extension?: Origin;
}

export type Reply =
  | { readonly progress: string }
  | { readonly bounds: OrderBounds }
  | { readonly value: Packed }
  | { readonly error: Packed; readonly isFault: boolean };
