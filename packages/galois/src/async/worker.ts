// The script of a worker: it answers one request at a time.
import { CatalogueError, loadCatalogue } from "@galoisjs/perm-groups";
import { GaloisError, withControl } from "@galoisjs/polys";
import type { OrderBounds } from "../index.js";
import * as functions from "./functions.js";
import type { Reply, Request } from "./protocol.js";
import { pack, unpack } from "./wire.js";

type Callable = Record<string, (...args: unknown[]) => unknown>;

const node = globalThis.process?.getBuiltinModule?.("node:worker_threads").parentPort;
const reply = (message: Reply): void => (node ?? globalThis).postMessage(message);

function argumentsOf({ args, at, hears }: Request): unknown[] {
  const list = unpack(args) as unknown[];
  if (hears.bounds)
    Object.assign(list[at] as object, { onBounds: (bounds: OrderBounds) => reply({ bounds }) });
  return list;
}

function run(request: Request): unknown {
  return (functions as Callable)[request.name](...argumentsOf(request));
}

async function answer(request: Request): Promise<Reply> {
  const onProgress = request.hears.progress ? (progress: string) => reply({ progress }) : undefined;
  for (;;) {
    try {
      return { value: withControl({ onProgress }, () => pack(run(request), true)) };
    } catch (error) {
      // In a browser the library cannot wait for a table above degree 15, so it names the table.
      if (node || !(error instanceof CatalogueError)) throw error;
      onProgress?.(`loading the groups of degree ${error.degree}`);
      await loadCatalogue(error.degree);
    }
  }
}

function hear(request: Request): void {
  answer(request)
    .then(reply)
    .catch((error) =>
      reply({ error: pack(error, true), isFault: !(error instanceof GaloisError) }),
    );
}

if (node) node.on("message", hear);
else addEventListener("message", ({ data }) => hear(data));
