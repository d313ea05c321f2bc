import { GaloisError } from "@galoisjs/polys";
import { bytesOf } from "@galoisjs/polys/internal";
import { embeddedTables } from "../../data/embedded.js";
import { tableUrl } from "../table-urls.js";
import { transitiveGroupCount } from "./counts.js";
import { fetchDataFile, readDataFile } from "./files.js";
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

const faultOf = (degree: number) => (cause: string) => new CatalogueError(degree, cause);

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

/** The table, unless it has to be fetched first. */
export function availableTable(degree: number): Table | undefined {
  transitiveGroupCount(degree);
  const loaded = tables.get(degree);
  if (loaded) return loaded;
  const embedded = embeddedTables[degree - 1];
  if (embedded) return installTable(degree, () => bytesOf(embedded));
  const unpack = readDataFile(() => tableUrl(degree), faultOf(degree));
  return unpack && installTable(degree, unpack);
}

export function tableOf(degree: number): Table {
  const table = availableTable(degree);
  if (table) return table;
  throw new CatalogueError(degree, `is not loaded: await loadCatalogue(${degree}) first`);
}

/** Makes the groups of a degree available. Only a browser needs it, and only above degree 15. */
export async function loadCatalogue(degree: number): Promise<void> {
  if (availableTable(degree)) return;
  installTable(degree, await fetchDataFile(() => tableUrl(degree), faultOf(degree)));
}
