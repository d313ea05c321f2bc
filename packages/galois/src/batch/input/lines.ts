// Bytes to lines of text: the one place that knows of encodings and line endings.
import { isAscii, isUtf8 } from "node:buffer";
import { closeSync, createReadStream, existsSync, openSync, readSync, statSync } from "node:fs";
import { UsageError } from "../../cli/command.js";
import { messageOf } from "../../cli/terminal.js";

export interface Line {
  readonly number: number;
  /** Null if the line is longer than the limit. */
  readonly text: string | null;
}

export interface DecodeOptions {
  readonly encoding?: string;
  /** Told when the encoding, or that a line is a title, had to be guessed. */
  readonly onGuess?: (note: string) => void;
  readonly maxLineBytes?: number;
}

export const MAX_LINE_BYTES = 2 ** 26;
const MAX_DOCUMENT_CHARACTERS = 2 ** 28;
const BLOCK_BYTES = 1 << 14;
const ENDING = /\r\n?|\n/g;

const NOT_TEXT: readonly (readonly [string, string])[] = [
  ["504b0304", "is a ZIP archive or a workbook: save it as CSV"],
  ["d0cf11e0", "is a workbook: save it as CSV"],
  ["1f8b", "is compressed: pipe it through zcat, to --file -"],
  ["fffe0000", "is in UTF-32: save it as UTF-8"],
  ["0000feff", "is in UTF-32: save it as UTF-8"],
];

/** UTF-16, by its mark or by the zero byte of a first character in ASCII. */
function wideEncodingOf(head: Buffer): string | undefined {
  const hex = head.toString("hex", 0, 4);
  const refusal = NOT_TEXT.find(([mark]) => hex.startsWith(mark));
  if (refusal) throw new UsageError(`the file ${refusal[1]}`);
  if (hex.startsWith("fffe") || head[1] === 0) return "utf-16le";
  return hex.startsWith("feff") || head[0] === 0 ? "utf-16be" : undefined;
}

/** The bytes, turned to UTF-8 if they are in UTF-16 or an encoding is named. */
async function* narrow(chunks: AsyncIterable<Buffer>, named?: string): AsyncGenerator<Buffer> {
  let head: Buffer | null = Buffer.alloc(0);
  let decoder: TextDecoder | undefined;
  for await (let chunk of chunks) {
    if (head) {
      chunk = Buffer.concat([head, chunk]);
      head = chunk.length < 2 ? chunk : null;
      if (head) continue;
      const encoding = named ?? wideEncodingOf(chunk);
      decoder = encoding === undefined ? undefined : new TextDecoder(encoding);
    }
    yield decoder ? Buffer.from(decoder.decode(chunk, { stream: true })) : chunk;
  }
  yield head ?? Buffer.from(decoder?.decode() ?? "");
}

/** Splits bytes into lines at LF, CRLF or CR, and yields them in runs, as they arrive. */
export async function* decodeLines(
  chunks: AsyncIterable<Buffer>,
  { encoding, onGuess, maxLineBytes = MAX_LINE_BYTES }: DecodeOptions = {},
): AsyncGenerator<Line[]> {
  let number = 0;
  let western: TextDecoder | undefined;
  let pieces: Buffer[] = [];
  let held = 0;
  let afterReturn = false;

  function decode(bytes: Buffer): string {
    if (isUtf8(bytes)) return bytes.toString();
    if (!western)
      onGuess?.(`line ${number} is not UTF-8, so it is read as Windows-1252; see --encoding`);
    western ??= new TextDecoder("windows-1252");
    // Unless it is streaming, Node 20 takes this encoding for Latin-1, and loses the dashes.
    return western.decode(bytes, { stream: true });
  }

  function finish(last: Buffer): Line {
    number++;
    const tooLong = held + last.length > maxLineBytes;
    const text = tooLong ? null : decode(held === 0 ? last : Buffer.concat([...pieces, last]));
    if (held > 0) [pieces, held] = [[], 0];
    return { number, text };
  }

  function split(chunk: Buffer): Line[] {
    const lines: Line[] = [];
    // One character for each byte, so that a place in it is a place in the chunk.
    const bytes = chunk.toString("latin1");
    const ascii = isAscii(chunk) && chunk.length <= maxLineBytes;
    let start = afterReturn && bytes.startsWith("\n") ? 1 : 0;
    if (bytes !== "") afterReturn = bytes.endsWith("\r");
    for (ENDING.lastIndex = start; ; start = ENDING.lastIndex) {
      const end = ENDING.exec(bytes)?.index;
      if (end === undefined) break;
      lines.push(
        ascii && held === 0
          ? { number: ++number, text: bytes.slice(start, end) }
          : finish(chunk.subarray(start, end)),
      );
    }
    held += chunk.length - start;
    if (held > maxLineBytes) pieces = [];
    else if (start < chunk.length) pieces.push(chunk.subarray(start));
    return lines;
  }

  for await (const chunk of narrow(chunks, encoding)) yield split(chunk);
  if (held > 0) yield [finish(Buffer.alloc(0))];
}

/** Undefined for stdin, a pipe, or a file that cannot be read. */
export function sizeOnDisk(file: string | undefined): number | undefined {
  if (file === undefined || file === "-" || !existsSync(file)) return undefined;
  const stats = statSync(file);
  return stats.isFile() ? stats.size : undefined;
}

/** A stream gives one block for each turn of the event loop, and a busy thread has few turns. */
function* blocksOf(file: string): Generator<Buffer> {
  const descriptor = openSync(file, "r");
  try {
    for (;;) {
      const block = Buffer.allocUnsafe(BLOCK_BYTES);
      const length = readSync(descriptor, block);
      if (length === 0) return;
      yield block.subarray(0, length);
    }
  } finally {
    closeSync(descriptor);
  }
}

/** The bytes of a file, or of stdin for "-". */
export async function* readBytes(file: string): AsyncGenerator<Buffer> {
  try {
    if (sizeOnDisk(file) !== undefined) yield* blocksOf(file);
    else yield* file === "-" ? process.stdin : createReadStream(file);
  } catch (error) {
    throw new UsageError(`cannot read ${file}: ${messageOf(error)}`);
  }
}

export const tooLong = (): string => `the line is past the limit of ${MAX_LINE_BYTES >> 20} MiB`;

/** All the lines as one text. */
export async function joinLines(runs: AsyncIterable<readonly Line[]>): Promise<string> {
  let document = "";
  for await (const lines of runs) {
    for (const { number, text } of lines) {
      if (text === null) throw new UsageError(`line ${number}: ${tooLong()}`);
      document += `${text}\n`;
    }
    if (document.length > MAX_DOCUMENT_CHARACTERS) {
      throw new UsageError("the file is past the limit of 256 MiB for one document");
    }
  }
  return document.replace(/^\uFEFF/, "");
}
