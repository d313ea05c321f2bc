import type { Outcome } from "../cli/job.js";

const [STARTED, WRITTEN, FINISHED] = [0, 1, 2];
const COUNTERS = 4;
/** For each outcome: its status, the lengths of its text and tally, and the byte where it ends. */
const ENTRY = 4;
const MAX_OUTCOMES = 1024;
const HEADER_WORDS = COUNTERS + ENTRY * MAX_OUTCOMES;
const CAPACITY = 1 << 18;
const STATUSES = ["done", "failed", "interrupted"] as const;

/**
 * Shared memory in which a worker writes each outcome as soon as it has it. The main thread can
 * then print it while the worker is busy with the next task, and keeps it if the worker dies, all
 * without a message for each line.
 */
export class Journal {
  private readonly words: Int32Array;
  private readonly bytes: Buffer;
  /** How far this side has written or read, in outcomes and in bytes. */
  private count = 0;
  private offset = 0;

  constructor(readonly memory = new SharedArrayBuffer(4 * HEADER_WORDS + CAPACITY)) {
    this.words = new Int32Array(memory, 0, HEADER_WORDS);
    this.bytes = Buffer.from(memory, 4 * HEADER_WORDS);
  }

  /** How many tasks the worker has begun. */
  get started(): number {
    return Atomics.load(this.words, STARTED);
  }

  start(): void {
    Atomics.add(this.words, STARTED, 1);
  }

  /** Whether the worker is done with its chunk. A busy thread can see this, but not a message. */
  get finished(): boolean {
    return Atomics.load(this.words, FINISHED) !== 0;
  }

  finish(): void {
    Atomics.store(this.words, FINISHED, 1);
  }

  /** Adds the outcome, unless there is no room for it. */
  write({ status, text, tally }: Outcome): boolean {
    const record = text + (tally ?? "");
    // UTF-8 takes at most three bytes for a code unit.
    if (this.count === MAX_OUTCOMES || this.offset + 3 * record.length > CAPACITY) return false;
    this.offset += this.bytes.write(record, this.offset);
    const at = COUNTERS + ENTRY * this.count++;
    this.words[at] = STATUSES.indexOf(status);
    this.words[at + 1] = text.length;
    this.words[at + 2] = tally?.length ?? -1;
    this.words[at + 3] = this.offset;
    Atomics.store(this.words, WRITTEN, this.count);
    return true;
  }

  /** The outcomes written since the last call. */
  read(): Outcome[] {
    const { words } = this;
    const written = Atomics.load(words, WRITTEN);
    if (written === this.count) return [];
    const end = words[COUNTERS + ENTRY * written - 1];
    const records = this.bytes.toString("utf8", this.offset, end);
    this.offset = end;
    const outcomes: Outcome[] = [];
    for (let from = 0; this.count < written; this.count++) {
      const at = COUNTERS + ENTRY * this.count;
      const middle = from + words[at + 1];
      const to = middle + Math.max(0, words[at + 2]);
      const tally = words[at + 2] < 0 ? undefined : records.slice(middle, to);
      outcomes.push({ status: STATUSES[words[at]], text: records.slice(from, middle), tally });
      from = to;
    }
    return outcomes;
  }

  clear(): void {
    this.words.fill(0, 0, COUNTERS);
    [this.count, this.offset] = [0, 0];
  }
}
