import type { Outcome } from "../cli/job.js";

const STARTED = 0;
const END = 1;
const HEADER_BYTES = 8;
const CAPACITY = 1 << 18;

/**
 * Shared memory in which a worker writes each outcome as soon as it has it. The main thread can
 * then print it while the worker is busy with the next task, and keeps it if the worker dies, all
 * without a message for each line.
 */
export class Journal {
  private readonly counters: Int32Array;
  private readonly bytes: Buffer;
  private readTo = 0;

  constructor(readonly memory = new SharedArrayBuffer(HEADER_BYTES + CAPACITY)) {
    this.counters = new Int32Array(memory, 0, 2);
    this.bytes = Buffer.from(memory, HEADER_BYTES);
  }

  /** How many tasks the worker has begun. */
  get started(): number {
    return Atomics.load(this.counters, STARTED);
  }

  start(): void {
    Atomics.add(this.counters, STARTED, 1);
  }

  /** Adds the outcome, unless there is no room for it. */
  write(outcome: Outcome): boolean {
    const record = `${JSON.stringify(outcome)},`;
    const end = this.counters[END];
    // UTF-8 takes at most three bytes for a code unit.
    if (end + 3 * record.length > CAPACITY) return false;
    Atomics.store(this.counters, END, end + this.bytes.write(record, end));
    return true;
  }

  /** The outcomes written since the last call. */
  read(): Outcome[] {
    const [from, to] = [this.readTo, Atomics.load(this.counters, END)];
    this.readTo = to;
    return from === to ? [] : JSON.parse(`[${this.bytes.toString("utf8", from, to - 1)}]`);
  }

  clear(): void {
    this.counters.fill(0);
    this.readTo = 0;
  }
}
