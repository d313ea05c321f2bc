// Commander, set up to print through our own output and to throw where it would exit.
import { InvalidArgumentError, Option, Command as Parser } from "commander";
import manifest from "../../package.json";
import type { OptionSpec } from "./command.js";
import { withoutValue } from "./secrets.js";
import { messageOf, writeError, writeOutput } from "./terminal.js";

export function createParser(name: string, description: string): Parser {
  return new Parser(name)
    .description(description)
    .version(manifest.version)
    .exitOverride()
    .configureOutput({
      writeOut: writeOutput,
      writeErr: writeError,
      outputError: (text, write) => write(withoutValue(text).replace(/^error:/, "galois:")),
    });
}

/** Adds the options, and gives the names of their values. */
export function addOptions(parser: Parser, specs: readonly OptionSpec[]): string[] {
  return specs.map(({ flags, description, choices, parse }) => {
    const option = new Option(flags, description);
    if (choices) option.choices(choices);
    if (parse) {
      option.argParser((text) => {
        try {
          return parse(text);
        } catch (error) {
          throw new InvalidArgumentError(messageOf(error));
        }
      });
    }
    parser.addOption(option);
    return option.attributeName();
  });
}
