import { type Command, type OptionSpec, UsageError } from "./command.js";
import { COMMANDS, DEFAULT_COMMAND } from "./commands/index.js";
import {
  BATCH_OPTIONS,
  checkSettings,
  GENERAL_OPTIONS,
  idleSettings,
  SEED,
  type Settings,
  WORKER_OPTIONS,
  type WorkerSettings,
} from "./common-options.js";
import type { Job } from "./job.js";
import { table } from "./layout.js";
import { addOptions, createParser } from "./parser.js";
import { hideUrl } from "./secrets.js";
import { complain } from "./terminal.js";

export interface Invocation {
  readonly name: string;
  readonly command: Command;
  readonly input?: string;
  /** The file whose whole text is the input, as with `--ideal`. */
  readonly document?: string;
  readonly options: Readonly<Record<string, unknown>>;
  readonly settings: Settings;
}

/** Put before `-x^2+2`, so that it is not taken for options. No real argument can hold it. */
const SHIELD = "\0";

const takesValue = (flag: string | undefined, specs: readonly OptionSpec[]): boolean =>
  specs.some(({ flags }) => flags.startsWith(`${flag} `));

/** A pasted row of a table: the parser would take its next cell for a term or a factor. */
function refuseRow(text: string): void {
  const tab = /(?<=[^-+−*/^=,([{\s] *)\t\s*(?=[-−]|\+\S|[\p{L}\d(["])/u.exec(text);
  if (!tab || /^\s*[[({][-+\d\s,/]*[\])}]\s*$/.test(text)) return;
  const cells = [text.slice(0, tab.index), text.slice(tab.index)].map((cell) => cell.trim());
  throw new UsageError(
    `the argument has a tab, so it is a row with the cells ${cells.map((cell) => JSON.stringify(cell.slice(0, 60))).join(" and ")}, or is one formula: give a row to --file with --column N, or write the formula with no tab`,
  );
}

const WORKER_SUMMARY = "answer the batches that --redis submits, until stopped";

function overview(): string {
  const rows = Object.entries(COMMANDS).map(([name, { summary }]) => [`  ${name}`, summary]);
  return `\nCommands (each has its own --help):\n${table([...rows, ["  worker", WORKER_SUMMARY]])}

Examples:
  galois "x^8 - 2"
  galois --file polynomials.txt --json
  galois subgroups 8T18`;
}

/** Reads the arguments. Commander prints help and its own complaints, and throws after either. */
export async function parseArguments(typed: readonly string[]): Promise<Invocation> {
  const { argv, url } = hideUrl(typed[0] === "help" ? [...typed.slice(1), "--help"] : typed);
  const common = [...GENERAL_OPTIONS, ...BATCH_OPTIONS];
  const at = argv.findIndex(
    (word, i) => Object.hasOwn(COMMANDS, word) && !takesValue(argv[i - 1], common),
  );
  const name = at < 0 ? DEFAULT_COMMAND : argv[at];
  const { command } = await COMMANDS[name].load();
  const { input, arguments: extras = [] } = command;
  const own = [...command.options, ...(input.options ?? []), SEED];
  const documents = (input.document ? [input.document] : []).map(({ option, description }) => ({
    flags: `${option} <F>`,
    description,
  }));

  const parser = createParser(
    at < 0 ? "galois" : `galois ${name}`,
    `Prints ${COMMANDS[name].summary}.`,
  )
    .argument(`[${input.name}]`, input.description)
    .allowExcessArguments();
  if (at < 0) parser.usage("[command] [options] [input]").addHelpText("after", overview);
  for (const extra of extras) parser.argument(`[${extra.name}]`, extra.description);
  const [documentKey] = addOptions(parser, documents);
  const ownKeys = addOptions(parser, own);
  addOptions(parser, GENERAL_OPTIONS);
  addOptions(parser.optionsGroup("Batches:"), BATCH_OPTIONS);
  if (argv.length === 0) parser.help({ error: true });

  const specs = [...documents, ...own, ...common];
  const shield = (word: string, i: number, words: readonly string[]): string =>
    /^-(?!-|[hV]?$)/.test(word) && !takesValue(words[i - 1], specs) ? SHIELD + word : word;
  parser.parse(argv.filter((_, i) => i !== at).map(shield), { from: "user" });

  const values = parser.opts<Settings & Record<string, string | undefined>>();
  checkSettings(values, command.stream !== undefined);
  const words = parser.args.map((word) => word.replace(SHIELD, ""));
  const document = documentKey === undefined ? undefined : values[documentKey];
  for (const note of idleSettings(values, document !== undefined)) complain(note);
  const sources = ["--file", ...(input.document ? [input.document.option] : [])];
  const files = [values.file, document].filter((file) => file !== undefined).length;
  if (files > 1 || (files === 1 && words.length > 0)) {
    throw new UsageError(
      `give the ${input.name} as an argument or by ${sources.join(" or ")}, not both`,
    );
  }
  if (files === 0 && words.length === 0) {
    throw new UsageError(`give the ${input.name}, or ${sources.join(" or ")}; see --help`);
  }
  if (words.length > 1 + extras.length) {
    // One of them could be a password, as in `-a secret`.
    if (url !== undefined)
      throw new UsageError(`too many arguments: put quotes round the ${input.name} and the URL`);
    throw new UsageError(
      at < 0 && /^[a-z-]{3,}$/i.test(words[0])
        ? `unknown command "${words[0]}"; the commands are ${Object.keys(COMMANDS).join(", ")}`
        : `too many arguments: put quotes round the ${input.name}, as in "${words.join(" ")}"`,
    );
  }
  if (input.notation === "polynomial" && words.length > 0) refuseRow(words[0]);
  const options = Object.fromEntries([
    ...ownKeys.map((key) => [key, values[key]]),
    ...extras.map((extra, i) => [extra.name, words[i + 1]]),
  ]);
  return {
    name,
    command,
    input: words[0],
    document,
    options,
    settings: { ...values, redis: values.redis && url },
  };
}

export function parseWorkerArguments(typed: readonly string[]): WorkerSettings {
  const { argv, url } = hideUrl(typed);
  const parser = createParser("galois worker", `Runs to ${WORKER_SUMMARY}.`);
  addOptions(parser, WORKER_OPTIONS);
  const settings = parser.parse(argv, { from: "user" }).opts<WorkerSettings>();
  if (url === undefined) throw new UsageError("a worker needs --redis URL");
  return { ...settings, redis: url };
}

export function jobOf({ name, options, settings }: Invocation): Job {
  const { json, csv, output, timeout } = settings;
  const isCsv = csv || (!json && /\.csv$/i.test(output ?? ""));
  // A certificate is for `galois verify`, and an output file must be one that --resume can read.
  const isJson = json || options.certificate || output !== undefined;
  return { command: name, options, timeout, style: isCsv ? "csv" : isJson ? "json" : "text" };
}
