// A listing shared between threads. Each walks the top of the tree, and takes the next subtree
// that no other has taken. The main thread lists too, and alone writes: when its reader is slow,
// the others fill their allowance of blocks and then wait.
import {
  MessageChannel,
  type MessagePort,
  receiveMessageOnPort,
  Worker,
} from "node:worker_threads";
import { canonicalBatches, type Shard, type VectorOptions } from "@galoisjs/orbit-enum";
import { type Perm, PermGroup } from "@galoisjs/perm-groups";
import { checkpoint } from "@galoisjs/polys";
import type { StreamOptions } from "../command.js";
import { messageOf } from "../terminal.js";
import { formatBatch } from "./text.js";

export interface Listing {
  readonly bounds: VectorOptions;
  readonly shard: Shard | undefined;
  readonly jobs: number;
  readonly style: StreamOptions["style"];
}

export interface ListingAssignment {
  readonly listing: Listing;
  readonly group: { degree: number; generators: readonly Perm[] };
  readonly counters: BigInt64Array;
  /** Which counter holds the number of this thread's blocks that are not yet written. */
  readonly slot: number;
  readonly port: MessagePort;
}

/** The counters of subtrees taken, of threads at work, and of messages sent. */
const [TAKEN, WORKING, SENT, FIRST_SLOT] = [0, 1, 2, 3];
const ALLOWANCE = 32n;
const WAIT_MS = 50;

function* blocksOf(G: PermGroup, listing: Listing, counters: BigInt64Array): Generator<Uint8Array> {
  const { bounds, shard, jobs, style } = listing;
  let [offered, ticket] = [0n, -1n];
  const take = (): boolean => {
    if (ticket < offered) ticket = Atomics.add(counters, TAKEN, 1n);
    return ticket === offered++;
  };
  const share = jobs > 1 ? { ways: jobs, take } : undefined;
  for (const batch of canonicalBatches(G, { ...bounds, shard, share }))
    yield formatBatch(batch, style);
}

/** What a worker thread runs. It sends blocks of text, or the message of an error. */
export function assist({ listing, group, counters, slot, port }: ListingAssignment): void {
  const announce = (): void => {
    Atomics.add(counters, SENT, 1n);
    Atomics.notify(counters, SENT);
  };
  Atomics.add(counters, WORKING, 1n);
  try {
    const G = new PermGroup(group.degree, group.generators);
    for (const block of blocksOf(G, listing, counters)) {
      if (block.length === 0) continue;
      Atomics.add(counters, slot, 1n);
      port.postMessage(block, [block.buffer as ArrayBuffer]);
      announce();
      while (Atomics.load(counters, slot) >= ALLOWANCE) Atomics.wait(counters, slot, ALLOWANCE);
    }
  } catch (error) {
    port.postMessage(messageOf(error));
  } finally {
    Atomics.sub(counters, WORKING, 1n);
    announce();
  }
}

const START = `const { file, assignment } = require("node:worker_threads").workerData;
require(file)(assignment);`;

/** The listing as blocks of whole lines: ascending from one thread, in no set order from more. */
export function* listOnThreads(
  G: PermGroup,
  listing: Listing,
  workerFile: string,
): Generator<Uint8Array> {
  const counters = new BigInt64Array(new SharedArrayBuffer(8 * (FIRST_SLOT + listing.jobs)));
  const helpers = Array.from({ length: listing.jobs - 1 }, (_, k) => {
    const { port1, port2 } = new MessageChannel();
    const group = { degree: G.degree, generators: G.generators };
    const assignment = { listing, group, counters, slot: FIRST_SLOT + k, port: port2 };
    const workerData = { file: workerFile, assignment };
    const worker = new Worker(START, { eval: true, workerData, transferList: [port2] });
    return { worker, port: port1, slot: assignment.slot };
  });

  function* received(): Generator<Uint8Array> {
    for (const { port, slot } of helpers) {
      // One more than the allowance finds an error behind a full queue, and starves no other thread.
      for (let k = 0; k <= ALLOWANCE; k++) {
        const message: Uint8Array | string | undefined = receiveMessageOnPort(port)?.message;
        if (message === undefined) break;
        if (typeof message === "string") throw new Error(`a worker failed: ${message}`);
        yield message;
        Atomics.sub(counters, slot, 1n);
        Atomics.notify(counters, slot);
      }
    }
  }

  try {
    for (const block of blocksOf(G, listing, counters)) {
      yield block;
      yield* received();
    }
    // Every subtree is now taken, so a thread that has not yet begun will find nothing to do.
    for (let working = true; working; checkpoint()) {
      const sent = Atomics.load(counters, SENT);
      working = Atomics.load(counters, WORKING) > 0n;
      yield* received();
      if (working) Atomics.wait(counters, SENT, sent, WAIT_MS);
    }
  } finally {
    for (const { worker } of helpers) void worker.terminate();
  }
}
