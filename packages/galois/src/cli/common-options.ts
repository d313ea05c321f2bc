import type { OptionSpec } from "./command.js";
import { integerFrom } from "./options.js";

/** The options that every command takes, and that the command itself does not see. */
export interface Settings {
  readonly json?: boolean;
  readonly file?: string;
  readonly jobs?: number;
  /** In seconds. */
  readonly timeout?: number;
  /** In megabytes. */
  readonly memory?: number;
}

/** Timers count milliseconds in 31 bits. */
const MAX_SECONDS = 2_000_000;

function seconds(text: string): number {
  const value = /^[\d.]+(e-?\d+)?$/.test(text) ? Number(text) : Number.NaN;
  if (value > 0 && value <= MAX_SECONDS) return value;
  throw new Error(`Give a number of seconds above 0, and at most ${MAX_SECONDS}.`);
}

export const SEED: OptionSpec = {
  flags: "--seed <N>",
  description: "the seed of random choices, which changes the time but never the answer",
  parse: integerFrom(-Number.MAX_SAFE_INTEGER),
};

export const GENERAL_OPTIONS: readonly OptionSpec[] = [
  { flags: "--json", description: "print one JSON object a line" },
  { flags: "--timeout <SECONDS>", description: "the time limit of each input", parse: seconds },
];

export const BATCH_OPTIONS: readonly OptionSpec[] = [
  { flags: "--file <F>", description: "read one input a line from F (- for stdin)" },
  {
    flags: "--jobs <N>",
    description: "the number of worker threads (default: all cores)",
    parse: integerFrom(1, 1024),
  },
  {
    flags: "--memory <MB>",
    description: "the heap of each worker; an input that needs more fails alone",
    parse: integerFrom(32, 1 << 20),
  },
];
