// Tells what kind of file this is from its first lines, and reads it as tasks.
import { UsageError } from "../../cli/command.js";
import type { Task } from "../../cli/job.js";
import { reservedNameWarning } from "../../cli/reserved-names.js";
import { formulaRank, hasWord } from "./cells.js";
import { columnNumber, matchingColumns, type Wanted, whichColumn } from "./columns.js";
import { isBlankOrComment, withoutBlockComments } from "./comments.js";
import { findLayout, loneHeader, MAX_PREAMBLE, strangeHeader } from "./header.js";
import { beginsDocument, jsonDocumentTasks, jsonLineTask, looksLikeJson } from "./json.js";
import { type DecodeOptions, decodeLines, joinLines, type Line, tooLong } from "./lines.js";
import { isTitle, ListReader } from "./list.js";
import { declaredNames } from "./listing.js";
import { type LineReader, PAUSE, PAUSE_MS, Runs, tasksFrom } from "./reader.js";
import { TableReader, unwrapping } from "./table.js";

export interface Source {
  /** The columns that pass through, as far as the start of the file shows them. */
  readonly columns: readonly string[];
  /** Whether later rows may have other columns, as JSON objects may. */
  readonly irregular: boolean;
  readonly tasks: AsyncIterable<readonly Task[]> | Iterable<readonly Task[]>;
}

const RUN = 512;
/** The start of a file shows its kind within this many characters, however long its lines are. */
const MAX_HEAD_CHARACTERS = 1 << 20;
const contentOf = ({ text }: Line): string => text?.trim() ?? "…";
const holdsContent = (line: Line): boolean => !isBlankOrComment(contentOf(line));

/** A header may begin with a column named "#", and then its rows with "#12". */
const mayHoldContent = (line: Line): boolean =>
  holdsContent(line) || /^#\d*[,;\t|]/.test(contentOf(line));

