// The workers, and the calls that wait for them. A busy worker reads no messages, so it has one call
// at a time, and a call is stopped by ending its worker.
import { processorCount, spawn, type Thread } from "../spawn.js";
import { KEPT_EXTENSIONS, type Reply, type Request } from "./protocol.js";

export interface Call {
  readonly request: Request;
  hear(reply: Reply): void;
  fail(error: unknown): void;
}

interface Slot {
  readonly thread: Thread;
  call?: Call;
  /** The extensions that it holds solved, the last used at the end. The worker keeps the same list. */
  holds: number[];
}

/** Even on one core, a few long calls should not hold up a short one. */
const FEWEST_WORKERS = 4;
const slots = new Set<Slot>();
const waiting = new Set<Call>();
let limit: number | undefined;

function retire(slot: Slot): void {
  slot.call = undefined;
  if (slots.delete(slot)) slot.thread.end();
}

function start(): Slot {
  const hear = (reply: Reply): void => {
    const { call } = slot;
    const isLast = "value" in reply || "error" in reply;
    if (isLast) {
      slot.call = undefined;
      slot.thread.hold(false);
      // After a fault of the program, the worker's caches cannot be trusted.
      if ("error" in reply && reply.isFault) retire(slot);
    }
    call?.hear(reply);
    if (isLast) dispatch();
  };
  const fail = (cause: string): void => {
    const { call } = slot;
    retire(slot);
    call?.fail(new Error(`the worker failed: ${cause}`));
    dispatch();
  };
  const slot: Slot = { thread: spawn(hear, fail), holds: [] };
  slots.add(slot);
  return slot;
}

/** A question to an extension waits for the worker that has solved it. */
function slotFor({ extension }: Request): Slot | undefined {
  const all = [...slots];
  const holder = extension && all.find(({ holds }) => holds.includes(extension.id));
  if (holder) return holder.call ? undefined : holder;
  const idle = all.filter(({ call }) => !call).sort((a, b) => a.holds.length - b.holds.length);
  limit ??= Math.max(FEWEST_WORKERS, processorCount());
  return idle[0] ?? (slots.size < limit ? start() : undefined);
}

function dispatch(): void {
  for (const call of waiting) {
    const { request } = call;
    try {
      const slot = slotFor(request);
      if (!slot && !request.extension) return;
      if (!slot) continue;
      waiting.delete(call);
      slot.call = call;
      slot.thread.hold(true);
      slot.thread.send(request);
      const id = request.extension?.id;
      if (id !== undefined)
        slot.holds = [...slot.holds.filter((held) => held !== id), id].slice(-KEPT_EXTENSIONS);
    } catch (error) {
      release(call);
      call.fail(error);
    }
  }
}

function release(call: Call): void {
  waiting.delete(call);
  for (const slot of slots) if (slot.call === call) retire(slot);
}

export function submit(call: Call): void {
  waiting.add(call);
  dispatch();
}

/** Takes a call out of the queue, or ends its worker. */
export function withdraw(call: Call): void {
  release(call);
  // Calls that share the signal of this one are about to go too, and need no new worker.
  queueMicrotask(dispatch);
}
