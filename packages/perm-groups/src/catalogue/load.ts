import { GaloisError } from "@galoisjs/polys";
import { bytesOf } from "@galoisjs/polys/internal";
import { embeddedTables } from "../../data/embedded.js";
import { tableUrl } from "../table-urls.js";
import { transitiveGroupCount } from "./counts.js";
import { Table } from "./table.js";

/** The table of a degree is needed, and cannot be had: it is not loaded yet, or its file is bad. */
export class CatalogueError extends GaloisError {
  override name = "CatalogueError";
  readonly degree: number;

  constructor(degree: number, cause: string) {
    super(`the table of transitive groups of degree ${degree} ${cause}`);
    this.degree = degree;
  }
}

const tables = new Map<number, Table>();

/** Reads a table from the bytes that `unpack` gives, and uses it from now on. */
export function installTable(degree: number, unpack: () => Uint8Array): Table {
  let table: Table | undefined;
  try {
    table = new Table(degree, unpack());
  } catch {
    // Reported below, like a file that unpacks to something else.
  }
  if (table?.count !== transitiveGroupCount(degree)) throw new CatalogueError(degree, "is damaged");
  tables.set(degree, table);
  return table;
}

/** The file, where a file system can be read synchronously. No bundler sees an import here. */
function readFromDisk(degree: number): Uint8Array | undefined {
  const fs = globalThis.process?.getBuiltinModule?.("node:fs");
  const url = fs && tableUrl(degree);
  if (!fs || url?.protocol !== "file:") return undefined;
  const name = `transitive-${degree}.bin`;
  // Bundlers for Node leave data behind: look beside the bundle, then in the installed package.
  for (const place of [url, new URL(name, import.meta.url)]) {
    if (fs.existsSync(place)) return fs.readFileSync(place);
  }
  try {
    const { resolve } = process.getBuiltinModule("node:module").createRequire(import.meta.url);
    return fs.readFileSync(resolve(`@galoisjs/perm-groups/data/${name}`));
  } catch {
    throw new CatalogueError(
      degree,
      `is missing: copy ${name} from the data folder of @galoisjs/perm-groups beside the bundle`,
    );
  }
}

/** The table, unless it has to be fetched first. */
export function availableTable(degree: number): Table | undefined {
  transitiveGroupCount(degree);
  const loaded = tables.get(degree);
  if (loaded) return loaded;
  const embedded = embeddedTables[degree - 1];
  if (embedded) return installTable(degree, () => bytesOf(embedded));
  const file = readFromDisk(degree);
  return (
    file &&
    installTable(degree, () =>
      process.getBuiltinModule("node:zlib").inflateRawSync(file, { chunkSize: 1 << 20 }),
    )
  );
}

export function tableOf(degree: number): Table {
  const table = availableTable(degree);
  if (table) return table;
  throw new CatalogueError(degree, `is not loaded: await loadCatalogue(${degree}) first`);
}

/** Makes the groups of a degree available. Only a browser needs it, and only above degree 15. */
export async function loadCatalogue(degree: number): Promise<void> {
  if (availableTable(degree)) return;
  let file: ArrayBuffer;
  try {
    const response = await fetch(tableUrl(degree) as URL);
    if (!response.ok) throw new Error(`status ${response.status}`);
    file = await response.arrayBuffer();
  } catch (error) {
    throw new CatalogueError(degree, `could not be fetched (${(error as Error).message})`);
  }
  // fflate builds its own tables when it is imported, so it is kept out of every other start.
  const { inflateSync } = await import("fflate/browser");
  installTable(degree, () => inflateSync(new Uint8Array(file)));
}
