import { type ControlOptions, InputError, LimitError } from "@galoisjs/polys";

export interface ListOptions extends ControlOptions {
  /** A longer list ends in a `LimitError`. Each function states its default. */
  readonly limit?: number;
}

/** A default limit falls with the degree, so that a list holds at most this many images. */
const MOST_IMAGES = 20_000_000;

/** The most members that a list may have. */
export class Limit {
  readonly most: number;

  constructor(
    private readonly what: string,
    { limit }: ListOptions,
    usual: number,
    degree: number,
  ) {
    this.most = limit ?? Math.min(usual, Math.floor(MOST_IMAGES / degree));
    if (!(this.most >= 1)) throw new InputError(`the limit must be 1 or more, not ${limit}`);
  }

  /** Throws if a list of at least this length is too long. */
  check(length: number): void {
    if (length > this.most)
      throw new LimitError(`the group has more than the limit of ${this.most} ${this.what}`);
  }
}
