import { readFileSync } from "node:fs";
import { afterEach, expect, test, vi } from "vitest";

/** A fresh copy of the loader that sees no file system, and fetches through `respond`. */
async function inBrowser(respond) {
  vi.resetModules();
  const loader = await import("./load.js");
  vi.spyOn(process, "getBuiltinModule").mockReturnValue(undefined);
  vi.stubGlobal("fetch", async (url) => respond(url));
  return loader;
}

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
  vi.resetModules();
});

test("a browser has degree 15 at once, and degree 17 after loading it", async () => {
  const { CatalogueError, loadCatalogue, tableOf } = await inBrowser(
    (url) => new Response(readFileSync(url)),
  );
  expect(tableOf(15).count).toBe(104);
  expect(() => tableOf(17)).toThrow(CatalogueError);
  expect(() => tableOf(17)).toThrow("await loadCatalogue(17)");
  await loadCatalogue(17);
  expect(tableOf(17).order(5)).toBe(272n);
});

test("a browser has the small groups after loading them, and is told of a bad file", async () => {
  const responses = [new Response("", { status: 404 }), new Response("<!doctype html>")];
  const { CatalogueError } = await inBrowser(
    (url) => responses.shift() ?? new Response(readFileSync(url)),
  );
  const { loadSmallGroups, shelfOf } = await import("./small/load.js");
  expect(() => shelfOf(16)).toThrow(CatalogueError);
  expect(() => shelfOf(16)).toThrow("await loadSmallGroups()");
  await expect(loadSmallGroups()).rejects.toThrow("small groups could not be fetched");
  await expect(loadSmallGroups()).rejects.toThrow("small groups is damaged");
  await loadSmallGroups();
  expect(shelfOf(16).count).toBe(14);
});

test("a failed fetch, a damaged file and a bad degree get clear errors", async () => {
  const responses = [new Response("", { status: 404 }), new Response("<!doctype html>")];
  const { loadCatalogue } = await inBrowser(() => responses.shift());
  await expect(loadCatalogue(19)).rejects.toThrow("could not be fetched (status 404)");
  await expect(loadCatalogue(19)).rejects.toThrow("degree 19 is damaged");
  await expect(loadCatalogue(32)).rejects.toThrow("ends at degree 31");
});
