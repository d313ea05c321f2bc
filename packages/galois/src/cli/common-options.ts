import { type OptionSpec, UsageError } from "./command.js";
import { integerFrom } from "./options.js";

interface ThreadSettings {
  readonly jobs?: number;
  /** In megabytes. */
  readonly memory?: number;
}

export interface WorkerSettings extends ThreadSettings {
  readonly redis: string;
}

/** The options that every command takes, and that the command itself does not see. */
export interface Settings extends ThreadSettings {
  readonly json?: boolean;
  readonly csv?: boolean;
  /** In seconds. */
  readonly timeout?: number;
  readonly file?: string;
  readonly column?: string;
  readonly numbered?: boolean;
  readonly wrapped?: boolean;
  readonly monic?: boolean;
  readonly encoding?: string;
  readonly output?: string;
  readonly resume?: boolean;
  readonly overwrite?: boolean;
  readonly shard?: readonly number[];
  readonly summary?: boolean;
  readonly redis?: string;
}

/** Timers count milliseconds in 31 bits. */
const MAX_SECONDS = 2_000_000;

function seconds(text: string): number {
  const value = /^[\d.]+(e-?\d+)?$/.test(text) ? Number(text) : Number.NaN;
  if (value > 0 && value <= MAX_SECONDS) return value;
  throw new Error(`Give a number of seconds above 0, and at most ${MAX_SECONDS}.`);
}

function shard(text: string): number[] {
  const [i, n] = (/^(\d{1,9})\/(\d{1,9})$/.exec(text) ?? []).slice(1).map(Number);
  if (i >= 1 && i <= n) return [i, n];
  throw new Error("Give i/n, with i from 1 to n.");
}

export const SEED: OptionSpec = {
  flags: "--seed <N>",
  description: "the seed of random choices, which changes the time but never the answer",
  parse: integerFrom(-Number.MAX_SAFE_INTEGER),
};

export const GENERAL_OPTIONS: readonly OptionSpec[] = [
  { flags: "--json", description: "print one JSON object a line" },
  { flags: "--csv", description: "print CSV that is safe to open in a spreadsheet" },
  { flags: "--timeout <SECONDS>", description: "the time limit of each input", parse: seconds },
];

export const WORKER_OPTIONS: readonly OptionSpec[] = [
  {
    flags: "--jobs <N>",
    description: "the number of worker threads (default: all cores)",
    parse: integerFrom(1, 1024),
  },
  {
    flags: "--memory <MB>",
    description: "the heap of each thread; an input that needs more fails alone",
    parse: integerFrom(32, 1 << 20),
  },
  { flags: "--redis <URL>", description: 'the Redis server that "galois worker" takes work from' },
];

export const BATCH_OPTIONS: readonly OptionSpec[] = [
  {
    flags: "--file <F>",
    description: "read inputs from F (- for stdin): one a line, CSV, TSV or JSON",
  },
  {
    flags: "--column <NAME>",
    description:
      "the column or key that holds them, by name or number; or a range of coefficients, 2-5",
  },
  { flags: "--numbered", description: "a number or a bullet begins each line, before its input" },
  { flags: "--no-numbered", description: "what begins a line is part of its input" },
  { flags: "--wrapped", description: "a line that may go on from the one above it does so" },
  { flags: "--no-wrapped", description: "only a backslash joins two lines" },
  { flags: "--monic", description: "columns of coefficients leave out a leading 1" },
  { flags: "--no-monic", description: "they hold every coefficient" },
  {
    flags: "--encoding <NAME>",
    description: "the file's encoding, if not UTF-8, UTF-16 or Windows-1252",
    parse: (name) => new TextDecoder(name).encoding,
  },
  { flags: "--output <F>", description: "write the results to F, as JSON lines or CSV" },
  { flags: "--resume", description: "finish an output file that an earlier run began" },
  { flags: "--overwrite", description: "replace an output file that exists" },
  {
    flags: "--shard <i/n>",
    description: "take every n-th input, from the i-th; or part i of n of a listing",
    parse: shard,
  },
  { flags: "--summary", description: "count the results on stderr, even for a script" },
  { flags: "--no-summary", description: "do not count them, even on a terminal" },
  ...WORKER_OPTIONS,
];

type Pair = readonly [keyof Settings, keyof Settings];

const EXCLUSIVE: readonly Pair[] = [
  ["json", "csv"],
  ["resume", "overwrite"],
];

const NEEDS: readonly Pair[] = [
  ["resume", "output"],
  ["overwrite", "output"],
  ["column", "file"],
  ["numbered", "file"],
  ["wrapped", "file"],
  ["monic", "file"],
  ["shard", "file"],
];

/** Whether the input is a lone one that needs nothing of a batch. */
export function isSingle({ file, output, memory, redis }: Settings): boolean {
  return (file ?? output ?? memory ?? redis) === undefined;
}

/** `streams` says that the command can shard the output of a lone input. */
export function checkSettings(settings: Settings, streams: boolean): void {
  const given = (name: keyof Settings): boolean => settings[name] !== undefined;
  for (const [a, b] of EXCLUSIVE) {
    if (given(a) && given(b)) throw new UsageError(`give --${a} or --${b}, not both`);
  }
  for (const [a, b] of NEEDS) {
    if (a === "shard" && streams && isSingle(settings)) continue;
    if (given(a) && !given(b)) throw new UsageError(`--${a} needs --${b}`);
  }
}

/** Notes on settings that do nothing here. They leave the answer as it is, so they are no errors. */
export function idleSettings(settings: Settings, readsDocument: boolean): string[] {
  const { redis, jobs, memory, file, encoding, summary } = settings;
  const notes = [
    redis && jobs && '--jobs has no effect with --redis: give it to "galois worker"',
    redis && memory && '--memory has no effect with --redis: give it to "galois worker"',
    encoding && file === undefined && !readsDocument && "--encoding has no effect without a file",
    summary && isSingle(settings) && "--summary has no effect without --file",
  ];
  return notes.filter((note) => typeof note === "string" && note !== "") as string[];
}
