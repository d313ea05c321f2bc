import { smallGroupsUrl } from "../../table-urls.js";
import { fetchDataFile, readDataFile } from "../files.js";
import { CatalogueError } from "../load.js";
import { Shelf, splitShelves } from "./shelf.js";

/** This table belongs to no degree, so its errors have the `degree` 0. */
export function smallTableFault(cause: string): CatalogueError {
  return Object.assign(new CatalogueError(0, cause), {
    message: `the table of small groups ${cause}`,
  });
}

let parts: Uint8Array[] | undefined;
const shelves: Shelf[] = [];

function install(unpack: (() => Uint8Array) | undefined): void {
  try {
    parts = unpack && splitShelves(unpack());
  } catch {
    throw smallTableFault("is damaged");
  }
}

export function shelfOf(order: number): Shelf {
  if (!parts) install(readDataFile(smallGroupsUrl, smallTableFault));
  if (!parts) throw smallTableFault("is not loaded: await loadSmallGroups() first");
  shelves[order] ??= new Shelf(parts[order - 1]);
  return shelves[order];
}

/** Makes the groups of order up to 255 available. Only a browser needs it. */
export async function loadSmallGroups(): Promise<void> {
  if (!parts) install(readDataFile(smallGroupsUrl, smallTableFault));
  if (!parts) install(await fetchDataFile(smallGroupsUrl, smallTableFault));
}
