/** The base of every error that the galoisjs packages throw on purpose. */
export class GaloisError extends Error {
  override name = "GaloisError";
}

/** The input is malformed, or is not the kind of object that the function needs. */
export class InputError extends GaloisError {
  override name = "InputError";
}

/** Text could not be read. `position` counts characters from 1. */
export class ParseError extends InputError {
  override name = "ParseError";
  readonly position: number;

  constructor(cause: string, position: number) {
    super(`${cause} at position ${position}`);
    this.position = position;
  }
}

/** The input is valid, but past a documented limit. */
export class LimitError extends GaloisError {
  override name = "LimitError";
}

/** The work was stopped by its deadline or its signal. */
export class InterruptedError extends GaloisError {
  override name = "InterruptedError";
  readonly reason: "timeout" | "aborted";

  constructor(reason: "timeout" | "aborted", message?: string) {
    super(message ?? (reason === "timeout" ? "timed out" : "interrupted"));
    this.reason = reason;
  }
}
