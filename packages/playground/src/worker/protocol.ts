import type { OrderBounds } from "@galoisjs/galois";
import type { Query } from "../link.js";
import type { tasks } from "./tasks.js";

export type Task = keyof typeof tasks;
export type ResultOf<T extends Task> = ReturnType<(typeof tasks)[T]>;

export interface Request {
  readonly task: Task;
  readonly query: Query;
}

export type Progress = { readonly message: string } | { readonly bounds: OrderBounds };

export interface Failure {
  readonly kind: "failure";
  readonly message: string;
  /** The box that holds bad input, if that is the cause. */
  readonly box?: keyof Query;
  /** Where in the box, in characters from 1. */
  readonly position?: number;
  /** Neither the input nor a limit is the cause. */
  readonly unexpected?: boolean;
}

export type Reply<T extends Task = Task> =
  | { readonly kind: "progress"; readonly progress: Progress }
  | { readonly kind: "result"; readonly result: ResultOf<T> }
  | Failure;
