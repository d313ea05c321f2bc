import { createReadStream } from "node:fs";
import { UsageError } from "../../cli/command.js";
import { messageOf } from "../../cli/terminal.js";

export interface Line {
  readonly number: number;
  readonly text: string;
}

/** The lines of a file, in runs, as they arrive. */
export async function* readLines(file: string): AsyncGenerator<Line[]> {
  const stream = file === "-" ? process.stdin : createReadStream(file);
  let rest = "";
  let number = 0;
  try {
    for await (const chunk of stream.setEncoding("utf8")) {
      const texts = (rest + chunk).split("\n");
      rest = texts.pop() ?? "";
      yield texts.map((text) => ({ number: ++number, text }));
    }
  } catch (error) {
    throw new UsageError(`cannot read ${file}: ${messageOf(error)}`);
  }
  if (rest !== "") yield [{ number: ++number, text: rest }];
}

export async function readDocument(file: string): Promise<string> {
  let document = "";
  for await (const lines of readLines(file)) for (const { text } of lines) document += `${text}\n`;
  return document;
}
