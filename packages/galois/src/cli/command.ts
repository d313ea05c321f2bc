import type { ControlOptions } from "@galoisjs/polys";

/** What a command reads: its first argument, or each line of `--file`. */
export interface InputSpec {
  readonly name: string;
  readonly description: string;
  /** Headers and JSON keys that mark this input in a table, in lower case, plainest first. */
  readonly headers: readonly string[];
  /** What the inputs look like, so that they can be found in a file that is not clean. */
  readonly notation?: "polynomial" | "group";
  /** An option, such as `--ideal`, that names a file whose whole text is one input. */
  readonly document?: { readonly option: string; readonly description: string };
  /** Each line of a file is an input just as it stands, even if it is a JSON object. */
  readonly verbatim?: boolean;
  /** Whether a JSON list, written without its quotes, is one input rather than a list of them. */
  isOneInput?(list: string): boolean;
  /** Options that say how to read the input, for every command that takes it. */
  readonly options?: readonly OptionSpec[];
  /** Throws if the options are wrong for any such input. */
  check?(options: object): void;
  /** The input as the library should see it. It may set the options that go with that. */
  prepare?(input: string, options: object): string;
}

export interface OptionSpec {
  /** As commander writes them: `--count`, `--max-part <M>`. The latter sets `maxPart`. */
  readonly flags: string;
  readonly description: string;
  readonly choices?: readonly string[];
  /** Turns the text into a value that JSON can hold, or throws an error that says what it wants. */
  readonly parse?: (text: string) => string | number | readonly (string | number)[];
}

/** What every command gets beside its own options. */
export interface CommonOptions extends ControlOptions {
  readonly seed?: number;
  /** Whether the input is the text of the file that `InputSpec.document` names. */
  readonly fromDocument?: boolean;
  /** The other cells of the input's row: a name and a text. */
  readonly columns?: readonly (readonly [name: string, text: string, json?: string])[];
  /** Takes what is known so far, to be reported if the work has to be killed. */
  readonly onKnown?: (known: string) => void;
  /** Hears of a likely answer, long before the proved one. */
  readonly onLikely?: (likely: string) => void;
}

/**
 * A command is a thin layer over one library function. Files, batches, threads, time limits and the
 * forms of output are the same for all, and are not its concern.
 */
export interface Command<Options = object, Result extends object = object> {
  readonly input: InputSpec;
  /** Optional arguments after the input. Each arrives as the option of its name. */
  readonly arguments?: readonly { readonly name: string; readonly description: string }[];
  readonly options: readonly OptionSpec[];
  /** The fields of a result that `--csv` writes. */
  readonly columns: readonly string[];
  /** The fields that it writes too, given these options. */
  extraColumns?(options: Options): readonly string[];
  /**
   * Fields that a released `--csv` did not write. They stand last, give way to a column of the input
   * that has their name, and are left out of a resumed file that began without them.
   */
  readonly laterColumns?: readonly string[];
  /** Throws if the options are wrong whatever the input. */
  check?(options: Options): void;
  /**
   * The fields that `--json` prints; a `bigint` prints as a decimal string. The deadline and the
   * signal are already in force, and a library function refuses any option that is not its own.
   */
  run(input: string, options: Options & CommonOptions): Result;
  /** What to try after a time-out, if anything. */
  ifTooSlow?(options: Options): string | undefined;
  /** The result for people. */
  describe(result: Result): string;
  /** The result for people, on one line of a batch. By default, as `describe`. */
  brief?(result: Result): string;
  /** What the summary of a batch counts this result as. */
  tally?(result: Result): string;
  /** Whether a result counts as a failure in the exit status. */
  failed?(result: Result): boolean;
  /** For a lone input whose output is too long to hold: blocks of lines, in place of `run`; else null. */
  stream?(
    input: string,
    options: Options & CommonOptions & StreamOptions,
  ): Iterable<Uint8Array> | null;
}

/** A stream is one piece of work, so it shares itself between threads and shards. */
export interface StreamOptions {
  readonly style: "text" | "json" | "csv";
  readonly jobs?: number;
  readonly shard?: readonly number[];
  readonly workerFile: string;
}

/** The command line is wrong, as opposed to one of the inputs: exit status 2. */
export class UsageError extends Error {
  override name = "UsageError";
}
