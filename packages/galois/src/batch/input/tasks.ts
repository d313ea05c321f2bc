// Tells what kind of file this is from its first lines, and reads it as tasks.
import { UsageError } from "../../cli/command.js";
import type { Task } from "../../cli/job.js";
import { isBlankOrComment, type Wanted, whichColumn } from "./columns.js";
import { beginsDocument, jsonDocumentTasks, jsonLineTask } from "./json.js";
import { type DecodeOptions, decodeLines, joinLines, type Line, tooLong } from "./lines.js";
import { findLayout, MAX_PREAMBLE, strangeHeader, TableReader } from "./table.js";

export interface Source {
  /** The columns that pass through, as far as the start of the file shows them. */
  readonly columns: readonly string[];
  /** Whether later rows may have other columns, as JSON objects may. */
  readonly irregular: boolean;
  readonly tasks: AsyncIterable<readonly Task[]> | Iterable<readonly Task[]>;
}

interface LineReader {
  read(line: Line): Task[];
  end?(): Task[];
}

const RUN = 512;
const looksLikeJson = (text: string): boolean => /^(\{\s*("|$)|\[\s*(["[{]|$)|")/.test(text);
const contentOf = ({ text }: Line): string => text?.trim() ?? "…";

/** One input a line, as text or as JSON. */
function listReader(wanted: Wanted): LineReader {
  return {
    read({ number: line, text }) {
      if (text === null) return [{ line, input: "", error: tooLong() }];
      const input = text.trim();
      if (isBlankOrComment(input)) return [];
      const isJson = !wanted.spec.verbatim && looksLikeJson(input);
      return [isJson ? jsonLineTask(line, input, wanted) : { line, input }];
    },
  };
}

async function* tasksFrom(runs: AsyncIterable<readonly Line[]>, reader: LineReader) {
  for await (const lines of runs) yield lines.flatMap((line) => reader.read(line));
  yield reader.end?.() ?? [];
}

function jsonSource(first: readonly Task[], tasks: Source["tasks"]): Source {
  const names = first.flatMap(({ columns = [] }) => columns.map(([name]) => name));
  return { columns: [...new Set(names)], irregular: true, tasks };
}

export async function openSource(
  bytes: AsyncIterable<Buffer>,
  wanted: Wanted,
  options: DecodeOptions = {},
): Promise<Source> {
  const runs = decodeLines(bytes, options);
  let head: Line[] = [];
  const first = (): Line | undefined => head.find((line) => !isBlankOrComment(contentOf(line)));
  // A program that writes one line and waits for the answer must get it, so read on only while
  // the first line may be a title.
  const undecided = (): boolean => {
    const line = first();
    if (!line) return true;
    if (head.length >= MAX_PREAMBLE || looksLikeJson(contentOf(line))) return false;
    const isTitle = /^\p{L}{3}[^^*()]*$/u.test(contentOf(line));
    const unanswerable = head.filter((other) => contentOf(other) !== "").length < 2;
    return wanted.column === undefined ? isTitle && unanswerable : !findLayout(head, wanted);
  };
  while (undecided()) {
    const { done, value } = await runs.next();
    if (done) break;
    head = head.concat(value);
  }
  async function* all(): AsyncGenerator<readonly Line[]> {
    yield head.splice(0);
    yield* runs;
  }

  const line = first();
  const start = line ? contentOf(line) : "";
  const list = listReader(wanted);
  const asList = (): Source => ({ columns: [], irregular: false, tasks: tasksFrom(all(), list) });
  if (wanted.spec.verbatim) {
    if (!line || start !== "{") return asList();
    return { ...asList(), tasks: [[{ line: line.number, input: await joinLines(all()) }]] };
  }
  if (line && looksLikeJson(start) && !start.startsWith('"')) {
    if (!beginsDocument(start, wanted)) return jsonSource(list.read(line), tasksFrom(all(), list));
    head = head.slice(head.indexOf(line));
    const tasks = jsonDocumentTasks(await joinLines(all()), wanted);
    const count = Math.ceil(tasks.length / RUN);
    return jsonSource(
      tasks,
      Array.from({ length: count }, (_, i) => tasks.slice(i * RUN, (i + 1) * RUN)),
    );
  }
  const layout = findLayout(head, wanted);
  if (layout) {
    const table = new TableReader(layout, wanted);
    return { columns: table.columns, irregular: false, tasks: tasksFrom(all(), table) };
  }
  const names = strangeHeader(head);
  if (names) throw new UsageError(whichColumn(names, wanted));
  if (wanted.column !== undefined)
    throw new UsageError(`the file has no column "${wanted.column}"`);
  return asList();
}
