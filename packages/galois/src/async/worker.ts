// The script of a worker: it answers one request at a time.
import { CatalogueError, loadCatalogue, loadSmallGroups } from "@galoisjs/perm-groups";
import { GaloisError, withControl } from "@galoisjs/polys";
import { type GaloisExtension, galoisExtension, type OrderBounds } from "../index.js";
import * as functions from "./functions.js";
import { KEPT_EXTENSIONS, type Origin, type Reply, type Request, type Solved } from "./protocol.js";
import { pack, unpack } from "./wire.js";

type Callable = Record<string, (...args: unknown[]) => unknown>;

const node = globalThis.process?.getBuiltinModule?.("node:worker_threads").parentPort;
const reply = (message: Reply): void => (node ?? globalThis).postMessage(message);

function argumentsOf({ name, args, at, hears, deadline }: Request): unknown[] {
  const list = unpack(args) as unknown[];
  if (hears?.bounds)
    Object.assign(list[at] as object, { onBounds: (bounds: OrderBounds) => reply({ bounds }) });
  if (name === "fieldInvariants" && deadline !== undefined) {
    list[at] ??= {};
    Object.assign(list[at] as object, { deadline });
  }
  return list;
}

/** By id, the last used at the end. */
const extensions = new Map<number, GaloisExtension>();

function extensionOf({ id, generators }: Origin, args: () => unknown): GaloisExtension {
  const known = extensions.get(id);
  const L = known ?? galoisExtension(...(args() as Parameters<typeof galoisExtension>));
  if (!known && generators !== undefined && JSON.stringify(L.group.generators) !== generators)
    throw new Error("solved again, the extension has another numbering of its roots");
  extensions.delete(id);
  extensions.set(id, L);
  if (extensions.size > KEPT_EXTENSIONS) extensions.delete([...extensions.keys()][0]);
  return L;
}

/** In a browser, why the table of small groups could not be fetched when it was last tried. */
let unfetched: CatalogueError | undefined;

function idOf(L: GaloisExtension): Solved["id"] {
  try {
    return L.id;
  } catch (error) {
    if (!(error instanceof CatalogueError) || !(node || unfetched)) throw error;
    return unfetched ?? error;
  }
}

function solved(L: GaloisExtension): Solved {
  const { polynomial, field, degree, group, order, label, name, proof } = L;
  const properties = { polynomial, field, degree, group, order, label, name, proof };
  return { properties, id: idOf(L), text: `${L}`, result: L.result() };
}

function run(request: Request): unknown {
  const { name, extension } = request;
  const args = argumentsOf(request);
  if (!extension) return (functions as Callable)[name](...args);
  if (name === "galoisExtension") return solved(extensionOf(extension, () => args));
  const L = extensionOf(extension, () => unpack(extension.args));
  return (L as unknown as Callable)[name](...args);
}

async function answer(request: Request): Promise<Reply> {
  const onProgress = request.hears?.progress
    ? (progress: string) => reply({ progress })
    : undefined;
  unfetched = undefined;
  let hasSmallGroups = false;
  for (;;) {
    try {
      return { value: withControl({ onProgress }, () => pack(run(request), true)) };
    } catch (error) {
      // In a browser the library cannot wait for a table that is a file, so it names the table.
      if (node || !(error instanceof CatalogueError)) throw error;
      if (error.degree > 0) {
        onProgress?.(`loading the groups of degree ${error.degree}`);
        await loadCatalogue(error.degree);
        continue;
      }
      if (unfetched || hasSmallGroups) throw unfetched ?? error;
      onProgress?.("loading the small groups");
      unfetched = await loadSmallGroups().then(
        () => undefined,
        (fault) => fault,
      );
      hasSmallGroups = !unfetched;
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