/** One input a line, as it stands or as JSON. */
function plainReader(wanted: Wanted): LineReader {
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

function irregularSource(first: readonly Task[], tasks: Source["tasks"]): Source {
  const names = first.flatMap(({ columns = [] }) => columns.map(([name]) => name));
  return { columns: [...new Set(names)], irregular: true, tasks };
}

/** The first lines: enough to tell the kind of file, or as many as come without a pause. */
async function readHead(runs: Runs, wanted: Wanted): Promise<Line[]> {
  const head: Line[] = [];
  // After a pause, read on only while the first line may be a title.
  const undecided = (content: readonly Line[]): boolean => {
    if (content.length === 0) return true;
    const first = contentOf(content[0]);
    if (looksLikeJson(first)) return false;
    if (wanted.column !== undefined) return !findLayout(head, wanted);
    return content.length < 2 && /^\p{L}{3}[^^*()]*$/u.test(first);
  };
  for (let size = 0, content: Line[] = []; ; ) {
    const isFull = content.length >= MAX_PREAMBLE || size > MAX_HEAD_CHARACTERS;
    if (isFull && content.length > 0) return head;
    const lines = await runs.next(undecided(content) ? undefined : PAUSE_MS);
    if (lines === undefined || lines === PAUSE) return head;
    for (const line of lines) {
      head.push(line);
      size += line.text?.length ?? 0;
      if (mayHoldContent(line)) content.push(line);
    }
  }
}

async function documentOf(head: readonly Line[], runs: Runs): Promise<string> {
  async function* all(): AsyncGenerator<readonly Line[]> {
    yield head;
    for (let lines = await runs.next(); lines && lines !== PAUSE; lines = await runs.next())
      yield lines;
  }
  return joinLines(all());
}

/** The lines above the first input that are not inputs, and any repeat of a header. */
function passedLines(sample: readonly Line[], wanted: Wanted, note?: (note: string) => void) {
  const header = loneHeader(sample, wanted);
  const titles = new Set<number>();
  for (const [i, line] of sample.entries()) {
    if (!holdsContent(line) || line === header) continue;
    const below = sample[i + 1];
    const isAbove = header !== undefined && line.number < header.number;
    if (!below || !isTitle(contentOf(line), isAbove ? "" : contentOf(below), wanted)) break;
    if (!sample.slice(i + 1).some(holdsContent)) break;
    titles.add(line.number);
    if (!isAbove) note?.(`line ${line.number} is taken for a title`);
  }
  const name = header && contentOf(header);
  return (line: Line): boolean =>
    titles.has(line.number) || (name !== undefined && contentOf(line) === name);
}

async function sourceOf(
  bytes: AsyncIterable<Buffer>,
  wanted: Wanted,
  options: DecodeOptions = {},
): Promise<Source> {
  const { notation, verbatim } = wanted.spec;
  const lines = decodeLines(bytes, options);
  const runs = new Runs(notation ? withoutBlockComments(lines) : lines);
  const head = await readHead(runs, wanted);
  // The kind of file must not depend on the size of the blocks in which it came.
  const last = head.filter(mayHoldContent).slice(0, MAX_PREAMBLE).at(-1)?.number ?? 0;
  const sample = head.filter(({ number }) => number <= last);
  const content = sample.filter(holdsContent);
  const [line] = content;
  const start = line ? contentOf(line) : "";
  const plain = plainReader(wanted);
  const regular = (reader: LineReader, columns: readonly string[] = []): Source => ({
    columns,
    irregular: false,
    tasks: tasksFrom(head, runs, reader),
  });
  if (verbatim) {
    if (start !== "{") return regular(plain);
    const tasks = [[{ line: line.number, input: await documentOf(head, runs) }]];
    return { columns: [], irregular: false, tasks };
  }

  const texts = content.map(contentOf);
  const isJson = looksLikeJson(start) && !start.startsWith('"');
  if (isJson && beginsDocument(texts, wanted)) {
    const tasks = jsonDocumentTasks(await documentOf(head.slice(head.indexOf(line)), runs), wanted);
    const count = Math.ceil(tasks.length / RUN);
    return irregularSource(
      tasks,
      Array.from({ length: count }, (_, i) => tasks.slice(i * RUN, (i + 1) * RUN)),
    );
  }
  const record = content.find((other) => /^\{\s*"/.test(contentOf(other)));
  if (record && (record === line || formulaRank(start) === 0))
    return irregularSource(plain.read(record), tasksFrom(head, runs, plain));

  const isProgram = notation && texts.some((text) => /^(?:columns|data)\s*:?=\s*[[{]/.test(text));
  const layout = isProgram || isJson ? undefined : findLayout(sample, wanted);
  if (layout && (layout.names.length > 1 || !notation)) {
    const table = new TableReader(layout, wanted);
    return regular(notation ? unwrapping(table, layout, wanted) : table, table.columns);
  }
  const names = isProgram || isJson ? undefined : strangeHeader(sample, wanted);
  if (names) throw new UsageError(whichColumn(names, wanted));
  const form = sample.findIndex((other) => contentOf(other).endsWith("list has the form:"));
  const titles =
    form >= 0 && sample[form + 1] ? declaredNames(contentOf(sample[form + 1])) : undefined;
  // A text download that leaves out the input still has lists, such as class groups.
  if (
    titles &&
    !isProgram &&
    columnNumber(wanted) === undefined &&
    matchingColumns(titles, wanted).length === 0
  )
    throw new UsageError(whichColumn(titles, wanted));
  const isDeclared = isProgram || sample.some((other) => declaredNames(contentOf(other)));
  if (
    wanted.column !== undefined &&
    !layout &&
    !isDeclared &&
    !isJson &&
    columnNumber(wanted) === undefined
  )
    throw new UsageError(`the file has no column "${wanted.column}"`);
  if (!notation) return isJson ? irregularSource([], tasksFrom(head, runs, plain)) : regular(plain);

  const passed = passedLines(sample, wanted, options.onGuess);
  const asked =
    layout && columnNumber(wanted) === undefined ? { ...wanted, column: undefined } : wanted;
  const trial = new ListReader(sample, asked, passed);
  const first = [...sample.flatMap((other) => trial.read(other)), ...trial.flush()];
  const reader = new ListReader(sample, asked, passed);
  if (!isJson && first.every(({ columns = [] }) => columns.length === 0)) return regular(reader);
  return irregularSource(first, tasksFrom(head, runs, reader));
}

/** Warns once, at the first formula with a name that gp reserves. */
async function* warning(tasks: Source["tasks"], field: string, note: (note: string) => void) {
  let warned = false;
  for await (const run of tasks) {
    for (const { line, input, options } of warned ? [] : run) {
      const text =
        reservedNameWarning(input) ??
        reservedNameWarning((options?.field as string | undefined) ?? field);
      if (!text || hasWord(input)) continue;
      note(`line ${line}: ${text}`);
      warned = true;
      break;
    }
    yield run;
  }
}

export async function openSource(
  bytes: AsyncIterable<Buffer>,
  wanted: Wanted,
  options: DecodeOptions = {},
): Promise<Source> {
  const source = await sourceOf(bytes, wanted, options);
  if (wanted.spec.notation !== "polynomial" || !options.onGuess) return source;
  return { ...source, tasks: warning(source.tasks, wanted.field ?? "", options.onGuess) };
}
