import { InvalidArgumentError, Option, Command as Parser } from "commander";
import manifest from "../../package.json";
import { type Command, type OptionSpec, UsageError } from "./command.js";
import { COMMANDS, DEFAULT_COMMAND } from "./commands/index.js";
import { BATCH_OPTIONS, GENERAL_OPTIONS, SEED, type Settings } from "./common-options.js";
import { table } from "./layout.js";
import { messageOf, writeError, writeOutput } from "./terminal.js";

export interface Invocation {
  readonly name: string;
  readonly command: Command;
  readonly input?: string;
  /** The file that holds the whole of one input. */
  readonly document?: string;
  readonly options: Readonly<Record<string, unknown>>;
  readonly settings: Settings;
}

/** Put before `-x^2+2`, so that it is not taken for options. No real argument can hold it. */
const SHIELD = "\0";

const takesValue = (flag: string | undefined, specs: readonly OptionSpec[]): boolean =>
  specs.some(({ flags }) => flags.startsWith(`${flag} `));

function toOption({ flags, description, choices, parse }: OptionSpec): Option {
  const option = new Option(flags, description);
  if (choices) option.choices(choices);
  if (!parse) return option;
  return option.argParser((text) => {
    try {
      return parse(text);
    } catch (error) {
      throw new InvalidArgumentError(messageOf(error));
    }
  });
}

function overview(): string {
  const rows = Object.entries(COMMANDS).map(([name, { summary }]) => [`  ${name}`, summary]);
  return `\nCommands (each has its own --help):\n${table(rows)}

Examples:
  galois "x^8 - 2"
  galois --file polynomials.txt --json
  galois subgroups 8T18`;
}

/** Reads the arguments. Commander prints help and its own complaints, and throws after either. */
export async function parseArguments(typed: readonly string[]): Promise<Invocation> {
  const argv = typed[0] === "help" ? [...typed.slice(1), "--help"] : typed;
  const common = [...GENERAL_OPTIONS, ...BATCH_OPTIONS];
  const at = argv.findIndex(
    (word, i) => Object.hasOwn(COMMANDS, word) && !takesValue(argv[i - 1], common),
  );
  const name = at < 0 ? DEFAULT_COMMAND : argv[at];
  const { command } = await COMMANDS[name].load();
  const { input, arguments: extras = [] } = command;
  const own = [...command.options, SEED];
  const documents = (input.document ? [input.document] : []).map(({ option, description }) => ({
    flags: `${option} <F>`,
    description,
  }));

  const parser = new Parser(at < 0 ? "galois" : `galois ${name}`)
    .description(`Prints ${COMMANDS[name].summary}.`)
    .version(manifest.version)
    .argument(`[${input.name}]`, input.description)
    .allowExcessArguments()
    .exitOverride()
    .configureOutput({
      writeOut: writeOutput,
      writeErr: writeError,
      outputError: (text, write) => write(text.replace(/^error:/, "galois:")),
    });
  if (at < 0) parser.usage("[command] [options] [input]").addHelpText("after", overview);
  for (const extra of extras) parser.argument(`[${extra.name}]`, extra.description);
  const add = (spec: OptionSpec): string => {
    const option = toOption(spec);
    parser.addOption(option);
    return option.attributeName();
  };
  const [documentKey] = documents.map(add);
  const ownKeys = own.map(add);
  GENERAL_OPTIONS.forEach(add);
  parser.optionsGroup("Batches:");
  BATCH_OPTIONS.forEach(add);
  if (argv.length === 0) parser.help({ error: true });

  const specs = [...documents, ...own, ...common];
  const shield = (word: string, i: number, words: readonly string[]): string =>
    /^-(?!-|[hV]?$)/.test(word) && !takesValue(words[i - 1], specs) ? SHIELD + word : word;
  parser.parse(argv.filter((_, i) => i !== at).map(shield), { from: "user" });

  const values = parser.opts<Settings & Record<string, string | undefined>>();
  const words = parser.args.map((word) => word.replace(SHIELD, ""));
  const document = documentKey === undefined ? undefined : values[documentKey];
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
    throw new UsageError(
      at < 0 && /^[a-z-]{3,}$/i.test(words[0])
        ? `unknown command "${words[0]}"; the commands are ${Object.keys(COMMANDS).join(", ")}`
        : `too many arguments: put quotes round the ${input.name}, as in "${words.join(" ")}"`,
    );
  }
  const options = Object.fromEntries([
    ...ownKeys.map((key) => [key, values[key]]),
    ...extras.map((extra, i) => [extra.name, words[i + 1]]),
  ]);
  try {
    command.check?.(options);
  } catch (error) {
    throw new UsageError(messageOf(error));
  }
  return { name, command, input: words[0], document, options, settings: values };
}
